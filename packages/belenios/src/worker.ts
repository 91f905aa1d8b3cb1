import { type Job, type Outcome, runJob } from "./jobs.ts";

export type Reply = { id: number } & ({ outcome: Outcome } | { error: string });

/** A browser worker's `self`, or a Node worker's `parentPort`. */
interface Port {
  addEventListener(type: "message", listener: (event: object) => void): void;
  postMessage(reply: Reply): void;
}

/**
 * All that a worker's file has to do.
 * @example serve(self);
 */
export function serve(port: Port): void {
  port.addEventListener("message", (event) => {
    const { id, job } = (event as { data: { id: number; job: Job } }).data;
    runJob(job).then(
      (outcome) => port.postMessage({ id, outcome }),
      (error) => port.postMessage({ id, error: String(error) }),
    );
  });
}
