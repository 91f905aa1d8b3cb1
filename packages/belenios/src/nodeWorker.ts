import { parentPort, workerData } from "node:worker_threads";
import { prefer } from "./group/accelerate.ts";
import { loadNative } from "./group/native.ts";
import { serve } from "./worker.ts";

if (workerData?.native) prefer(loadNative);
if (parentPort) serve(parentPort);
