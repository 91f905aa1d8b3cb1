// Who the tellers of a secret meeting are, and the limits that secrecy sets.
import * as v from "valibot";
import { type Address, bytesToHex, type Hex } from "viem";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { asWeight } from "../../../roll/figures.ts";
import type { RollTotals, Voter } from "../../../roll/pages.ts";
import { parseAddress } from "../../../values/address.ts";
import { aNumber } from "../../../values/arguments.ts";
import type { Message } from "../../../words/message.ts";
import { type Agenda, MAX_TELLERS, type Secrecy } from "../agenda/agenda.ts";
import { isRanking } from "../agenda/answers.ts";
import { say } from "./words.ts";

const MOST_MEMBERS = 10_000;
const MOST_RANKING_MEMBERS = 2_000;
/** A total is found by a search that takes the square root of this many steps. */
export const MOST_WEIGHT = 2n ** 32n;

export const aSecrecy = v.object({
  tellers: v.array(v.string()),
  threshold: aNumber,
  salt: v.pipe(v.string(), v.regex(/^0x[0-9a-f]{16}$/)),
});

const invalid = (field: string, message: Message) => new GuildhallError("InvalidInput", message, { field });

/** The usual threshold: more than half of the tellers, so two of three. */
export const suggestedThreshold = (tellers: number): number => Math.floor(tellers / 2) + 1;

/** Tidies the tellers for an agenda, or throws the first fault with its `field`, such as `secret.tellers.1`. */
export function checkSecrecy({ tellers: typed, threshold, salt }: Omit<Secrecy, "tellers"> & TypedTellers): Secrecy {
  const count = typed.length;
  if (count < 1 || count > MAX_TELLERS) throw invalid("secret.tellers", say("tellerCount", { most: MAX_TELLERS }));
  const tellers: Address[] = typed.map((text, seat) => inField(`secret.tellers.${seat}`, () => parseAddress(text)));
  const repeat = tellers.findIndex((teller, seat) => tellers.indexOf(teller) !== seat);
  if (repeat >= 0) throw invalid(`secret.tellers.${repeat}`, say("repeat"));
  if (!Number.isInteger(threshold) || threshold < 1 || threshold > count) {
    throw invalid("secret.threshold", say("threshold", { count }));
  }
  return { tellers, threshold, salt };
}

interface TypedTellers {
  tellers: readonly string[];
}

/** A salt that no key was made with yet. */
export const newSalt = (): Hex => bytesToHex(crypto.getRandomValues(new Uint8Array(8)));

/**
 * The `secret` of a meeting whose tellers will make a new key. To use the key of an earlier meeting, with the files
 * that its tellers saved, give that agenda's `secret` instead.
 *
 * @example
 * await planNewMeeting(hall, { account, title, questions, secret: newSecrecy({ tellers: [ann, bo, cy] }) });
 */
export const newSecrecy = ({ tellers, threshold }: TypedTellers & { threshold?: number | undefined }): Secrecy =>
  checkSecrecy({ tellers, threshold: threshold ?? suggestedThreshold(tellers.length), salt: newSalt() });

export const mostMembers = ({ questions }: Agenda): number =>
  questions.some(isRanking) ? MOST_RANKING_MEMBERS : MOST_MEMBERS;

/**
 * Refuses a roll that a secret meeting cannot count.
 * @param voters As many of the members as are at hand.
 */
export function checkSecretRoll(agenda: Agenda, roll: RollTotals, voters: readonly Pick<Voter, "weight">[]): void {
  if (!agenda.secret) return;
  const ranks = agenda.questions.some(isRanking);
  const most = mostMembers(agenda);
  if (roll.size > most) throw invalid("roll", ranks ? say("tooManyToRank", { most }) : say("tooMany", { most }));
  if (roll.totalWeight > MOST_WEIGHT) throw invalid("roll", say("tooHeavy", { most: asWeight(MOST_WEIGHT, roll) }));
  if (ranks && voters.some(({ weight }) => weight * BigInt(roll.size) !== roll.totalWeight)) {
    throw invalid("roll", say("unequal"));
  }
}
