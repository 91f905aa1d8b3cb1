import type { Job, Outcome } from "./jobs.ts";
import type { Reply } from "./worker.ts";

/** Threads that share the checking. Whoever makes them closes them. */
export interface Workers {
  size: number;
  run(job: Job): Promise<Outcome>;
  /** Ends the threads, and rejects whatever they were doing. */
  close(): void;
}

/** The part of a browser's `Worker` that is used. */
export interface Thread {
  postMessage(request: { id: number; job: Job }): void;
  addEventListener(type: "message" | "error", listener: (event: object) => void): void;
  terminate(): unknown;
}

interface Waiting {
  thread: Thread;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

/**
 * A pool of up to `size` threads, each started when it is first needed, from a file that calls `serve`.
 * @example const workers = makeWorkers(navigator.hardwareConcurrency, () => new Worker(url, { type: "module" }));
 */
export function makeWorkers(size: number, start: () => Thread): Workers {
  const most = Math.max(1, Math.floor(size) || 1);
  const threads: Thread[] = [];
  const waiting = new Map<number, Waiting>();
  let nextId = 0;
  let ended: Error | undefined;

  function end(error: Error): void {
    ended ??= error;
    for (const thread of threads.splice(0)) thread.terminate();
    for (const { reject } of waiting.values()) reject(error);
    waiting.clear();
  }

  function settle(reply: Reply): void {
    const request = waiting.get(reply.id);
    waiting.delete(reply.id);
    if ("error" in reply) request?.reject(new Error(`A worker failed: ${reply.error}`));
    else request?.resolve(reply.outcome);
  }

  function leastBusy(): Thread {
    const load = (thread: Thread) => [...waiting.values()].filter((request) => request.thread === thread).length;
    const [best] = threads.toSorted((a, b) => load(a) - load(b));
    if (best && (load(best) === 0 || threads.length === most)) return best;
    const thread = start();
    thread.addEventListener("message", (event) => settle((event as { data: Reply }).data));
    thread.addEventListener("error", (event) => {
      end(new Error(`A worker failed: ${(event as { message?: string }).message ?? "it could not be started"}`));
    });
    threads.push(thread);
    return thread;
  }

  return {
    size: most,
    run: (job) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        const id = nextId++;
        const thread = leastBusy();
        thread.postMessage({ id, job });
        waiting.set(id, { thread, resolve, reject });
      }),
    close: () => end(new Error("The workers were closed.")),
  };
}
