import type { Address, Hex } from "viem";

/** One contract call. */
export interface Step {
  /** A few words in the imperative, such as "Approve 50 USDC". */
  label: string;
  to: Address;
  data: Hex;
  value?: bigint | undefined;
  /** The least gas to allow, for a call whose cost can rise between its estimate and its block. */
  minGas?: bigint | undefined;
  /**
   * A view of `to`, and its answer when the step was planned. `simulate` refuses the step once that has changed.
   * It guards a call that the contract would take twice, such as one milestone released from two devices.
   */
  unchanged?: { data: Hex; answer: Hex } | undefined;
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
  /** Sent in order, each after the one before is mined. */
  steps: Step[];
  /** What to say afterwards, such as "Your stake is in". */
  done: string;
}

/** A plan of one call, which takes the plan's title as its label. */
export function singleStep(
  account: Address,
  call: Omit<Step, "label">,
  words: Pick<Plan, "title" | "sentences" | "done"> & { warnings?: string[] },
): Plan {
  return { account, warnings: [], ...words, steps: [{ label: words.title, ...call }] };
}
