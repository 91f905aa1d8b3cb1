import { FEATURES } from "../registry/registered.ts";
import type { Message } from "../words/message.ts";
import { errors } from "./errors.words.ts";
import { type ContractErrorName, GuildhallError } from "./GuildhallError.ts";

/** What each contract error means, and what to do about it. A test finds any that no feature explains. */
export const SENTENCES = Object.fromEntries(
  [errors, ...FEATURES.map((feature) => feature.errors)].flatMap(({ section, patterns }) =>
    Object.entries(patterns).map(([name, pattern]) => [name, { id: `${section}.${name}`, pattern, values: {} }]),
  ),
) as Record<ContractErrorName, Message>;

/** The error that the contract would give, for a mistake that shows before anything is sent. */
export function refusal(name: ContractErrorName, field?: string): GuildhallError {
  return new GuildhallError(name, SENTENCES[name], { field });
}
