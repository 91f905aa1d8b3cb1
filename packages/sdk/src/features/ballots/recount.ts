import type { Hall } from "../../chain/hall.ts";
import { countRunoff } from "../../counting/runoff.ts";
import { countApproval } from "../../counting/tally.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { asWeight } from "../../roll/figures.ts";
import type { Voter } from "../../roll/pages.ts";
import { aCallback, checkArguments } from "../../values/arguments.ts";
import { worded } from "../../words/english.ts";
import { asAccount, asText, type Message } from "../../words/message.ts";
import { middleVotes } from "../jury/index.ts";
import { type Ballot, hearingIn } from "./ballot.ts";
import { areValidChoices } from "./choices.ts";
import { type BallotInput, ballotInput } from "./inputs.ts";
import { getRoll } from "./publishedRoll.ts";
import { ballotOf } from "./reads.ts";
import { say } from "./recount.words.ts";
import { type BallotResult, getBallotResult, resultOf } from "./result.ts";
import { type CastVote, getVoteHistory, latestVotes } from "./votes.ts";

/** How much of the roll and of the votes a recount has read. */
export interface RecountProgress {
  voters: { read: number; total: number };
  votes: { read: number; total: number };
}

/** What a recount found. */
export interface Recount {
  /** Whether the recount and the contract come to the same figures and the same result. */
  agrees: boolean;
  /** Each disagreement, in a sentence. */
  differences: string[];
  messages: { differences: Message[] };
  /** Each voter's latest vote, with the weight that the roll gives them. The exports take these. */
  votes: CastVote[];
  /** How many votes a later one replaced. */
  replaced: number;
  turnout: bigint;
  abstained: bigint;
  /** On a ranked ballot, first preferences. */
  tallies: bigint[];
  /** There is none unless the ballot is Closed. */
  result: BallotResult | undefined;
}

const sum = (weighted: readonly { weight: bigint }[]) => weighted.reduce((total, { weight }) => total + weight, 0n);

/** Applies the ballot's rules to the events, and says which of them the contract should have refused. */
function admit(ballot: Ballot, roll: readonly Voter[], history: readonly CastVote[]) {
  const weights = new Map(roll.map(({ address, weight }) => [address, weight]));
  const voted = new Set<string>();
  const faults: Message[] = [];
  const admitted = history.flatMap((vote) => {
    const voter = asAccount(vote.voter);
    const refuse = (fault: "notOnRoll" | "invalid" | "twice") => {
      faults.push(say(`fault.${fault}`, { voter }));
      return [];
    };
    const weight = weights.get(vote.voter);
    if (weight === undefined) return refuse("notOnRoll");
    if (!areValidChoices(ballot, vote.choices)) return refuse("invalid");
    if (voted.has(vote.voter) && !ballot.rules.changeable) return refuse("twice");
    if (weight !== vote.weight) faults.push(say("fault.weight", { voter }));
    voted.add(vote.voter);
    return [{ ...vote, weight }];
  });
  return { admitted, faults };
}

function count(ballot: Ballot, votes: readonly CastVote[]) {
  const { rules, threshold } = ballot;
  const proposals = ballot.tallies.length;
  const isRanked = rules.method === "Ranked";
  const counted = isRanked ? votes.map(({ weight, choices }) => ({ weight, choices: choices.slice(0, 1) })) : votes;
  const { tallies, abstained, winners } = countApproval(proposals, counted);
  const turnout = sum(votes);

  const decide = (): BallotResult => {
    const without = (outcome: BallotResult["outcome"]) => ({ outcome, winners: [], rounds: [] });
    if (votes.length === 0) return without("NoVotes");
    if (turnout < rules.quorum) return without("NoQuorum");
    if (turnout === abstained) return without("NoVotes");
    const hearing = hearingIn(ballot);
    if (hearing?.isRuled) return resultOf({ winners: middleVotes({ ...hearing, tallies: tallies.map(Number) }) });
    if (threshold && tallies.every((weight) => weight < threshold.weight)) return without("Undecided");
    return resultOf(isRanked ? countRunoff(proposals, votes) : { winners });
  };
  return { turnout, abstained, tallies, result: ballot.status === "Closed" ? decide() : undefined };
}

const fingerprint = (result: BallotResult | undefined) =>
  result && [result.outcome, result.winners, ...result.rounds.map(({ tallies }) => tallies)].join(";");

/** Names the ballot to recount. */
export interface RecountInput extends BallotInput {
  onProgress?: ((progress: RecountProgress) => void) | undefined;
}

/**
 * Counts a ballot again from its published roll and its vote events, and compares that with what the contract
 * counted. An open ballot is counted as it stood when `ballot` was read.
 *
 * @example
 * const { agrees, votes } = await recount(hall, { ballot: 7n });
 */
export async function recount(hall: Hall, input: RecountInput): Promise<Recount> {
  checkArguments(hall, input, { ...ballotInput, onProgress: aCallback });
  const { onProgress } = input;
  const ballot = await ballotOf(hall, input.ballot);
  const progress = { voters: { read: 0, total: ballot.roll.published }, votes: { read: 0, total: ballot.voteCount } };
  const report = (part: keyof RecountProgress) => (read: number) => {
    const { total } = progress[part];
    progress[part] = { read: Math.min(read, total), total };
    onProgress?.({ ...progress });
  };
  const [roll, history, recorded] = await Promise.all([
    getRoll(hall, { ballot, onProgress: report("voters") }),
    getVoteHistory(hall, { ballot, onProgress: report("votes") }),
    getBallotResult(hall, { ballot }),
  ]);
  if (!history.complete) {
    throw new GuildhallError("HistoryMissing", say("votesPruned"));
  }
  report("votes")(ballot.voteCount);

  const { admitted, faults: differences } = admit(ballot, roll, history.events);
  const votes = latestVotes(admitted);
  const found = count(ballot, votes);

  const show = (value: bigint | number) =>
    typeof value === "bigint" ? asWeight(value, ballot.roll) : asText(`${value}`);
  const compare = (figure: Message, here: bigint | number, there: bigint | number) => {
    if (here !== there) differences.push(say("differs", { figure, here: show(here), there: show(there) }));
  };
  compare(say("voters"), roll.length, ballot.roll.published);
  compare(say("rollWeight"), sum(roll), ballot.roll.totalWeight);
  compare(say("tookPart"), votes.length, ballot.voteCount);
  compare(say("turnout"), found.turnout, ballot.turnout);
  compare(say("abstentions"), found.abstained, ballot.abstained);
  for (const [place, weight] of found.tallies.entries()) {
    compare(say("tally", { number: place + 1 }), weight, ballot.tallies[place] ?? 0n);
  }
  if (fingerprint(found.result) !== fingerprint(recorded)) differences.push(say("otherResult"));
  const replaced = admitted.length - votes.length;
  return { agrees: differences.length === 0, ...worded({ differences }), votes, replaced, ...found };
}
