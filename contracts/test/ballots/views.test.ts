import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint24, maxUint256, zeroAddress } from "viem";
import {
  ann,
  BallotStatus,
  ballots,
  bob,
  cy,
  di,
  draftBallot,
  ed,
  equalWeights,
  openBallot,
  RULES,
  WORDING,
} from "../support/ballots.ts";
import { newAccounts, reverts, simulate, walkBack } from "../support/chain.ts";

const history = async (ballot) =>
  walkBack(ballots, (await ballot.read()).lastBlock, ({ eventName, args }) =>
    eventName === "BallotCreated" ? 0 : args.previousBlock,
  );

describe("Ballots views", () => {
  const find = (...args) => ballots.read.findBallots(args);
  async function three() {
    const [by] = await newAccounts(1);
    return { by, ids: [await draftBallot({ by }), await openBallot({ by }), await openBallot()].map(({ id }) => id) };
  }

  it("find ballots by chair and by status", async () => {
    const { by, ids } = await three();
    assert.deepEqual(await find(by, BallotStatus.None, 0n, maxUint256), ids.slice(0, 2));
    assert.deepEqual(await find(by, BallotStatus.Open, 0n, maxUint256), [ids[1]]);
    assert.deepEqual(await find(zeroAddress, BallotStatus.Open, ids[0], maxUint256), ids.slice(1));
  });

  it("search only the ids asked for", async () => {
    const { ids } = await three();
    assert.deepEqual(await find(zeroAddress, BallotStatus.None, ids[0], 2n), ids.slice(0, 2));
    assert.deepEqual(await find(zeroAddress, BallotStatus.None, ids[2], 9n), [ids[2]]);
    assert.deepEqual(await find(zeroAddress, BallotStatus.None, 0n, 2n), [1n]);
    assert.deepEqual(await find(zeroAddress, BallotStatus.None, maxUint256, maxUint256), []);
  });

  it("read several ballots in the order asked", async () => {
    const ids = (await three()).ids.toReversed();
    assert.deepEqual(
      (await ballots.read.getBallots([ids])).map(({ id }) => id),
      ids,
    );
  });

  it("refuse an id that is not in use", async () => {
    const id = (await ballots.read.ballotCount()) + 1n;
    for (const [name, ...args] of [["getBallot"], ["getRollPages"], ["hasVoted", 0], ["getStoredVotes", 0, 1]]) {
      await reverts(simulate(ann, ballots, name, [id, ...args]), "UnknownBallot", id);
    }
  });

  it("page through stored votes, leaving out those who have not voted", async () => {
    const ballot = await openBallot({ voters: equalWeights(ann, bob, cy, di, ed), changeable: true });
    for (const index of [4, 0, 2, 3]) await ballot.vote(ballot.roll.voters[index].address, 1);
    const places = async (from, count) =>
      (await ballots.read.getStoredVotes([ballot.id, from, count])).map(({ index }) => index);

    assert.deepEqual([await places(0, 3), await places(1, 1), await places(3, maxUint24)], [[0, 2], [], [3, 4]]);
    assert.deepEqual(await places(maxUint24, maxUint24), []);
  });

  it("have no stored votes where tallies are enough", async () => {
    const ballot = await openBallot();
    await ballot.vote(ann, 1);
    assert.deepEqual(await ballots.read.getStoredVotes([ballot.id, 0, 3]), []);
  });

  it("lead from the last block back through every event", async () => {
    const ballot = await draftBallot();
    await ballot.chairs("amend", WORDING, RULES);
    await ballot.publish();
    await ballot.chairs("open");
    await ballot.vote(ann, 1);
    await draftBallot();
    await ballot.relay([await ballot.sign(ann, [1]), await ballot.sign(bob, [1]), await ballot.sign(cy, [1])]);
    await ballot.chairs("close");

    assert.deepEqual(await history(ballot), [
      ...["BallotCreated", "BallotWorded", "BallotWorded", "RollPagePublished", "BallotOpened"],
      ...["VoteCast", "VoteCast", "VoteCast", "BallotClosed"],
    ]);
  });

  it("lead back from a cancellation", async () => {
    const ballot = await draftBallot();
    await ballot.chairs("cancel");
    assert.deepEqual(await history(ballot), ["BallotCreated", "BallotWorded", "BallotCancelled"]);
  });
});
