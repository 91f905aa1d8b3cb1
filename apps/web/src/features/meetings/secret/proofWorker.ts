import { serve } from "@guildhall/belenios/worker";

serve(self);
