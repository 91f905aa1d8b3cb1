import type { AccountValue, Value } from "./message.ts";

function within(value: Value | number | string): AccountValue[] {
  if (typeof value !== "object") return [];
  if (!("type" in value)) return Object.values(value.values).flatMap(within);
  if (value.type === "list") return value.items.flatMap(within);
  return value.type === "account" ? [value] : [];
}

/**
 * Everyone whom these messages name, once each. An address within a user's text names nobody.
 *
 * @example
 * accountsIn(plan.messages.sentences).map(({ address }) => address);
 */
export const accountsIn = (values: readonly Value[]): AccountValue[] => [
  ...new Map(values.flatMap(within).map((account) => [account.address.toLowerCase(), account])).values(),
];
