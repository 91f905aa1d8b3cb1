import { describe, it } from "node:test";
import { at, moves, reverts } from "../support/chain.ts";
import {
  activeAgreement,
  disputedAgreement,
  first,
  openAgreement,
  PURCHASE,
  payout,
  stranger,
} from "../support/escrow.ts";

const SILENT_BUYER = { ...PURCHASE, paysSecondAtDeadline: true, feeBps: 1000 };

async function halfPaid() {
  const deal = await openAgreement();
  await deal.deposit(first);
  return deal;
}

async function partlyReleased() {
  const deal = await activeAgreement();
  await deal.call(first, "release", 700n);
  return deal;
}

describe("Escrow.expire, sent by a stranger at the deadline and not a second before", () => {
  for (const [what, start, paid] of [
    ["returns both stakes, with no fee", () => activeAgreement({ feeBps: 1000 }), payout(600n, 400n)],
    ["returns what releases have left", partlyReleased, payout(0n, 300n)],
    ["returns the one stake of an Open agreement", halfPaid, payout(600n, 0n)],
    ["returns the stakes when the arbitrator is absent", () => disputedAgreement({ deadline: 0 }), payout(600n, 400n)],
    ["pays the seller of a silent buyer, if that was agreed", () => activeAgreement(SILENT_BUYER), payout(0n, 1000n)],
    ["does not pay that seller after a dispute", () => disputedAgreement(SILENT_BUYER), payout(1000n, 0n)],
    ["does not pay that seller if the buyer never paid", () => openAgreement(SILENT_BUYER), payout(0n, 0n)],
  ]) {
    it(what, async () => {
      const deal = await start();
      await at(deal.deadline - 1);
      await reverts(deal.call(stranger, "expire"), "DeadlineNotPassed", deal.deadline);
      await at(deal.deadline);
      await moves(() => deal.call(stranger, "expire"), paid);
      await deal.isClosed("Expired");
    });
  }
});
