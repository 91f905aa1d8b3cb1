import { ballotsAbi } from "@guildhall/abi";
import { type Address, encodeFunctionData } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { refusal } from "../../errors/sentences.ts";
import { type Plan, singleStep } from "../../transactions/plan.ts";
import { abstentionWarnings } from "./abstention.ts";
import { whyNotVote } from "./actions.ts";
import { type Ballot, formatWeight, isWeighted } from "./ballot.ts";
import { areValidChoices, describeChoices, explainProposal, packChoices } from "./choices.ts";
import { ballotWarnings } from "./standing.ts";
import { getVoter, type VoterStanding } from "./votes.ts";
import { getBallotWording } from "./wording.ts";

/**
 * The least gas for a vote on a jury's ballot, which may turn out to decide it if another juror's lands first.
 * Escrow then wants 260,000 in hand for each party and juror, and each of two calls on the way holds a 64th back.
 */
export const verdictGas = ({ threshold, roll }: Ballot): bigint | undefined =>
  threshold?.chair === "jury" ? 600_000n + 270_000n * BigInt(2 + roll.size) : undefined;

/** Refuses a vote that the contract would, and otherwise gives the voter's standing and the chain's time. */
export async function checkVote(
  hall: Hall,
  account: Address,
  ballot: Ballot,
  choices: readonly number[],
): Promise<{ voter: VoterStanding; now: number }> {
  if (!areValidChoices(ballot, choices)) throw refusal("InvalidChoices", "choices");
  const [voter, { time: now }] = await Promise.all([getVoter(hall, ballot, account), getHead(hall)]);
  const refused = whyNotVote(ballot, voter, now);
  if (refused || !voter) throw refused;
  return { voter, now };
}

const COUNTED = "Your vote is counted";
/** A confirmation is read at a glance, and a ranking can have 32 places. */
const CHOICES_CONFIRMED = 3;

function confirmChoices(ballot: Ballot, proposals: readonly string[], choices: readonly number[]): string {
  const more = choices.length - CHOICES_CONFIRMED;
  const first = describeChoices(ballot, proposals, choices.slice(0, CHOICES_CONFIRMED));
  return `${COUNTED}: ${first}${more > 0 ? ` and ${more} more` : ""}`;
}

/**
 * A vote that the voter sends, and pays the network fee for.
 * @param choices Proposal numbers from 1, in order of preference on a ranked ballot. None abstains.
 */
export async function planVote(
  hall: Hall,
  account: Address,
  ballot: Ballot,
  choices: readonly number[],
): Promise<Plan> {
  const [{ voter }, { title, proposals }] = await Promise.all([
    checkVote(hall, account, ballot, choices),
    getBallotWording(hall, ballot),
  ]);
  const data = encodeFunctionData({
    abi: ballotsAbi,
    functionName: "vote",
    args: [ballot.id, voter, packChoices(choices)],
  });
  return singleStep(
    account,
    { to: hall.config.contracts.ballots, data, minGas: verdictGas(ballot) },
    {
      title: voter.voted ? "Change your vote" : "Cast your vote",
      sentences: [
        choices.length === 0
          ? `You abstain on “${title}”. That counts toward the turnout, and for no proposal.`
          : `Your vote on “${title}” is ${describeChoices(ballot, proposals, choices)}.`,
        ...choices
          .flatMap((number) => explainProposal(ballot, number) ?? [])
          .map((effect) => effect.replace("The", "If that is the verdict, the")),
        ...(isWeighted(ballot) ? [`It has a weight of ${formatWeight(voter.weight, ballot.roll)}.`] : []),
        ...(voter.voted ? ["It replaces your earlier vote."] : []),
        ballot.rules.changeable ? "You can change it until the voting closes." : "It is final.",
      ],
      warnings: [
        "Votes are public: anyone can see how this address voted.",
        ...abstentionWarnings(choices.map((number) => proposals[number - 1] ?? "")),
        ...ballotWarnings(ballot),
      ],
      done: confirmChoices(ballot, proposals, choices),
    },
  );
}

/** The words for a vote that a relay pays for. It has no steps: `signVote` and `sendToRelay` take their place. */
export async function planFreeVote(
  hall: Hall,
  account: Address,
  ballot: Ballot,
  choices: readonly number[],
): Promise<Plan> {
  const plan = await planVote(hall, account, ballot, choices);
  return {
    ...plan,
    title: `${plan.title} for free`,
    sentences: [...plan.sentences, "You only sign. This site's relay sends the vote, and pays the network fee."],
    steps: [],
    done: plan.done.replace(COUNTED, "The relay has your vote"),
  };
}
