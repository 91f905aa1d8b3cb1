import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { parseAbi } from "viem";
import { ann, BallotStatus, ballots, bob, cy, Outcome, openBallot, weighted } from "../support/ballots.ts";
import { encode, errorIn, reverts } from "../support/chain.ts";
import { newPuppet } from "../support/mocks.ts";

const CHAIR = { abi: parseAbi(["function onVotes(uint256, uint8)"]) };

async function chaired(rules = { threshold: 6n }) {
  const chair = await newPuppet("Record");
  const ballot = await openBallot({ by: chair.address, voters: weighted(5n, 4n, 1n), ...rules });
  const told = (receipt, decidedFor) =>
    assert.equal(receipt.event("Called").data, encode(CHAIR, "onVotes", [ballot.id, decidedFor]));
  return { chair, ballot, told };
}

describe("A ballot with a threshold", () => {
  for (const [how, cast] of Object.entries({
    direct: (ballot, voter, number) => ballot.vote(voter, number),
    signed: async (ballot, voter, number) => ballot.relay([await ballot.sign(voter, [number])]),
  })) {
    it(`tells its chair of each ${how} vote, and closes on the one that reaches it exactly`, async () => {
      const { ballot, told } = await chaired();
      told(await cast(ballot, ann, 2), 0);
      const receipt = await cast(ballot, cy, 2);
      told(receipt, 2);
      assert.equal(receipt.event("BallotClosed").id, ballot.id);
      assert.partialDeepStrictEqual(await ballot.read(), {
        status: BallotStatus.Closed,
        outcome: Outcome.Winner,
        winners: [2],
      });
    });

    it(`is the only kind whose chair hears of a ${how} vote`, async () => {
      const { ballot } = await chaired({});
      assert.deepEqual((await cast(ballot, ann, 2)).all("Called"), []);
      assert.equal((await ballot.read()).status, BallotStatus.Open);
    });
  }

  it("is undecided when its leader stays one short", async () => {
    const { ballot } = await chaired();
    await ballot.vote(ann, 1);
    await ballot.vote(bob, 2);
    await ballot.chairs("close");
    const { outcome, winners } = await ballot.read();
    assert.deepEqual([outcome, winners], [Outcome.Undecided, []]);
  });

  it("is already closed when its chair calls back", async () => {
    const { chair, ballot } = await chaired();
    await ballot.vote(ann, 1);
    await chair.behave("CallBack", { target: ballots.address, data: encode(ballots, "close", [ballot.id]) });
    const receipt = await ballot.vote(bob, 1);
    assert.equal(errorIn(receipt.event("CalledBack").answer).errorName, "WrongBallotStatus");
  });

  it("counts no vote that its chair refuses", async () => {
    const { chair, ballot } = await chaired();
    await chair.behave("Refuse");
    await reverts(ballot.vote(ann, 1), "(no reason)");
  });
});
