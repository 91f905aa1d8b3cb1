import type { Address } from "viem";
import type { Step } from "./step.ts";

export type { Step };

export interface Quotation {
  /** Such as "Title" or "Milestone 1: 400 USDC". No two in a plan are the same. */
  label: string;
  text: string;
}

/**
 * A write, described in words and not yet sent. Sentences give addresses in full and times in ISO 8601,
 * so that an app can swap in names and local times.
 */
export interface Plan {
  /** The account that must send it. */
  account: Address;
  /** In the imperative, such as "Pay in your stake". */
  title: string;
  /** What will happen, with exact amounts. */
  sentences: string[];
  /** What to know before signing. */
  warnings: string[];
  /** Users' own words that the write publishes or agrees to. Show them as they are, and swap nothing in them. */
  quoted?: Quotation[];
  /** Sent in order, each after the one before is mined. */
  steps: Step[];
  /** What to say afterwards, such as "Your stake is in". */
  done: string;
}

/** A plan of one call, which takes the plan's title as its label. */
export function singleStep(
  account: Address,
  call: Omit<Step, "label">,
  words: Pick<Plan, "title" | "sentences" | "done" | "quoted"> & { warnings?: string[] },
): Plan {
  return { account, warnings: [], ...words, steps: [{ label: words.title, ...call }] };
}
