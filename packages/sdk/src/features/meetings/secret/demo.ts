import { accelerate } from "@guildhall/belenios";
import type { Address } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { send } from "../../../demo/send.ts";
import { DEMO_ACCOUNTS } from "../../../local/accounts.ts";
import { DAY } from "../../../values/time.ts";
import { type Answer, MOTION } from "../agenda/answers.ts";
import { createdMeetingId, planAmendMeeting, planNewMeeting } from "../chair/drafting.ts";
import { planCloseMeeting, planDeclareResult } from "../chair/ending.ts";
import type { NewMeeting } from "../chair/setup.ts";
import { planPaper } from "../papers/casting.ts";
import { takeTellersTurns } from "../tellers/demoTurns.ts";

const { Chair: account, Owner, Buyer, Seller, Arbitrator } = DEMO_ACCOUNTS;
const { "Voter 1": First, "Voter 2": Second } = DEMO_ACCOUNTS;
const { for: YES, against: NO } = MOTION;

const tellers = [Arbitrator, Owner, Seller];
const needs = { bound: "moreThan", share: "1/2", of: "votes" } as const;

/** A secret meeting that two of its three tellers have counted, and an open one that shares its key. */
export async function addSecretMeetings(hall: Hall, roll: NewMeeting["roll"]): Promise<void> {
  await accelerate();
  const secret = { tellers, threshold: 2, salt: "0x0000000000000001" } as const;
  let keyMade: Promise<unknown> | undefined;
  async function hold(setup: NewMeeting, papers: [Address, ...Answer[]][]) {
    const meeting = createdMeetingId(hall, await send(hall, planNewMeeting(hall, { account, ...setup, secret })));
    keyMade ??= takeTellersTurns(hall, meeting, tellers);
    await keyMade;
    await send(hall, planAmendMeeting(hall, { account, meeting, roll, open: true }));
    for (const [account, ...answers] of papers) await send(hall, planPaper(hall, { account, meeting, answers }));
    return meeting;
  }

  const jobs = ["A new gate", "A composting toilet", "A tool shed"];
  const meeting = await hold(
    {
      title: "Secret ballot on the reserve fund",
      questions: [
        { kind: "motion", title: "Spend half of the reserve this year", needs },
        { kind: "ranked", title: "What should it pay for?", options: jobs, seats: 1, method: "scottish" },
      ],
    },
    [
      [First, [YES], [1, 2]],
      [Second, [NO], [3, 2]],
      [Buyer, [YES], [2, 3]],
      [Seller, [YES], [3]],
      [Owner, [NO], [1, 3]],
    ],
  );
  await send(hall, planCloseMeeting(hall, { account, meeting }));
  await takeTellersTurns(hall, meeting, tellers.slice(0, 2));
  await send(hall, planDeclareResult(hall, { account, meeting }));

  await hold(
    {
      title: "Secret ballot on the rent",
      closesAt: (await getHead(hall)).time + 7 * DAY,
      changeable: true,
      questions: [{ kind: "motion", title: "Raise the rent of a plot by a tenth", needs }],
    },
    [
      [Buyer, [YES]],
      [Second, [NO]],
    ],
  );
}
