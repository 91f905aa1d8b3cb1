import { ballotsAbi } from "@guildhall/abi";
import { type Address, encodeFunctionData } from "viem";
import { isLocal } from "../../chain/config.ts";
import { getHead, type Hall } from "../../chain/hall.ts";
import { refusal } from "../../errors/sentences.ts";
import { skipTime } from "../../local/controls.ts";
import { asWeight, isWeighted } from "../../roll/figures.ts";
import { makePlan, type PlanWords, type WordedPlan } from "../../transactions/plan.ts";
import { checkArguments } from "../../values/arguments.ts";
import type { Message } from "../../words/message.ts";
import { voteMessages } from "../jury/index.ts";
import { abstentionWarnings } from "./abstention.ts";
import { whyNotVote } from "./actions.ts";
import { type Ballot, hearingIn } from "./ballot.ts";
import { areValidChoices, choicesMessage, packChoices, partyOf } from "./choices.ts";
import { type BallotAccountInput, ballotAccountInput, someChoices } from "./inputs.ts";
import { nameOf, type ProposalNames } from "./names.ts";
import { ballotOf } from "./reads.ts";
import { ballotWarningMessages } from "./standing.ts";
import { type BallotText, getBallotText } from "./text.ts";
import { getVoter, type VoterState } from "./votes.ts";
import { say } from "./voting.words.ts";

/**
 * The least gas for a vote on a jury's ballot, which may turn out to decide it if another juror's lands first.
 * Escrow then wants 260,000 in hand for each party and juror, and each of two calls on the way holds a 64th back.
 */
export const verdictGas = ({ threshold, roll }: Ballot): bigint | undefined =>
  threshold?.chair === "jury" ? 600_000n + 270_000n * BigInt(2 + roll.size) : undefined;

/** Refuses a vote that the contract would, and otherwise gives the voter's state and the chain's time. */
export async function checkVote(
  hall: Hall,
  account: Address,
  ballot: Ballot,
  choices: readonly number[],
): Promise<{ voter: VoterState; now: number }> {
  if (!areValidChoices(ballot, choices)) throw refusal("InvalidChoices", "choices");
  const [voter, { time: now }] = await Promise.all([getVoter(hall, { ballot, account }), getHead(hall)]);
  const refused = whyNotVote(ballot, voter, now);
  if (refused || !voter) throw refused;
  return { voter, now };
}

/** One account's vote. */
export interface VoteInput extends BallotAccountInput {
  /** Proposal numbers from 1, in order of preference on a ranked ballot. None abstains. */
  choices: readonly number[];
}

interface Vote {
  ballot: Ballot;
  text: BallotText;
  voter: VoterState;
  choices: readonly number[];
  now: number;
}

async function readVote(hall: Hall, input: VoteInput): Promise<Vote> {
  checkArguments(hall, input, { ...ballotAccountInput, choices: someChoices });
  const { account, choices } = input;
  const ballot = await ballotOf(hall, input.ballot);
  const [{ voter, now }, text] = await Promise.all([
    checkVote(hall, account, ballot, choices),
    getBallotText(hall, { ballot }),
  ]);
  return { ballot, text, voter, choices, now };
}

/** A confirmation is read at a glance, and a ranking can have 32 places. */
const CHOICES_CONFIRMED = 3;
/** The characters of a proposal that a phone's button has room for. */
const ON_A_BUTTON = 40;

function inBrief(ballot: Ballot, proposals: ProposalNames, choices: readonly number[]): Message {
  const more = choices.length - CHOICES_CONFIRMED;
  const first = choicesMessage(ballot, proposals, choices.slice(0, CHOICES_CONFIRMED));
  return more > 0 ? say("andMore", { choices: first, more }) : first;
}

