// Whether the chain is still the one that the watcher knew.
import { getBlock } from "viem/actions";
import { isLocal } from "../chain/config.ts";
import { getNewestHead, type Hall, type Head } from "../chain/hall.ts";
import { noteBlock, whenCaughtUp } from "../chain/lag.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { asText } from "../words/message.ts";
import type { Checkpoint } from "./memory.ts";
import { say } from "./words.ts";

/** How far before its oldest checkpoint a watcher looks, if even that one is gone. */
export const BEYOND_THE_OLDEST = 64;
/** Checkpoints reach back at least two to the power of this many blocks. */
const DEEPEST = 12;

/** The latest block. A node that is far behind must not pass for a reorg, which would bring old tasks back. */
export async function getHeadAfter(hall: Hall, last: Checkpoint | undefined): Promise<Head> {
  if (last) noteBlock(hall.client, last.number);
  const head = await getNewestHead(hall);
  if (!last || head.number >= last.number || head.time > last.time || isLocal(hall.config)) return head;
  const blocks = { at: asText(`${head.number}`), before: asText(`${last.number}`) };
  throw new GuildhallError("RpcUnavailable", say("behind", blocks));
}

async function stands(hall: Hall, { number, hash }: Checkpoint, head: Head): Promise<boolean> {
  if (number >= head.number) return hash === head.hash;
  if (number === head.number - 1) return hash === head.parentHash;
  const read = () => getBlock(hall.client, { blockNumber: BigInt(number) });
  return (await explained(whenCaughtUp(hall.client, read))).hash === hash;
}

/** @returns The last block that is sure to be unchanged, or `undefined` if there has been no reorg. */
export async function findFork(hall: Hall, checkpoints: Checkpoint[], head: Head): Promise<number | undefined> {
  for (const checkpoint of checkpoints.toReversed()) {
    if (await stands(hall, checkpoint, head)) return checkpoint === checkpoints.at(-1) ? undefined : checkpoint.number;
  }
  const [oldest] = checkpoints;
  return oldest && Math.max(0, Math.min(oldest.number, head.number) - BEYOND_THE_OLDEST);
}

/** Adds a block, and thins the others out to about one for each doubling of depth. */
export function withCheckpoint(checkpoints: Checkpoint[], { number, hash, time }: Head): Checkpoint[] {
  const older = checkpoints.filter((checkpoint) => checkpoint.number < number);
  const bands = older.map((checkpoint) => Math.floor(Math.log2(number - checkpoint.number)));
  const first = bands.findLastIndex((band) => band >= DEEPEST);
  const kept = older.filter((_, place) => place === first || (place > first && bands[place] !== bands[place - 1]));
  return [...kept, { number, hash, time }];
}
