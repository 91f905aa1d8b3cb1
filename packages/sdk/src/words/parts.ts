import { IntlMessageFormat } from "intl-messageformat";
import type { Address } from "viem";
import type { ListValue, Message, PlainValue, Value } from "./message.ts";

/** A translation of the catalogue. What it lacks, or gets wrong, is said in English. */
export interface Language {
  /** As in "de" or "pt-BR". It decides plurals, numbers and lists. */
  tag: string;
  /** ICU patterns by message id. */
  patterns: Record<string, string>;
}

export interface Reader {
  language?: Language | undefined;
  /** The account that sentences call "you". */
  account?: Address | undefined;
}

export type Part = string | PlainValue;

const formats = new Map<string, IntlMessageFormat>();

function fill(pattern: string, tag: string, values: Message["values"]): (string | Value)[] {
  const key = `${tag} ${pattern}`;
  const format = formats.get(key) ?? new IntlMessageFormat(pattern, tag, undefined, { ignoreTag: true });
  formats.set(key, format);
  return format.formatToParts<Value>(values).map(({ value }) => value);
}

/** Each account `x` also gives `xIs`, which is "you" or "other", so that a verb can agree with it. */
function withPersons(values: Message["values"], reader: Address | undefined): Message["values"] {
  const persons = Object.entries(values).map(([name, value]) => {
    const isAccount = typeof value === "object" && "address" in value;
    return [`${name}Is`, isAccount && value.address.toLowerCase() === reader?.toLowerCase() ? "you" : "other"];
  });
  return { ...Object.fromEntries(persons), ...values };
}

function translate({ id, pattern, values }: Message, { language, account }: Reader): (string | Value)[] {
  const filling = withPersons(values, account);
  const translated = language?.patterns[id];
  try {
    if (translated) return fill(translated, language.tag, filling);
  } catch {
    // A translator's slip must not hide what is about to be signed.
  }
  return pattern.includes("{") || pattern.includes("''") ? fill(pattern, "en", filling) : [pattern];
}

function joined({ items, join }: ListValue, tag = "en"): (string | Value)[] {
  const format = new Intl.ListFormat(tag, { type: join === "or" ? "disjunction" : "conjunction" });
  const parts = format.formatToParts(items.map((_, position) => `${position}`));
  return parts.map(({ type, value }) => (type === "element" && items[Number(value)]) || value);
}

/**
 * Takes a message apart into words and the values between them, for an app to show each in its own way.
 *
 * @example
 * partsOf(plan.messages.title); // ["Release ", { type: "amount", amount: 5n, decimals: 0, symbol: "tUSD" }]
 */
export function partsOf(value: Value, reader: Reader = {}): Part[] {
  if ("type" in value && value.type !== "list") return [value];
  const parts = "type" in value ? joined(value, reader.language?.tag) : translate(value, reader);
  return parts.flatMap((part) => (typeof part === "string" ? [part] : partsOf(part, reader)));
}
