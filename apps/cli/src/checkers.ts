import { nodeWorkers } from "@guildhall/belenios/node";
import type { Checking, CheckProgress } from "@guildhall/sdk/meetings";

const CLEAR_LINE = "\r\x1b[K";

function show({ check, done, total }: CheckProgress): void {
  process.stderr.write(done < total ? `${CLEAR_LINE}Checking the ${check}: ${done} of ${total}` : CLEAR_LINE);
}

/** Lends the work a thread for each core, which starts only if there are secret papers, and shows progress in a terminal. */
export async function checkingSecrets<Result>(work: (checking: Checking) => Promise<Result>): Promise<Result> {
  const workers = nodeWorkers();
  try {
    return await work({ workers, onCheck: process.stderr.isTTY ? show : undefined });
  } finally {
    workers.close();
  }
}
