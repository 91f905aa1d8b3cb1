import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { makeWorkers, type Thread, type Workers } from "./workers.ts";

/** tsdown.config.ts gives the worker this name, beside the chunk that holds this file. */
const WORKER = import.meta.url.endsWith(".ts") ? "./nodeWorker.ts" : "./beleniosWorker.js";

function start(native: boolean): Thread {
  // The parent's flags, such as --eval or --test, are not meant for this file.
  const worker = new Worker(new URL(WORKER, import.meta.url), { execArgv: [], workerData: { native } });
  return {
    postMessage: (request) => worker.postMessage(request),
    terminate: () => worker.terminate(),
    addEventListener(type, listener) {
      if (type === "message") worker.on("message", (data) => listener({ data }));
      else worker.on("error", listener).on("exit", (code) => listener({ message: `it ended with code ${code}` }));
    },
  };
}

/**
 * A thread for each core. They keep the process alive until they are closed. They use libsodium's machine code where
 * that is installed, or with `native: false` the WebAssembly that a browser uses.
 */
export const nodeWorkers = (size: number = availableParallelism(), { native = true } = {}): Workers =>
  makeWorkers(size, () => start(native));
