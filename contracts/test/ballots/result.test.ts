import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  ann,
  BallotStatus,
  bob,
  cy,
  Method,
  Outcome,
  openBallot,
  proposals,
  tomorrow,
  weighted,
} from "../support/ballots.ts";
import { skipTo } from "../support/chain.ts";

const VOTERS = [ann, bob, cy];
const standing = async (ballot) => {
  const { status, outcome, winners } = await ballot.read();
  return [status, outcome, winners];
};
const STILL_OPEN = [BallotStatus.Open, Outcome.None, []];

describe("A closed ballot's result is", () => {
  const approval = { method: Method.Approval };
  const ranked = { method: Method.Ranked };
  for (const [what, settings, votes, outcome, winners = []] of [
    ["the proposal with most votes", {}, [[2], [1], [2]], "Winner", [2]],
    ["the last of 32 proposals, if it leads", { wording: { proposals: proposals(32) } }, [[32]], "Winner", [32]],
    [
      "the proposal with most weight, not most voters",
      { voters: weighted(1n, 1n, 3n) },
      [[1], [1], [3]],
      "Winner",
      [3],
    ],
    ["the leader, though two others tie behind it", { voters: weighted(1n, 1n, 2n) }, [[1], [2], [3]], "Winner", [3]],
    ["the proposal with most approvals", approval, [[1, 2], [2, 3], [2]], "Winner", [2]],
    ["a proposal with one vote against two abstentions", {}, [[], [], [1]], "Winner", [1]],
    ["a tie that names both, not the first proposal", {}, [[3], [1]], "Tie", [1, 3]],
    ["a tie among all three", approval, [[3, 2, 1]], "Tie", [1, 2, 3]],
    ["no votes, when nobody voted", {}, [], "NoVotes"],
    ["no votes, when nobody voted on a ballot with a quorum", { quorum: 2n }, [], "NoVotes"],
    ["no votes, when all abstained", {}, [[], []], "NoVotes"],
    ["no quorum, one short of it", { quorum: 3n }, [[1], [1]], "NoQuorum"],
    ["a winner, when an abstention makes up the quorum", { quorum: 3n }, [[1], [1], []], "Winner", [1]],
    ["left to a runoff, for rankings", ranked, [[1, 2], [2]], "Runoff"],
    ["no quorum, for too few rankings", { ...ranked, quorum: 2n }, [[1, 2]], "NoQuorum"],
    ["no votes, for a ranked ballot of abstentions", ranked, [[]], "NoVotes"],
  ]) {
    it(what, async () => {
      const ballot = await openBallot(settings);
      for (const [i, numbers] of votes.entries()) await ballot.vote(VOTERS[i], ...numbers);
      assert.deepEqual(await standing(ballot), STILL_OPEN);
      await ballot.chairs("close");
      assert.deepEqual(await standing(ballot), [BallotStatus.Closed, Outcome[outcome], winners]);
    });
  }
});

describe("A ballot with a closing time", () => {
  const WON = [BallotStatus.Closed, Outcome.Winner, [2]];

  it("closes by itself at that time, to the second", async () => {
    const closesAt = await tomorrow();
    const ballot = await openBallot({ closesAt });
    await ballot.vote(ann, 2);
    await skipTo(closesAt - 1);
    assert.deepEqual(await standing(ballot), STILL_OPEN);
    await skipTo(closesAt);
    assert.deepEqual(await standing(ballot), WON);
  });

  for (const [changeable, expected] of [
    [false, WON],
    [true, STILL_OPEN],
  ]) {
    it(`${changeable ? "stays open" : "closes"} when all have voted, if votes ${changeable ? "can" : "cannot"} change`, async () => {
      const ballot = await openBallot({ closesAt: await tomorrow(), changeable });
      for (const voter of VOTERS) await ballot.vote(voter, 2);
      assert.deepEqual(await standing(ballot), expected);
    });
  }

  it("that was cancelled has no result after that time", async () => {
    const closesAt = await tomorrow();
    const ballot = await openBallot({ closesAt });
    await ballot.chairs("cancel");
    await skipTo(closesAt);
    assert.deepEqual(await standing(ballot), [BallotStatus.Cancelled, Outcome.None, []]);
  });
});
