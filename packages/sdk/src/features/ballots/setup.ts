import * as v from "valibot";
import { encodeAbiParameters, type Hex, keccak256, parseAbiParameters, stringToBytes } from "viem";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { aRoll, type CheckedRoll, type RollToPublish } from "../../roll/checkRoll.ts";
import { MAX_AMOUNT } from "../../values/amount.ts";
import { aNumber } from "../../values/arguments.ts";
import { sealBody } from "../../values/envelope.ts";
import { findRepeat, parseLine } from "../../values/text.ts";
import { hasPassed, LATEST_TIME } from "../../values/time.ts";
import type { Message } from "../../words/message.ts";
import { type BallotRules, METHODS } from "./ballot.ts";
import { aWeight } from "./inputs.ts";
import { say } from "./setup.words.ts";

/** The fewest proposals on a ballot. */
export const MIN_PROPOSALS = 2;
/** The most proposals on a ballot. */
export const MAX_PROPOSALS = 32;

/** What a chair decides, apart from the roll. Left out, the rules are: single choice, final votes, no quorum. */
export interface BallotSetup extends Partial<BallotRules> {
  title: string;
  description?: string | undefined;
  proposals: readonly string[];
}

/** All that a chair decides. */
export interface NewBallot extends BallotSetup {
  roll?: RollToPublish | undefined;
  /** Whether to open the voting at once. */
  open?: boolean | undefined;
}

export const newBallotShape = {
  title: v.string(),
  description: v.nullish(v.string()),
  proposals: v.array(v.string()),
  method: v.optional(v.string()),
  maxChoices: v.optional(aNumber),
  changeable: v.optional(v.boolean()),
  closesAt: v.optional(aNumber),
  quorum: v.optional(aWeight),
  roll: v.nullish(aRoll),
  open: v.nullish(v.boolean()),
};

export interface CheckedSetup {
  text: { title: string; description: string; proposals: string[] };
  rules: BallotRules;
}

function checkProposals(typed: readonly string[]): string[] {
  if (typed.length < MIN_PROPOSALS || typed.length > MAX_PROPOSALS) throw refusal("InvalidProposalCount", "proposals");
  const proposals = typed.map((proposal, place) => inField(`proposals.${place}`, () => parseLine(proposal)));
  const repeat = findRepeat(proposals);
  if (repeat >= 0) throw refusal("DuplicateProposal", `proposals.${repeat}`);
  return proposals;
}

/** Tidies a ballot's text and rules for publishing, or throws the first fault with its `field`, such as `proposals.2`. */
export function checkBallotSetup(setup: BallotSetup, now: number): CheckedSetup {
  const { method = "Single", changeable = false, quorum = 0n, closesAt, maxChoices } = setup;
  const title = inField("title", () => parseLine(setup.title));
  const description = inField("description", () => sealBody(setup.description ?? ""));
  const proposals = checkProposals(setup.proposals);

  const invalid = (field: string, message: Message) => new GuildhallError("InvalidInput", message, { field });
  if (!METHODS.includes(method)) throw invalid("method", say("method"));
  if (maxChoices !== undefined) {
    if (!Number.isInteger(maxChoices) || maxChoices < 1) throw invalid("maxChoices", say("maxChoices"));
    if (method !== "Approval" || maxChoices > proposals.length) throw refusal("InvalidChoiceCap", "maxChoices");
  }
  if (closesAt !== undefined && (!Number.isInteger(closesAt) || closesAt > LATEST_TIME)) {
    throw invalid("closesAt", say("closesAt"));
  }
  if (hasPassed(closesAt, now)) throw refusal("ClosingTimePassed", "closesAt");
  if (quorum < 0n) throw invalid("quorum", say("negativeQuorum"));
  if (quorum > MAX_AMOUNT) throw refusal("QuorumTooHigh", "quorum");
  return { text: { title, description, proposals }, rules: { method, maxChoices, changeable, closesAt, quorum } };
}

export function checkQuorum({ quorum }: BallotRules, { totalWeight }: Pick<CheckedRoll, "totalWeight">): void {
  if (quorum > totalWeight) throw refusal("QuorumTooHigh", "quorum");
}

/** What a Draft's `seal` is while it has this text. */
export function hashText({ title, description, proposals }: CheckedSetup["text"]): Hex {
  const hash = (text: string) => keccak256(stringToBytes(text));
  const parts = [hash(title), hash(description), proposals.map(hash)] as const;
  return keccak256(encodeAbiParameters(parseAbiParameters("bytes32, bytes32, bytes32[]"), parts));
}

export const encodeRules = ({ method, maxChoices = 0, changeable, closesAt = 0, quorum }: BallotRules) => ({
  method: METHODS.indexOf(method),
  maxChoices,
  changeable,
  closesAt,
  quorum,
  threshold: 0n,
});
