import type { Workers } from "@guildhall/belenios";
import * as v from "valibot";
import { aCallback } from "../../../values/arguments.ts";

/** How far one check of a secret count has got. They come in this order, and each ends with `done` at `total`. */
export interface CheckProgress {
  check: "key" | "papers" | "shuffles" | "shares" | "totals";
  done: number;
  total: number;
}

/** How a secret count is checked. */
export interface Checking {
  /** To spread the papers over several cores. With none, they are checked on this thread. */
  workers?: Workers | undefined;
  onCheck?: ((progress: CheckProgress) => void) | undefined;
}

export const checkingShape = { workers: v.optional(v.any()), onCheck: aCallback };
