import type { Address } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { send } from "../../demo/send.ts";
import { DEMO_ACCOUNTS } from "../../local/accounts.ts";
import { DAY } from "../../values/time.ts";
import {
  type Answer,
  createdMeetingId,
  demoInvitees,
  MOTION,
  type NewMeeting,
  planAppointProxy,
  planCloseMeeting,
  planDeclareResult,
  planNewMeeting,
  planPaper,
} from "./index.ts";
import { addSecretMeetings } from "./secret/demo.ts";

const { Chair, Owner, Buyer, Seller, Arbitrator } = DEMO_ACCOUNTS;
const { "Voter 1": First, "Voter 2": Second, "Voter 3": Third } = DEMO_ACCOUNTS;
const { for: YES, against: NO, abstain: NEITHER } = MOTION;

const roll = {
  entries: [First, Second, Third, Buyer, Seller, Owner, Arbitrator].map((address) => ({ address, weight: 1n })),
  weightDecimals: 0,
};
const MAJORITY = { bound: "moreThan", share: "1/2", of: "votes" } as const;
const TWO_THIRDS = { bound: "atLeast", share: "2/3", of: "votes" } as const;
const PLOTS = ["Apple Row", "Bramble End", "Chapel Field", "Dock Lane", "Elder Corner"];

/** A meeting that was counted, with a proxy and a lost rule change, and one that waits, with some voting links. */
export async function addDemoMeetings(hall: Hall): Promise<void> {
  const hold = async (meeting: NewMeeting, papers: [Address, ...Answer[]][]) => {
    const id = createdMeetingId(
      hall,
      await send(hall, planNewMeeting(hall, { account: Chair, roll, open: true, ...meeting })),
    );
    for (const [account, ...answers] of papers) await send(hall, planPaper(hall, { account, meeting: id, answers }));
    return id;
  };

  const meeting = await hold(
    {
      title: "Spring general meeting",
      quorum: { bound: "moreThan", share: "1/2" },
      proxyCap: 1,
      questions: [
        { kind: "motion", title: "Accept last year's accounts", needs: MAJORITY },
        {
          kind: "motion",
          title: "Change rule 12, to allow hens",
          text: "Up to four hens on a plot, and no cockerels.",
          needs: TWO_THIRDS,
        },
        { kind: "ranked", title: "Which two sites get new water taps?", options: PLOTS, seats: 2, method: "scottish" },
      ],
    },
    [
      [First, [YES], [YES], [1, 2]],
      [Second, [YES], [NO], [1, 2, 3]],
      [Buyer, [YES], [YES], [1, 3]],
      [Seller, [NO], [NO], [1, 2, 4]],
      [Owner, [YES], [NEITHER], [3, 2]],
      [Arbitrator, [YES], [YES], [2, 5]],
    ],
  );
  await send(hall, planAppointProxy(hall, { account: Third, meeting, holder: Second }));
  await send(hall, planPaper(hall, { account: Second, meeting, member: Third, answers: [[YES], [NO], [3, 4]] }));
  await send(hall, planCloseMeeting(hall, { account: Chair, meeting }));
  await send(hall, planDeclareResult(hall, { account: Chair, meeting }));

  await hold(
    {
      title: "Annual general meeting",
      roll: { ...roll, entries: [...roll.entries, ...demoInvitees().map(({ address }) => ({ address, weight: 1n }))] },
      text: "The accounts and the proposed rule were sent with the notice of this meeting.",
      quorum: { bound: "atLeast", weight: "4" },
      shuffle: true,
      closesAt: (await getHead(hall)).time + 10 * DAY,
      changeable: true,
      proxyCap: 2,
      questions: [
        { kind: "motion", title: "Accept this year's accounts", needs: MAJORITY },
        { kind: "motion", title: "Change rule 4, to let two households share a plot", needs: TWO_THIRDS },
        {
          kind: "approval",
          title: "Which three sites send someone to the committee?",
          options: PLOTS,
          seats: 3,
          marks: 3,
        },
      ],
    },
    [
      [Buyer, [YES], [YES], [1, 2, 4]],
      [Seller, [YES], [NO], [2, 5]],
    ],
  );

  await addSecretMeetings(hall, roll);
}
