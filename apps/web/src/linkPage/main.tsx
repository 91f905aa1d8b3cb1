import { createRoot } from "react-dom/client";
import { LinkPage } from "./LinkPage";

createRoot(document.getElementById("__next") ?? document.body).render(<LinkPage />);