function sayButton({ ballot, text, choices }: Vote): Message | undefined {
  const [first] = choices;
  if (first === undefined) return say("confirmAbstain");
  if (hearingIn(ballot)) return say("confirmShare", { share: nameOf(text.messages.proposals, first) });
  if (ballot.rules.method === "Ranked") return say("confirmRanking");
  if (choices.length > 1) return say("confirmSeveral", { count: choices.length });
  if ((text.proposals[first - 1] ?? "").length > ON_A_BUTTON) return undefined;
  return say("confirmOne", { choice: choicesMessage(ballot, text.messages.proposals, choices) });
}

function sayVerdict({ ballot, choices: [number], now }: Vote): Message[] {
  const hearing = hearingIn(ballot);
  if (hearing) return voteMessages(hearing, number ?? 0, now);
  if (ballot.threshold?.chair !== "jury" || number === undefined) return [];
  const party = partyOf(ballot, number);
  return [party ? say("ifToParty", { party }) : say("ifToPayers")];
}

function sayVote(vote: Vote, way: "paid" | "free"): PlanWords {
  const { ballot, text, voter, choices } = vote;
  const { title, proposals } = text.messages;
  const { changeable } = ballot.rules;
  const heading = say(voter.voted ? `change.${way}` : `cast.${way}`);
  const chosen = choicesMessage(ballot, proposals, choices);
  const abstains = choices.length === 0;
  const weights = isWeighted(ballot) ? [asWeight(voter.weight, ballot.roll)] : [];
  const replaces = voter.voted ? [say("replaces")] : [];
  const onlySign = way === "free" ? [say("onlySign")] : [];
  return {
    title: heading,
    sentences: [
      abstains ? say("abstain", { title }) : say("vote", { title, choices: chosen }),
      ...sayVerdict(vote),
      ...weights.map((weight) => say("weight", { weight })),
      ...replaces,
      say(changeable ? "changeable" : "final"),
      ...onlySign,
    ],
    warnings: [
      say("public"),
      ...abstentionWarnings(choices.map((number) => text.proposals[number - 1] ?? "")),
      ...(abstains && hearingIn(ballot) ? [say("namesNoShare")] : []),
      ...ballotWarningMessages(ballot),
    ],
    done: say(`done.${way}`, { choices: inBrief(ballot, proposals, choices) }),
    confirm: sayButton(vote) ?? heading,
    receipt: {
      rows: [
        { label: say("ballotRow"), value: title },
        { label: say("voteRow"), value: abstains ? say("abstention") : chosen },
        ...weights.map((value) => ({ label: say("weightRow"), value })),
      ],
      next: [...sayVerdict(vote), say(changeable ? "nextChangeable" : "nextFinal"), ...replaces, ...onlySign],
    },
  };
}

/**
 * A vote that the voter sends, and pays the network fee for.
 *
 * @example
 * await execute(hall, wallet, await planVote(hall, { account, ballot: 7n, choices: [2] }));
 */
export async function planVote(hall: Hall, input: VoteInput): Promise<WordedPlan> {
  const vote = await readVote(hall, input);
  const { ballot, voter, choices, now } = vote;
  // A change is simulated at the latest block, which must be later than the vote. A local chain mines only on demand.
  if (voter.vote?.time === now && isLocal(hall.config)) await skipTime(hall, { seconds: 1 });
  const args = [ballot.id, voter, packChoices(choices)] as const;
  const data = encodeFunctionData({ abi: ballotsAbi, functionName: "vote", args });
  const call = { to: hall.config.contracts.ballots, data, minGas: verdictGas(ballot) };
  return makePlan(input.account, call, sayVote(vote, "paid"));
}

/**
 * The words for a vote that a relay pays for. It has no steps: `signVote` and `sendToRelay` take their place.
 *
 * @example
 * const { sentences, warnings } = await planFreeVote(hall, { account, ballot: 7n, choices: [2] });
 */
export async function planFreeVote(hall: Hall, input: VoteInput): Promise<WordedPlan> {
  const vote = await readVote(hall, input);
  return makePlan(input.account, [], sayVote(vote, "free"));
}
