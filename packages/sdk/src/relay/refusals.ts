import { type ContractErrorName, GuildhallError, type RelayErrorName } from "../errors/GuildhallError.ts";
import { SENTENCES } from "../errors/sentences.ts";
import type { Message } from "../words/message.ts";

const OWN_WAY = "You can still vote directly, paying the network fee.";

const RELAY_SENTENCES: Record<RelayErrorName, string> = {
  NotSponsored: `Nobody is paying for the votes on this ballot. ${OWN_WAY}`,
  TooLateForRelay: `It is too close to the closing time for a free vote to arrive safely. ${OWN_WAY}`,
  TooManyChanges: `You have used all of your free changes on this ballot. ${OWN_WAY}`,
  RelayBusy: "The free voting service has too many requests. Try again in a minute, or vote directly.",
  RelayUnavailable: `The free voting service cannot take votes at the moment. ${OWN_WAY}`,
};

/**
 * The error for a code that a relay gave. The words are always ours, so that a relay cannot put its own
 * on a voter's screen.
 */
export function relayRefusal(code: unknown, details?: string): GuildhallError {
  const sentences: Record<string, Message | string> = { ...SENTENCES, ...RELAY_SENTENCES };
  const known = typeof code === "string" && Object.hasOwn(sentences, code) ? code : "RelayUnavailable";
  return new GuildhallError(known as ContractErrorName | RelayErrorName, sentences[known] ?? "", { details });
}
