import { type Address, numberToHex, type RpcLog } from "viem";
import type { Hall } from "../chain/hall.ts";
import { whenCaughtUp } from "../chain/lag.ts";
import { explainError, isMarked, isOutage, isPruned } from "../errors/explainError.ts";

/** Well under the addresses that nodes accept in one query. */
const ADDRESSES_A_QUERY = 500;
/** After a long absence a narrow node is caught up with over several rounds, each of which is kept. */
const MOST_QUERIES = 500;

export interface Scan {
  from: number;
  to: number;
  /** The widest query to try. */
  span: number | undefined;
}

export interface Scanned {
  logs: RpcLog[];
  /** It may have stopped short. */
  to: number;
  /** The width to try next time. */
  span: number | undefined;
  /** The last of the blocks whose logs the node has pruned, if any. */
  prunedTo: number | undefined;
}

async function ask(hall: Hall, addresses: Address[], from: number, to: number): Promise<RpcLog[]> {
  const range = { fromBlock: numberToHex(from), toBlock: numberToHex(to) };
  let logs: RpcLog[] = [];
  for (let at = 0; at < addresses.length; at += ADDRESSES_A_QUERY) {
    const filter = { ...range, address: addresses.slice(at, at + ADDRESSES_A_QUERY) };
    // viem retries on the error code that nodes use for "range too wide", which would only waste time.
    const request = (retryCount: number) =>
      hall.client.request({ method: "eth_getLogs", params: [filter] }, { retryCount });
    const answer = await whenCaughtUp(hall.client, () => request(0)).catch((error: unknown) => {
      if (!isOutage(error) || (isMarked(error, "TimeoutError") && from < to)) throw error;
      return request(3);
    });
    logs = logs.concat(answer);
  }
  return logs;
}

/** The last pruned block, given that `from` is one. */
async function findPruned(hall: Hall, addresses: Address[], from: number, to: number): Promise<number> {
  let pruned = from;
  for (let kept = to + 1; kept - pruned > 1; ) {
    const middle = Math.floor((pruned + kept) / 2);
    const isKept = await ask(hall, addresses.slice(0, 1), middle, middle).catch((error: unknown) => {
      if (!isPruned(error)) throw explainError(error);
    });
    if (isKept) kept = middle;
    else pruned = middle;
  }
  return pruned;
}

/** Some nodes cut an answer short at a round number, without saying so. */
const looksCut = ({ length }: RpcLog[]) => length > 0 && length % 1_000 === 0;

/** The logs of some contracts, in as few queries as the node allows. */
export async function scanLogs(hall: Hall, addresses: Address[], { from, to, span }: Scan): Promise<Scanned> {
  const answers: RpcLog[][] = [];
  let width = span ?? Number.POSITIVE_INFINITY;
  let prunedTo: number | undefined;
  let next = from;
  while (next <= to && answers.length < MOST_QUERIES) {
    const last = Math.min(to, next + width - 1);
    try {
      const logs = await ask(hall, addresses, next, last);
      if (last === next || !looksCut(logs)) {
        answers.push(logs);
        next = last + 1;
        continue;
      }
    } catch (error) {
      if (isOutage(error) && !isMarked(error, "TimeoutError")) throw explainError(error);
      if (last === next) {
        if (!isPruned(error)) throw explainError(error);
        prunedTo = await findPruned(hall, addresses, next, to);
        next = prunedTo + 1;
        width = span ?? Number.POSITIVE_INFINITY;
        continue;
      }
    }
    width = Math.ceil((last - next + 1) / 2);
  }
  // The refusal may have been a passing one, so a width that was in the way and held is tried twice as wide.
  const nextSpan = width === span && to - from >= width ? width * 2 : width;
  return { logs: answers.flat(), to: next - 1, span: Number.isFinite(nextSpan) ? nextSpan : undefined, prunedTo };
}
