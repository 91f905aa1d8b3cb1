import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint96, zeroAddress } from "viem";
import { addressOf, aside, at, moves, newAccounts, reverts } from "../support/chain.ts";
import { arbitrator, disputedAgreement, escrow, first, payout, stranger } from "../support/escrow.ts";

describe("Escrow.rule", () => {
  for (const [what, changes, shares, paid] of [
    ["splits 70/30 after the fee", { feeBps: 1000 }, [70n, 30n], payout(630n, 270n, 100n)],
    ["gives the odd wei to the second party", {}, [1n, 2n], payout(333n, 667n)],
    ["rounds the fee down", { firstStake: 599n, feeBps: 10 }, [0n, 1n], payout(0n, 999n)],
    ["splits a pot of one wei", { firstStake: 1n, secondStake: 0n, feeBps: 1000 }, [1n, 1n], payout(0n, 1n)],
    [
      "takes the largest stakes and shares",
      { firstStake: maxUint96, secondStake: maxUint96 },
      [maxUint96, maxUint96],
      payout(maxUint96, maxUint96),
    ],
  ]) {
    it(what, async () => {
      const deal = await disputedAgreement(changes);
      await moves(() => deal.call(arbitrator, "rule", ...shares), paid);
      await deal.isClosed("Ruled");
    });
  }

  it("applies to what is left when a release gets in ahead of it", async () => {
    const deal = await disputedAgreement({ feeBps: 1000 });
    await deal.call(first, "release", 500n);
    await moves(() => deal.call(arbitrator, "rule", 70n, 30n), payout(315n, 135n, 50n));
  });

  it("refuses two shares of zero", async () =>
    reverts((await disputedAgreement()).call(arbitrator, "rule", 0n, 0n), "NoShares"));

  it("works until the second before the deadline that the dispute set", async () => {
    const deal = await disputedAgreement({ rulingDays: 90 });
    await aside(async () => {
      await at(deal.deadline - 1);
      await moves(() => deal.call(arbitrator, "rule", 1n, 1n), payout(500n, 500n));
    });
    await at(deal.deadline);
    await reverts(deal.call(arbitrator, "rule", 1n, 1n), "DeadlinePassed", deal.deadline);
  });
});

describe("Escrow.ruleAsPanel", () => {
  const rule = async (panel) => (await disputedAgreement()).call(arbitrator, "ruleAsPanel", 1n, 0n, panel);

  it("shares the fee equally, and leaves what does not divide with the parties", async () => {
    const deal = await disputedAgreement({ feeBps: 1000 });
    const panel = await newAccounts(3);
    const paid = [[first, 901n], [arbitrator, 0n], [escrow.address, -1000n], ...panel.map((member) => [member, 33n])];
    const receipt = await moves(() => deal.call(arbitrator, "ruleAsPanel", 1n, 0n, panel), paid);
    assert.equal(receipt.event("Closed").fee, 99n);
  });

  it("refuses an empty panel", () => reverts(rule([]), "InvalidPanelSize", 0n));
  it("refuses a panel of 16", () => reverts(rule(Array(16).fill(stranger)), "InvalidPanelSize", 16n));
  it("refuses the zero address", () => reverts(rule([stranger, zeroAddress]), "InvalidAddress", zeroAddress));
  it("refuses the contract itself", () => reverts(rule([escrow.address]), "InvalidAddress", addressOf(escrow)));
});
