import { encodeAbiParameters, type Hex, keccak256, parseAbiParameters, stringToBytes } from "viem";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { compareAddresses } from "../../values/address.ts";
import { MAX_AMOUNT } from "../../values/amount.ts";
import { MAX_WEIGHT_DECIMALS } from "../../values/decimal.ts";
import { sealBody } from "../../values/envelope.ts";
import { parseLine } from "../../values/text.ts";
import { hasPassed, LATEST_TIME, plural } from "../../values/time.ts";
import { type BallotRules, METHODS } from "./ballot.ts";
import type { Voter } from "./rollPage.ts";

export const MIN_PROPOSALS = 2;
export const MAX_PROPOSALS = 32;
const MAX_VOTERS = 100_000;

/** What a chair decides, apart from the roll. Left out, the rules are: single choice, final votes, no quorum. */
export interface BallotTerms extends Partial<BallotRules> {
  title: string;
  description?: string | undefined;
  proposals: readonly string[];
}

/** A roll to publish. What `readRoll` returns is one. */
export interface RollToPublish {
  entries: readonly Voter[];
  weightDecimals: number;
  problems?: readonly unknown[];
  questions?: readonly unknown[];
}

export interface CheckedTerms {
  wording: { title: string; description: string; proposals: string[] };
  rules: BallotRules;
}

/** What a voter would take for the same proposal, though its bytes differ. */
const lookOf = (proposal: string) =>
  proposal
    .normalize("NFKC")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .toLowerCase();

function checkProposals(typed: readonly string[]): string[] {
  if (typed.length < MIN_PROPOSALS || typed.length > MAX_PROPOSALS) throw refusal("InvalidProposalCount", "proposals");
  const proposals = typed.map((proposal, place) => inField(`proposals.${place}`, () => parseLine(proposal)));
  const looks = proposals.map(lookOf);
  const repeat = looks.findIndex((look, place) => looks.indexOf(look) !== place);
  if (repeat >= 0) throw refusal("DuplicateProposal", `proposals.${repeat}`);
  return proposals;
}

/** Tidies the terms for publishing, or throws the first fault with its `field`, such as `proposals.2`. */
export function checkBallotTerms(terms: BallotTerms, now: number): CheckedTerms {
  const { method = "Single", changeable = false, quorum = 0n, closesAt, maxChoices } = terms;
  const title = inField("title", () => parseLine(terms.title));
  const description = inField("description", () => sealBody(terms.description ?? ""));
  const proposals = checkProposals(terms.proposals);

  const invalid = (field: string, message: string) => new GuildhallError("InvalidInput", message, { field });
  if (!METHODS.includes(method)) throw invalid("method", "Choose single choice, approval or ranked choice.");
  if (maxChoices !== undefined) {
    if (!Number.isInteger(maxChoices) || maxChoices < 1) throw invalid("maxChoices", "Use a whole number from 1 up.");
    if (method !== "Approval" || maxChoices > proposals.length) throw refusal("InvalidChoiceCap", "maxChoices");
  }
  if (closesAt !== undefined && (!Number.isInteger(closesAt) || closesAt > LATEST_TIME)) {
    throw invalid("closesAt", "Choose a closing time before the year 2105.");
  }
  if (hasPassed(closesAt, now)) throw refusal("ClosingTimePassed", "closesAt");
  if (quorum < 0n) throw invalid("quorum", "A quorum cannot be negative.");
  if (quorum > MAX_AMOUNT) throw refusal("QuorumTooHigh", "quorum");
  return { wording: { title, description, proposals }, rules: { method, maxChoices, changeable, closesAt, quorum } };
}

export interface CheckedRoll {
  /** In ascending order. */
  voters: Voter[];
  weightDecimals: number;
  totalWeight: bigint;
}

/** Refuses a roll with any problem or open question, so that no row is ever left out unnoticed. */
export function checkRoll({ entries, weightDecimals, problems = [], questions = [] }: RollToPublish): CheckedRoll {
  const invalid = (message: string) => new GuildhallError("InvalidInput", message, { field: "roll" });
  if (questions.length > 0) throw invalid("The roll can be read in more than one way. Say which is meant first.");
  if (problems.length > 0) {
    throw invalid(`The roll has ${plural(problems.length, "problem")}. Correct the list before publishing it.`);
  }
  if (entries.length === 0 || entries.length > MAX_VOTERS) throw refusal("InvalidRollSize", "roll");
  if (!Number.isInteger(weightDecimals) || weightDecimals < 0 || weightDecimals > MAX_WEIGHT_DECIMALS) {
    throw refusal("InvalidWeightDecimals", "roll");
  }

  const voters = entries.toSorted((a, b) => compareAddresses(a.address, b.address));
  let previous = `0x${"0".repeat(40)}`;
  let totalWeight = 0n;
  for (const voter of voters) {
    const address = voter.address.toLowerCase();
    if (!/^0x[0-9a-f]{40}$/.test(address) || address <= previous) throw refusal("VoterOutOfOrder", "roll");
    if (voter.weight <= 0n) throw refusal("ZeroWeight", "roll");
    previous = address;
    totalWeight += voter.weight;
  }
  if (totalWeight > MAX_AMOUNT) throw refusal("TotalWeightTooHigh", "roll");
  return { voters, weightDecimals, totalWeight };
}

/** What a Draft's `seal` is while it has this wording. */
export function hashWording({ title, description, proposals }: CheckedTerms["wording"]): Hex {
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
