import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { packChoices } from "../../scripts/voting.ts";
import {
  ann,
  BallotStatus,
  ballots,
  bob,
  cy,
  Method,
  openBallot,
  proposals,
  tomorrow,
  weighted,
} from "../support/ballots.ts";
import { at, now, reverts } from "../support/chain.ts";

const voters = weighted(1n, 10n, 100n);
const counted = async (ballot) => {
  const { voteCount, turnout, tallies } = await ballot.read();
  return { voteCount, turnout, tallies };
};
const ALL_32 = Array.from({ length: 32 }, (_, i) => 32 - i);

describe("Ballots.vote", () => {
  it("adds the voter's weight to one proposal, and marks them as having voted", async () => {
    const ballot = await openBallot({ voters });
    const receipt = await ballot.vote(bob, 3);

    assert.partialDeepStrictEqual(receipt.event("VoteCast"), { id: ballot.id, voter: bob, choices: 3n, weight: 10n });
    assert.deepEqual(await counted(ballot), { voteCount: 1, turnout: 10n, tallies: [0n, 0n, 0n, 10n] });
    const hasVoted = (voter) => ballots.read.hasVoted([ballot.id, ballot.roll.membership(voter).index]);
    assert.deepEqual([await hasVoted(ann), await hasVoted(bob)], [false, true]);
  });

  it("counts every approval in full", async () => {
    const ballot = await openBallot({ voters, method: Method.Approval });
    await ballot.vote(ann, 3, 1, 2);
    await ballot.vote(bob, 1, 3);
    assert.deepEqual(await counted(ballot), { voteCount: 2, turnout: 11n, tallies: [0n, 11n, 1n, 11n] });
  });

  it("takes approvals up to the cap", async () => {
    const ballot = await openBallot({ voters, method: Method.Approval, maxChoices: 2 });
    await reverts(ballot.vote(ann, 1, 2, 3), "InvalidChoices");
    await ballot.vote(ann, 1, 2);
    assert.deepEqual((await ballot.read()).tallies, [0n, 1n, 1n, 0n]);
  });

  it("counts a ranking's first preference, and stores the whole ranking", async () => {
    const ballot = await openBallot({ voters, method: Method.Ranked, wording: { proposals: proposals(32) } });
    await ballot.vote(cy, ...ALL_32);
    const { index } = ballot.roll.membership(cy);
    assert.deepEqual((await ballot.read()).tallies, [...Array(32).fill(0n), 100n]);
    assert.deepEqual(await ballots.read.getStoredVotes([ballot.id, 0, 3]), [
      { index, weight: 100n, time: await now(), choices: packChoices(...ALL_32) },
    ]);
  });

  for (const [name, method] of Object.entries(Method)) {
    describe(`by the ${name} method`, () => {
      it("counts an abstention toward turnout only", async () => {
        const ballot = await openBallot({ voters, method });
        await ballot.vote(bob);
        assert.deepEqual(await counted(ballot), { voteCount: 1, turnout: 10n, tallies: [10n, 0n, 0n, 0n] });
      });

      it("refuses a second vote", async () => {
        const ballot = await openBallot({ voters, method });
        await ballot.vote(ann, 1);
        await at((await now()) + 1);
        await reverts(ballot.vote(ann, 2), "AlreadyVoted");
      });

      it("refuses a proposal that does not exist, one named twice, and a gap", async () => {
        const ballot = await openBallot({ voters, method });
        for (const numbers of [[4], [255], [1, 4], [1, 1], [1, 2, 1], [0, 1], [1, 0, 2]]) {
          await reverts(ballot.vote(ann, ...numbers), "InvalidChoices");
        }
      });
    });
  }

  it("refuses two proposals in a single choice", async () =>
    reverts((await openBallot()).vote(ann, 1, 2), "InvalidChoices"));

  it("works until the second before the closing time", async () => {
    const closesAt = await tomorrow();
    const ballot = await openBallot({ closesAt });
    await at(closesAt - 1);
    await ballot.vote(ann, 1);
    assert.equal((await ballot.read()).status, BallotStatus.Open);
    await at(closesAt);
    await reverts(ballot.vote(bob, 1), "WrongBallotStatus", BallotStatus.Closed);
  });

  describe("when votes may be changed", () => {
    for (const [what, method, before, after, tallies] of [
      ["a single choice", Method.Single, [1], [2], [0n, 1n, 10n, 0n]],
      ["approvals", Method.Approval, [1, 2], [2, 3], [0n, 1n, 10n, 10n]],
      ["a ranking", Method.Ranked, [2, 1], [3, 2], [0n, 1n, 0n, 10n]],
      ["a vote with an abstention", Method.Single, [1], [], [10n, 1n, 0n, 0n]],
      ["an abstention with a vote", Method.Approval, [], [1], [0n, 11n, 0n, 0n]],
    ]) {
      it(`replaces ${what}, and counts the voter once`, async () => {
        const ballot = await openBallot({ voters, method, changeable: true });
        await ballot.vote(ann, 1);
        await ballot.vote(bob, ...before);
        await at((await now()) + 1);
        await ballot.vote(bob, ...after);
        assert.deepEqual(await counted(ballot), { voteCount: 2, turnout: 11n, tallies });
      });
    }

    it("takes back all of 32 approvals", async () => {
      const ballot = await openBallot({
        voters,
        method: Method.Approval,
        changeable: true,
        wording: { proposals: proposals(32) },
      });
      await ballot.vote(bob, ...ALL_32);
      await at((await now()) + 1);
      await ballot.vote(bob, 1);
      assert.deepEqual((await ballot.read()).tallies, [0n, 10n, ...Array(31).fill(0n)]);
    });

    it("refuses a change in the same second", async () => {
      const ballot = await openBallot({ changeable: true });
      await ballot.vote(ann, 1);
      await at(await now());
      await reverts(ballot.vote(ann, 2), "VoteNotLater");
    });
  });
});
