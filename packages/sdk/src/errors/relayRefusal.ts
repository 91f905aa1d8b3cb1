import { type ContractErrorName, GuildhallError, type RelayErrorName } from "./GuildhallError.ts";
import { say } from "./relay.words.ts";
import { SENTENCES } from "./sentences.ts";

const isRelays = (code: unknown): code is RelayErrorName =>
  typeof code === "string" && `refusal.${code}` in say.patterns;
const isContracts = (code: unknown): code is ContractErrorName =>
  typeof code === "string" && Object.hasOwn(SENTENCES, code);

/**
 * The error for a code that a relay gave. The words are always ours, so that a relay cannot put its own
 * on a voter's screen.
 */
export function relayRefusal(code: unknown, details?: string): GuildhallError {
  if (isContracts(code)) return new GuildhallError(code, SENTENCES[code], { details });
  const known = isRelays(code) ? code : "RelayUnavailable";
  return new GuildhallError(known, say(`refusal.${known}`), { details });
}
