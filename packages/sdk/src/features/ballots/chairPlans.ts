import { ballotsAbi as abi } from "@guildhall/abi";
import { encodeFunctionData } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { checkArguments, idOf } from "../../values/arguments.ts";
import { type ChairAction, whyNotChair } from "./actions.ts";
import { say } from "./chairPlans.words.ts";
import { titleRow } from "./chairReceipt.ts";
import { type BallotAccountInput, ballotAccountInput } from "./inputs.ts";
import { getBallot } from "./reads.ts";
import { quorumShortfall } from "./shares.ts";
import { getBallotText } from "./text.ts";

/** Reads the ballot afresh, since a plan that resumes must not trust what a page last showed. */
export async function getChaired(hall: Hall, input: BallotAccountInput, action: ChairAction) {
  const [ballot, { time: now }] = await Promise.all([getBallot(hall, { id: idOf(input.ballot) }), getHead(hall)]);
  const refused = whyNotChair(action, ballot, input.account, now);
  if (refused) throw refused;
  return { ballot, now };
}

/**
 * Ends the voting on a ballot that has no closing time.
 *
 * @example
 * await execute(hall, wallet, await planCloseBallot(hall, { account, ballot: 7n }));
 */
export async function planCloseBallot(hall: Hall, input: BallotAccountInput): Promise<WordedPlan> {
  checkArguments(hall, input, ballotAccountInput);
  const { ballot } = await getChaired(hall, input, "close");
  const { title } = (await getBallotText(hall, { ballot })).messages;
  const count = { voted: ballot.voteCount, size: ballot.roll.size };
  const waiting = count.size - count.voted;
  const data = encodeFunctionData({ abi, functionName: "close", args: [ballot.id] });
  const sentences = [say("closeEffect")];
  return makePlan(
    input.account,
    { to: hall.config.contracts.ballots, data },
    {
      title: say("close"),
      sentences,
      warnings: [
        ...(waiting > 0 ? [say("notVotedYet", { count: waiting })] : []),
        ...(quorumShortfall(ballot) > 0n ? [say("quorumNotMet")] : []),
      ],
      done: say("closed"),
      receipt: { rows: [titleRow(title), { label: say("votedRow"), value: say("voted", count) }], next: sentences },
    },
  );
}

/**
 * Ends a ballot that nobody has voted in, with no result.
 *
 * @example
 * await execute(hall, wallet, await planCancelBallot(hall, { account, ballot: 7n }));
 */
export async function planCancelBallot(hall: Hall, input: BallotAccountInput): Promise<WordedPlan> {
  checkArguments(hall, input, ballotAccountInput);
  const { ballot } = await getChaired(hall, input, "cancel");
  const { title } = (await getBallotText(hall, { ballot })).messages;
  const data = encodeFunctionData({ abi, functionName: "cancel", args: [ballot.id] });
  const sentences = [say("cancelEffect")];
  return makePlan(
    input.account,
    { to: hall.config.contracts.ballots, data },
    {
      title: say("cancel"),
      sentences,
      done: say("cancelled"),
      receipt: { rows: [titleRow(title)], next: sentences },
    },
  );
}
