import type { Address } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { send } from "../../demo/send.ts";
import { DEMO_ACCOUNTS } from "../../local/accounts.ts";
import { DAY } from "../../values/time.ts";
import { createdBallotId, type NewBallot, planAmendBallot, planCloseBallot, planNewBallot, planVote } from "./index.ts";

const { Chair, Owner, Buyer, Seller, Arbitrator } = DEMO_ACCOUNTS;
const { "Voter 1": First, "Voter 2": Second, "Voter 3": Third } = DEMO_ACCOUNTS;

const rollOf = (voters: Address[], weights: bigint[] = []) => ({
  entries: voters.map((address, place) => ({ address, weight: weights[place] ?? 1n })),
  weightDecimals: 0,
});

/** A finished runoff, a tie, two ballots that wait for the voters, and a draft that waits for its chair. */
export async function addDemoBallots(hall: Hall): Promise<void> {
  const { time } = await getHead(hall);
  const hold = async (ballot: NewBallot, votes: [Address, number[]][] = []) => {
    const id = createdBallotId(hall, await send(hall, planNewBallot(hall, { account: Chair, ...ballot })));
    for (const [voter, choices] of votes) await send(hall, planVote(hall, { account: voter, ballot: id, choices }));
    return id;
  };
  const members = [First, Second, Third, Buyer, Seller, Owner, Arbitrator];

  const venue = await hold(
    {
      title: "Where shall we hold the summer party?",
      description: "Each household's vote weighs as much as the plots it rents.",
      proposals: ["The boathouse", "The orchard", "The village hall", "The roof terrace"],
      method: "Ranked",
      quorum: 10n,
      roll: rollOf(members, [4n, 3n, 3n, 2n, 2n, 1n, 2n]),
      open: true,
    },
    [
      [First, [1, 3]],
      [Second, [2, 3, 1]],
      [Third, [3, 2]],
      [Buyer, [1]],
      [Seller, [2, 4]],
      [Owner, [4]],
    ],
  );
  await send(hall, planCloseBallot(hall, { account: Chair, ballot: venue }));

  await hold(
    {
      title: "Move the monthly meeting to Thursdays?",
      proposals: ["Move it to Thursdays", "Keep it on Tuesdays"],
      closesAt: time + 7 * DAY,
      roll: rollOf([First, Second, Third]),
      open: true,
    },
    [
      [First, [1]],
      [Second, [2]],
      [Third, []],
    ],
  );

  await hold(
    {
      title: "What should this year's surplus pay for?",
      description: "There is enough for one project. Approve up to two that you would be glad to see.",
      proposals: ["A rainwater tank", "A shared greenhouse", "New paths", "A tool library"],
      method: "Approval",
      maxChoices: 2,
      changeable: true,
      closesAt: time + 5 * DAY,
      quorum: 4n,
      roll: rollOf(members),
      open: true,
    },
    [
      [Buyer, [1, 2]],
      [Seller, [2, 4]],
      [Owner, [2]],
    ],
  );

  await hold({
    title: "Choose a name for the newsletter",
    proposals: ["The Dibber", "Plot Lines", "Notes from the Shed"],
    method: "Ranked",
    closesAt: time + 12 * DAY,
    roll: rollOf([First, Second, Third]),
    open: true,
  });

  const draft = await hold({
    title: "Adopt the new rules on bonfires",
    description: "Bonfires would be allowed from October to March, after four in the afternoon.",
    proposals: ["Adopt them", "Keep the present rules"],
  });
  await send(hall, planAmendBallot(hall, { account: Chair, ballot: draft, roll: rollOf([First, Second, Third]) }));
}
