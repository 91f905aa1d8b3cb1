import { formatAmount, isoTime } from "./figures.ts";
import type { Message, Value } from "./message.ts";
import { type Part, partsOf } from "./parts.ts";

function spell(part: Part): string {
  if (typeof part === "string") return part;
  switch (part.type) {
    case "account":
      return part.address;
    case "amount":
      return formatAmount(part.amount, part);
    case "time":
      return isoTime(part.time);
    case "text":
      return part.text;
  }
}

/**
 * A message as an English string, with addresses in full and times in ISO 8601.
 *
 * @example
 * inEnglish(plan.messages.title) === plan.title; // true
 */
export const inEnglish = (value: Value): string => partsOf(value).map(spell).join("");

type Messages = Record<string, Message | Message[] | undefined>;
type English<Said> = Said extends Message ? string : Said extends Message[] ? string[] : undefined;

/** Fields of English, with the messages that they were rendered from under the same names. */
export type Worded<Said> = { [Key in keyof Said]: English<Said[Key]> } & { messages: Said };

export function worded<Said extends { [Key in keyof Said]: Messages[string] }>(messages: Said): Worded<Said> {
  const fields = Object.entries(messages as Messages).map(([name, said]) => [
    name,
    Array.isArray(said) ? said.map(inEnglish) : said && inEnglish(said),
  ]);
  return { ...Object.fromEntries(fields), messages };
}
