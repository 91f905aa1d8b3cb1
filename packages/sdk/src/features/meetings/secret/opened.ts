import type { Result } from "@guildhall/belenios";
import type { Address, Hex } from "viem";
import type { ReadPosting } from "../tellers/board.ts";
import type { TellersReport } from "../tellers/opening.ts";
import type { OpenedQuestion } from "./layout.ts";

/** What the tellers opened of a secret meeting, with every proof checked. */
export interface Opened {
  questions: OpenedQuestion[];
  /** The members whose paper failed its check, in lower case. */
  spoiled: Address[];
  tellers: TellersReport;
  publicKey: Hex;
  /** Every message that the check read. */
  postings: Record<"key" | "shuffles" | "shares" | "unsound", ReadPosting[]>;
  /** As the protocol gives it. */
  result: Result;
}
