import type { Address } from "viem";
import { inEnglish } from "../words/english.ts";
import { type AmountValue, type Message, type Value, verbatim } from "../words/message.ts";
import type { Step } from "./step.ts";

export type { Step };

/** A write laid out for a glance. With the warnings, it says all that the plan's sentences do. */
export interface Receipt {
  /** The money that moves. */
  amount?: AmountValue | undefined;
  /** To whom and for what. An account here is shown in full. */
  rows: { label: Message; value: Value }[];
  /** What happens next. */
  next: Message[];
}

/** A plan's words as data. The first four are what the plan's strings of the same names were rendered from. */
export interface PlanMessages {
  title: Message;
  sentences: Message[];
  warnings: Message[];
  done: Message;
  /** For the button that sends it, such as "Pay 400 USDC". */
  confirm: Message;
  receipt?: Receipt | undefined;
}

/** A write, described in words and not yet sent. Its English gives addresses in full and times in ISO 8601. */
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
  /** Its words give away a secret vote, though its steps do not. Show them to the voter, and never store or log them. */
  secret?: boolean;
  /** Only a plan that a program made by hand lacks them. */
  messages?: PlanMessages;
}

/** What every `plan…` function returns. */
export interface WordedPlan extends Plan {
  messages: PlanMessages;
}

/** A step before it is worded. With no label of its own it takes the plan's title. */
export type Call = Omit<Step, "label" | "messages"> & { label?: Message };

/** With no `confirm`, the button repeats the title. */
export type PlanWords = Omit<PlanMessages, "warnings" | "confirm"> &
  Partial<Pick<PlanMessages, "warnings" | "confirm">>;

export function makePlan(account: Address, calls: Call | Call[], words: PlanWords): WordedPlan {
  const { title, sentences, warnings = [], done, confirm = title } = words;
  return {
    account,
    title: inEnglish(title),
    sentences: sentences.map(inEnglish),
    warnings: warnings.map(inEnglish),
    steps: [calls]
      .flat()
      .map(({ label = title, ...call }) => ({ label: inEnglish(label), ...call, messages: { label } })),
    done: inEnglish(done),
    messages: { ...words, warnings, confirm },
  };
}

/**
 * The messages of any plan. One that was made by hand, or stored by 0.1.0, gives its strings as they are.
 *
 * @example
 * partsOf(messagesOf(plan).title);
 */
export const messagesOf = (plan: Pick<Plan, "title" | "sentences" | "warnings" | "done" | "messages">): PlanMessages =>
  plan.messages ?? {
    title: verbatim(plan.title),
    sentences: plan.sentences.map(verbatim),
    warnings: plan.warnings.map(verbatim),
    done: verbatim(plan.done),
    confirm: verbatim(plan.title),
  };

/** The label of any step as a message. See `messagesOf`. */
export const labelOf = (step: Step): Message => step.messages?.label ?? verbatim(step.label);
