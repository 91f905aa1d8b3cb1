import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { slice, toHex } from "viem";
import { entryOf, leafOf } from "../../scripts/voting.ts";
import { ann, ballots, bob, cy, di, ed, equalWeights, openBallot, outsider, weighted } from "../support/ballots.ts";
import { reverts, send } from "../support/chain.ts";

const claim = (voter, ballot, membership) => send(voter, ballots, "vote", [ballot.id, membership, 1n]);
const voterWithEntry = (entry) => ({ address: slice(entry, 0, 20), weight: BigInt(slice(entry, 20)) });

describe("Ballots: proving a place on the roll", () => {
  for (const size of [1, 2, 3, 4, 5]) {
    it(`admits everyone on a roll of ${size}`, async () => {
      const voters = [ann, bob, cy, di, ed].slice(0, size);
      const ballot = await openBallot({ voters: equalWeights(...voters) });
      for (const voter of voters) await ballot.vote(voter, 1);
      assert.equal((await ballot.read()).voteCount, size);
    });
  }

  it("refuses a stranger who borrows a voter's proof", async () => {
    const ballot = await openBallot();
    await reverts(claim(outsider, ballot, ballot.roll.membership(ann)), "NotOnRoll");
  });

  for (const [what, change] of Object.entries({
    "more weight": ({ weight }) => ({ weight: weight + 1n }),
    "another place": ({ index }) => ({ index: index ^ 1 }),
    "the same place on a page that does not exist": ({ index }) => ({ index: index + 2048, proof: [] }),
    "a shortened proof": ({ proof }) => ({ proof: proof.slice(1) }),
  })) {
    it(`refuses a voter who claims ${what}`, async () => {
      const ballot = await openBallot({ voters: weighted(5n, 6n, 7n, 8n) });
      const membership = ballot.roll.membership(ann);
      await reverts(claim(ann, ballot, { ...membership, ...change(membership) }), "NotOnRoll");
    });
  }

  it("refuses a voter whom the chair hid inside a published entry", async () => {
    // The entry is itself the leaf of an unlisted voter, so the listed leaf could pass for their parent node.
    const hidden = { address: outsider, weight: 1_000_000n };
    const cover = voterWithEntry(leafOf(1, hidden));
    const ballot = await openBallot({ voters: [cover] });
    assert.equal(entryOf(cover), leafOf(1, hidden));
    const place = toHex(0, { size: 32 });

    await reverts(claim(outsider, ballot, { index: 1, weight: hidden.weight, proof: [place] }), "NotOnRoll");
  });
});
