import type { GetICUArgs } from "@schummar/icu-type-parser";
import type { Message, Value } from "./message.ts";

/** `payerIs` is filled in from the account `payer` when the message is shown. See `partsOf`. */
type Given<Values> = Values extends unknown ? Omit<Values, `${string}Is`> : never;

type ValuesOf<Pattern extends string> = Given<GetICUArgs<Pattern, { ICUArgument: Value; ICUNumberArgument: number }>>;

export interface Say<Patterns extends Record<string, string>> {
  <Key extends keyof Patterns & string>(
    key: Key,
    ...values: Patterns[Key] extends `${string}{${string}` ? [ValuesOf<Patterns[Key]>] : []
  ): Message;
  section: string;
  patterns: Patterns;
}

/**
 * Declares one section of the SDK's catalogue. It belongs in a file named `words.ts` or `….words.ts`, beside the code
 * that says it, so that a page loads only the sections that it shows. The compiler checks each use against its pattern.
 */
export function defineWords<const Patterns extends Record<string, string>>(
  name: string,
  patterns: Patterns,
): Say<Patterns> {
  const section = `sdk.${name}`;
  const say = (key: string, values: unknown = {}) =>
    ({ id: `${section}.${key}`, pattern: patterns[key], values }) as Message;
  return Object.assign(say, { section, patterns });
}
