import type { Message, Value } from "@guildhall/sdk";
import type { GetICUArgs } from "@schummar/icu-type-parser";
import type { ReactNode } from "react";
import { plain } from "./plain";

/** A link or a control within a sentence. Only `<Words>` can show it. */
export interface NodeValue {
  type: "node";
  node: ReactNode;
}

export const asNode = (node: ReactNode): NodeValue => ({ type: "node", node });

/** `ownerIs` is filled in from the account `owner`, as "you" or "other". */
type Given<Values> = Values extends unknown ? Omit<Values, `${string}Is`> : never;

type ValuesOf<Pattern extends string, Shown> = Pattern extends `${string}{${string}`
  ? [Given<GetICUArgs<Pattern, { ICUArgument: Shown; ICUNumberArgument: number }>>]
  : [];

interface Words<Patterns extends Record<string, string>> {
  /** A string in the reader's language. Call it while rendering or handling an event, never at the top of a module. */
  <Key extends keyof Patterns & string>(key: Key, ...values: ValuesOf<Patterns[Key], Value>): string;
  /** The same as data, for `<Words>`, which also shows people by name and times with their distance. */
  message<Key extends keyof Patterns & string>(
    key: Key,
    ...values: ValuesOf<Patterns[Key], Value | NodeValue>
  ): Message;
  section: string;
  patterns: Patterns;
}

/**
 * Declares one section of the app's catalogue. It belongs in a file named `words.ts` or `….words.ts`, beside the
 * components that say it, so that a page loads only the sections that it shows.
 */
export function defineWords<const Patterns extends Record<string, string>>(
  name: string,
  patterns: Patterns,
): Words<Patterns> {
  const section = `app.${name}`;
  const message = (key: string, values: unknown = {}) =>
    ({ id: `${section}.${key}`, pattern: patterns[key], values }) as Message;
  return Object.assign((key: string, values?: unknown) => plain(message(key, values)), { message, section, patterns });
}
