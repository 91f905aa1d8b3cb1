import { isLocal } from "../chain/config.ts";
import { getHead, type Hall } from "../chain/hall.ts";
import { refusal } from "../errors/sentences.ts";
import { skipTime } from "./controls.ts";

/** The chain's time, if it is later than `earlier`. A local chain's clock moves only when it mines. */
export async function timeAfter(hall: Hall, now: number, earlier: number): Promise<number> {
  if (now > earlier) return now;
  if (!isLocal(hall.config)) throw refusal("VoteNotLater");
  await skipTime(hall, { seconds: 1 });
  return (await getHead(hall)).time;
}
