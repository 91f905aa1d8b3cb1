import type { Address, Hex } from "viem";
import type { Message } from "../words/message.ts";

/** One contract call. */
export interface Step {
  /** A few words in the imperative, such as "Approve 50 USDC". */
  label: string;
  /** Only a step that a program made by hand lacks them. */
  messages?: { label: Message } | undefined;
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
