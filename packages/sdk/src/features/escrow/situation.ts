// What every source of an agreement's tasks is given, and gives.
import type { Address } from "viem";
import type { WordedTask } from "../../inbox/task.ts";
import type { AmountValue, Message } from "../../words/message.ts";
import type { AgreementAction } from "./actions.ts";
import type { Agreement, Party } from "./agreement.ts";
import type { AgreementRecord } from "./record.ts";

export interface Situation {
  agreement: Agreement;
  account: Address;
  party: Party | undefined;
  now: number;
  record: AgreementRecord | undefined;
  can(action: AgreementAction): boolean;
  amount(value: bigint): AmountValue;
}

export interface Need extends Pick<WordedTask, "kind" | "due"> {
  action: Message;
  ifIgnored: Message;
  /** What tells this task from an earlier one of its kind in the same agreement. */
  instance?: string;
}

export const soonest = (...times: (number | undefined)[]) =>
  times.filter((time) => time !== undefined).sort((a, b) => a - b)[0];
