import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { addressOf, moves, reverts } from "../support/chain.ts";
import { activeAgreement, escrow, first, openAgreement, PURCHASE, stranger } from "../support/escrow.ts";
import { newPuppet } from "../support/mocks.ts";

async function credited() {
  const payee = await newPuppet("Refuse");
  const deal = await activeAgreement({ ...PURCHASE, second: payee.address });
  await deal.call(first, "release", 100n);
  await deal.call(first, "release", 200n);
  return { ...deal, payee, withdraw: (to) => deal.call(payee.address, "withdrawCredit", to) };
}

describe("Escrow.withdrawCredit", () => {
  it("sends all failed payouts to any address, once, and leaves the pot alone", async () => {
    const deal = await credited();
    const receipt = await moves(
      () => deal.withdraw(stranger),
      [
        [stranger, 300n],
        [escrow.address, -300n],
      ],
    );
    assert.partialDeepStrictEqual(receipt.event("CreditWithdrawn"), {
      account: deal.second,
      to: stranger,
      amount: 300n,
    });
    assert.equal((await deal.read()).pot, 700n);
    await reverts(deal.withdraw(stranger), "NoCredit");
  });

  it("works after the agreement has closed", async () => {
    const deal = await credited();
    await deal.call(first, "release", 700n);
    await moves(() => deal.withdraw(stranger), [[stranger, 1000n]]);
  });

  it("reaches a wallet that needs more gas than a payout gives", async () => {
    const deal = await credited();
    await deal.payee.behave("Answer", { spend: 1_000_000n });
    await moves(() => deal.withdraw(deal.second), [[deal.second, 300n]]);
  });

  it("keeps the credit when the address refuses it", async () => {
    const deal = await credited();
    await reverts(deal.withdraw(deal.second), "EtherRefused", deal.second);
    assert.equal(await deal.creditOf(deal.second), 300n);
  });

  it("refuses the zero address and the contract itself", async () => {
    const deal = await credited();
    for (const to of [zeroAddress, addressOf(escrow)]) await reverts(deal.withdraw(to), "InvalidAddress", to);
  });

  it("gives nothing to another account, or from another agreement", async () => {
    const deal = await credited();
    await reverts(deal.call(first, "withdrawCredit", first), "NoCredit");
    const other = await openAgreement({ second: deal.second });
    await reverts(other.call(deal.second, "withdrawCredit", stranger), "NoCredit");
  });
});
