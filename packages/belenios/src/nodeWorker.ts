import { parentPort } from "node:worker_threads";
import { serve } from "./worker.ts";

if (parentPort) serve(parentPort);
