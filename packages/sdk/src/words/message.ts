import type { Address } from "viem";

/** Someone's address. An app may show "you", a name or the `role` in its place. */
export interface AccountValue {
  type: "account";
  address: Address;
  /** What the account is in this record, such as "the seller". */
  role?: Message | undefined;
}

/** Money, or a voting weight, in base units. */
export interface AmountValue {
  type: "amount";
  amount: bigint;
  decimals: number;
  symbol: string;
}

/** Seconds since 1970, on the chain's clock. */
export interface TimeValue {
  type: "time";
  time: number;
}

/** Words that are not ours, such as a title. They are shown as they are: never translated, and never searched. */
export interface TextValue {
  type: "text";
  text: string;
}

export interface ListValue {
  type: "list";
  join: "and" | "or";
  items: Value[];
}

/** A value that holds no further words of ours. */
export type PlainValue = AccountValue | AmountValue | TimeValue | TextValue;

export type Value = PlainValue | ListValue | Message;

/** A sentence or a label as data, so that an app can show it in its reader's language, names and time zone. */
export interface Message {
  /** Its name in the catalogue, such as "sdk.bank.deposit.pay". */
  id: string;
  /** The catalogue's English, in ICU MessageFormat. */
  pattern: string;
  /** A number counts something, and a string chooses a branch of the pattern. */
  values: Record<string, Value | number | string>;
}

export const asAccount = (address: Address, role?: Message): AccountValue => ({
  type: "account",
  address,
  ...(role && { role }),
});

export const asAmount = (amount: bigint, { decimals, symbol }: { decimals: number; symbol: string }): AmountValue => ({
  type: "amount",
  amount,
  decimals,
  symbol,
});

export const asTime = (time: number): TimeValue => ({ type: "time", time });

export const asText = (text: string): TextValue => ({ type: "text", text });

export const asList = (items: readonly Value[], join: ListValue["join"] = "and"): ListValue => ({
  type: "list",
  join,
  items: [...items],
});

/** Words from outside the catalogue, such as those of a plan that a program made by hand. */
export const verbatim = (text: string): Message => ({
  id: "verbatim",
  pattern: "{text}",
  values: { text: asText(text) },
});
