import { meetingsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { encodeFunctionData } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { readTitle } from "../../../inbox/title.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { aCallback, checkArguments } from "../../../values/arguments.ts";
import { asText } from "../../../words/message.ts";
import { quorumWeight } from "../agenda/bounds.ts";
import { getAgenda } from "../agenda/getAgenda.ts";
import { resultMessage } from "../count/describe.ts";
import { getMinutes, type MinutesInput } from "../count/minutes.ts";
import { getFinalBlock } from "../finality.ts";
import { meetingTitle } from "../inbox.ts";
import { type MeetingAccountInput, meetingAccountInput } from "../inputs.ts";
import { meetingsOf } from "../meeting.ts";
import { getChaired } from "./chaired.ts";
import { titleRow } from "./receipt.ts";
import { say } from "./words.ts";

/**
 * Ends the voting in a meeting that has no closing time, or in which every paper is in and none could be replaced.
 *
 * @example
 * await execute(hall, wallet, await planCloseMeeting(hall, { account, meeting: 1n }));
 */
export async function planCloseMeeting(hall: Hall, input: MeetingAccountInput): Promise<WordedPlan> {
  checkArguments(hall, input, meetingAccountInput);
  const { meeting } = await getChaired(hall, input, "close");
  const { title, quorum } = await getAgenda(hall, { meeting });
  const count = meeting.members.size - meeting.voterCount;
  const data = encodeFunctionData({ abi, functionName: "close", args: [meeting.id] });
  const sentences = [say("closeEffect")];
  return makePlan(
    input.account,
    { to: meetingsOf(hall).address, data },
    {
      title: say("close"),
      sentences,
      warnings: [
        ...(count > 0 ? [say("notVotedYet", { count })] : []),
        ...(meeting.turnout < quorumWeight(quorum, meeting.members) ? [say("quorumNotMet")] : []),
      ],
      done: say("closed"),
      receipt: { rows: [titleRow(title)], next: sentences },
    },
  );
}

/**
 * Ends a meeting in which nobody has a paper, with no result.
 *
 * @example
 * await execute(hall, wallet, await planCancelMeeting(hall, { account, meeting: 1n }));
 */
export async function planCancelMeeting(hall: Hall, input: MeetingAccountInput): Promise<WordedPlan> {
  checkArguments(hall, input, meetingAccountInput);
  const { meeting } = await getChaired(hall, input, "cancel");
  const data = encodeFunctionData({ abi, functionName: "cancel", args: [meeting.id] });
  const sentences = [say("cancelEffect")];
  return makePlan(
    input.account,
    { to: meetingsOf(hall).address, data },
    {
      title: say("cancel"),
      sentences,
      done: say("cancelled"),
      receipt: { rows: [titleRow(await readTitle(meetingTitle(hall, meeting)))], next: sentences },
    },
  );
}

/** If that block were undone, the lots would fall otherwise, and a declaration cannot be taken back. */
async function checkSeedIsFinal(hall: Hall, block: { number: number } | undefined): Promise<void> {
  if (!block) return;
  const final = await getFinalBlock(hall);
  if (final && final.number < block.number) throw new GuildhallError("Unconfirmed", say("lotNotFinal"));
}

/**
 * Counts a closed meeting, and puts that result on the chain.
 *
 * @example
 * await execute(hall, wallet, await planDeclareResult(hall, { account, meeting: 1n }));
 */
export async function planDeclareResult(
  hall: Hall,
  input: MeetingAccountInput & Pick<MinutesInput, "count" | "earlier">,
): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingAccountInput, count: aCallback, earlier: v.optional(v.object({})) });
  const { meeting } = await getChaired(hall, input, "declare");
  const minutes = await getMinutes(hall, { meeting, count: input.count, earlier: input.earlier });
  await checkSeedIsFinal(hall, minutes.record.closingBlock);
  const verdicts = minutes.agenda.questions.map(({ title }, position) =>
    say("verdict", { title: asText(title), result: resultMessage(minutes, position) }),
  );
  const rows = verdicts.map((value, position) => ({ label: say("questionRow", { number: position + 1 }), value }));
  const data = encodeFunctionData({
    abi,
    functionName: "declare",
    args: [meeting.id, meeting.journalHash, minutes.verdicts],
  });
  return makePlan(
    input.account,
    { to: meetingsOf(hall).address, data },
    {
      title: say("declare"),
      sentences: [...verdicts, say("declareEffect")],
      done: say("declared"),
      receipt: { rows: [titleRow(minutes.agenda.title), ...rows], next: [say("declareEffect")] },
    },
  );
}
