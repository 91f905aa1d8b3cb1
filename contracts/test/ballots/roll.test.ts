import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, getAddress, maxUint96, toHex, zeroAddress } from "viem";
import { buildRoll, entryOf, PAGE_SIZE } from "../../scripts/voting.ts";
import { ann, ballots, bob, cy, draftBallot, equalWeights, weighted } from "../support/ballots.ts";
import { enlist, reverts, send } from "../support/chain.ts";

const member = (number, weight = 1n) => ({ address: getAddress(toHex(0x10000 + number, { size: 20 })), weight });
const entries = (...voters) => concat(voters.map(entryOf));
const TWO_PAGES = buildRoll(Array.from({ length: PAGE_SIZE + 3 }, (_, i) => member(i, 2n)));
const SIZE = TWO_PAGES.voters.length;

async function halfPublished() {
  const ballot = await draftBallot();
  const first = await ballot.chairs("publishRollPage", SIZE, 0, 0, TWO_PAGES.pages[0]);
  return { ...ballot, first, page: (...args) => ballot.chairs("publishRollPage", ...args) };
}

const voteAs = async (ballot, roll, { address }) =>
  send(await enlist(address), ballots, "vote", [ballot.id, roll.membership(address), 1n]);

describe("Ballots.publishRollPage", () => {
  it("publishes the list, and works out its root and total weight itself", async () => {
    const ballot = await draftBallot({ voters: weighted(5n, 6n, 7n) });
    const receipt = await ballot.chairs("publishRollPage", 3, 18, 0, ballot.roll.pages[0]);

    assert.partialDeepStrictEqual(receipt.event("RollPagePublished"), { page: 0n, entries: ballot.roll.pages[0] });
    assert.deepEqual((await ballot.read()).roll, { size: 3, published: 3, weightDecimals: 18, totalWeight: 18n });
    assert.deepEqual(await ballots.read.getRollPages([ballot.id]), [
      { root: ballot.roll.root(0), lastVoter: ballot.roll.voters[2].address, publishedBlock: receipt.block },
    ]);
  });

  describe("given a roll of two pages", () => {
    it("opens only after both, and admits the voters at each edge", async () => {
      const ballot = await halfPublished();
      await reverts(ballot.chairs("open"), "RollIncomplete", PAGE_SIZE, SIZE);
      const second = await ballot.page(SIZE, 0, 1, TWO_PAGES.pages[1]);
      await ballot.chairs("open");

      for (const index of [0, PAGE_SIZE - 1, PAGE_SIZE, SIZE - 1])
        await voteAs(ballot, TWO_PAGES, TWO_PAGES.voters[index]);
      const { roll, turnout } = await ballot.read();
      assert.deepEqual([roll.totalWeight, turnout], [2n * BigInt(SIZE), 8n]);
      const pages = await ballots.read.getRollPages([ballot.id]);
      assert.deepEqual(
        pages.map(({ publishedBlock }) => publishedBlock),
        [ballot.first.block, second.block],
      );
    });

    it("refuses a page out of turn, of another roll, or that repeats a voter of the first", async () => {
      const ballot = await halfPublished();
      const rest = TWO_PAGES.pages[1];
      await reverts(ballot.page(SIZE, 0, 2, rest), "UnexpectedRollPage", 2n);
      await reverts(ballot.page(SIZE + 1, 0, 1, rest), "UnexpectedRollPage", 1n);
      await reverts(ballot.page(SIZE, 1, 1, rest), "UnexpectedRollPage", 1n);
      const repeated = member(PAGE_SIZE - 1);
      await reverts(
        ballot.page(SIZE, 0, 1, entries(repeated, member(SIZE), member(SIZE + 1))),
        "VoterOutOfOrder",
        repeated.address,
      );

      await ballot.page(SIZE, 0, 1, rest);
      await reverts(ballot.page(SIZE, 0, 2, "0x"), "UnexpectedRollPage", 2n);
    });

    it("forgets both when a shorter roll replaces it", async () => {
      const ballot = await halfPublished();
      await ballot.page(SIZE, 0, 1, TWO_PAGES.pages[1]);
      await ballot.publish();
      await ballot.chairs("open");

      for (const index of [0, SIZE - 1]) await reverts(voteAs(ballot, TWO_PAGES, TWO_PAGES.voters[index]), "NotOnRoll");
      await ballot.vote(ann, 1);
      assert.deepEqual((await ballot.read()).roll, { size: 3, published: 3, weightDecimals: 0, totalWeight: 3n });
    });
  });

  it("lets the chair strike a voter off by publishing again", async () => {
    const ballot = await draftBallot({ voters: equalWeights(ann, bob, cy) });
    await ballot.publish();
    await ballot.publish(buildRoll(equalWeights(ann, bob)));
    await ballot.chairs("open");
    await reverts(ballot.vote(cy, 1), "NotOnRoll");
  });

  it("takes the largest total weight, and counts it", async () => {
    const ballot = await draftBallot({ voters: weighted(maxUint96 - 1n, 1n) });
    await ballot.publish();
    await ballot.chairs("open");
    for (const voter of [ann, bob]) await ballot.vote(voter, 1);
    assert.deepEqual((await ballot.read()).tallies, [0n, maxUint96, 0n, 0n]);
  });

  describe("refuses", () => {
    const a = member(1);
    const b = member(2);
    for (const [what, args, ...error] of [
      ["a roll of nobody", [0, 0, 0, "0x"], "InvalidRollSize", 0n],
      ["a roll of 100,001", [100_001, 0, 0, "0x"], "InvalidRollSize", 100_001n],
      ["a short first page of a roll of 100,000", [100_000, 0, 0, entries(a)], "WrongRollPageLength", 32n, 65_536n],
      ["more entries than announced", [1, 0, 0, entries(a, b)], "WrongRollPageLength", 64n, 32n],
      ["19 decimals", [1, 19, 0, entries(a)], "InvalidWeightDecimals", 19],
      ["a second page before the first", [0, 0, 1, "0x"], "UnexpectedRollPage", 1n],
      ["a voter listed twice", [2, 0, 0, entries(a, member(1, 5n))], "VoterOutOfOrder", a.address],
      ["voters out of order", [2, 0, 0, entries(b, a)], "VoterOutOfOrder", a.address],
      ["the zero address", [1, 0, 0, entries({ address: zeroAddress, weight: 1n })], "VoterOutOfOrder", zeroAddress],
      ["a weight of zero", [2, 0, 0, entries(a, member(2, 0n))], "ZeroWeight", b.address],
      ["a total weight of 2^96", [2, 0, 0, entries(a, member(2, maxUint96))], "TotalWeightTooHigh", maxUint96 + 1n],
    ]) {
      it(what, async () => reverts((await draftBallot()).chairs("publishRollPage", ...args), ...error));
    }
  });
});
