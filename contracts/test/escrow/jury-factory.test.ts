import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { ballots } from "../support/ballots.ts";
import { addressOf, deploy, newAccounts, reverts, send } from "../support/chain.ts";
import { escrow, stranger } from "../support/escrow.ts";
import { ascending, juryFactory, newJury } from "../support/jury.ts";

const members = ascending(await newAccounts(16));
const form = (panel, threshold, name = "The elders") =>
  send(stranger, juryFactory, "newJury", [name, panel, threshold]);

describe("JuryFactory", () => {
  for (const [count, threshold] of [
    [3, 2],
    [4, 3],
    [15, 15],
  ]) {
    it(`forms and lists a jury of ${count} that needs ${threshold} votes`, async () => {
      const panel = members.slice(0, count);
      const position = await juryFactory.read.juryCount();
      const receipt = await form(panel, threshold);
      const { jury, ...formed } = receipt.event("JuryFormed");
      assert.deepEqual(formed, { by: stranger, name: "The elders" });
      assert.deepEqual(await juryFactory.read.getJuries([position, 9n]), [
        { jury, members: panel, threshold, formedBlock: receipt.block },
      ]);
      assert.deepEqual(await juryFactory.read.getJuries([position, 0n]), []);
      assert.deepEqual(await juryFactory.read.getJuries([position + 2n, 9n]), []);
    });
  }

  it("lists juries in the order they were formed", async () => {
    const position = await juryFactory.read.juryCount();
    const formed = [await newJury(members.slice(0, 3), 2), await newJury(members.slice(0, 3), 3)].map(addressOf);
    assert.deepEqual(
      (await juryFactory.read.getJuries([position, 2n])).map(({ jury }) => jury),
      formed,
    );
  });

  it("tells its own juries from look-alikes", async () => {
    const panel = members.slice(0, 3);
    const copy = addressOf(await deploy("Jury", [escrow.address, ballots.address, panel, 2]));
    assert.equal(await juryFactory.read.isJury([(await newJury(panel, 2)).address]), true);
    assert.equal(await juryFactory.read.isJury([copy]), false);
    assert.deepEqual(await juryFactory.read.getJury([copy]), { jury: copy, members: [], threshold: 0, formedBlock: 0 });
  });

  it("names the contracts that its juries serve", async () => {
    const { read } = await deploy("JuryFactory", [escrow.address, ballots.address]);
    assert.deepEqual([await read.escrow(), await read.ballots()], [addressOf(escrow), addressOf(ballots)]);
  });

  describe("refuses", () => {
    const [a, b, c, d] = members;
    for (const [what, panel, threshold, ...error] of [
      ["two members", [a, b], 2, "InvalidJurySize", 2n],
      ["sixteen members", members, 9, "InvalidJurySize", 16n],
      ["a threshold of half", [a, b, c, d], 2, "InvalidThreshold", 2, 4n],
      ["a threshold above the membership", [a, b, c], 4, "InvalidThreshold", 4, 3n],
      ["a member listed twice", [a, b, b], 2, "InvalidJuror", b],
      ["members out of order", [a, c, b], 2, "InvalidJuror", b],
      ["the zero address", [zeroAddress, a, b], 2, "InvalidJuror", zeroAddress],
      ["the escrow contract", ascending([a, b, escrow.address]), 2, "InvalidJuror", addressOf(escrow)],
    ]) {
      it(what, () => reverts(form(panel, threshold), ...error));
    }
    it("a blank name", () => reverts(form([a, b, c], 2, " "), "BlankText"));
  });
});
