import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { addressOf, moves, newAccounts, reverts } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  escrow,
  first,
  openAgreement,
  PURCHASE,
  second,
  stranger,
} from "../support/escrow.ts";
import { newDollar, newPuppet } from "../support/mocks.ts";

/** A closed purchase whose seller could not take the 1,000. */
async function credited(mode = "Refuse", details = {}) {
  const seller = await newPuppet(mode, details);
  const deal = await activeAgreement({ ...PURCHASE, second: seller.address });
  await deal.call(first, "release", 1000n);
  assert.equal(await deal.creditOf(seller.address), 1000n);
  return { deal, seller };
}

describe("Escrow.namePayee", () => {
  it("sends each one's part of a ruling where they said", async () => {
    const deal = await activeAgreement({ feeBps: 1000 });
    const payees = await newAccounts(3);
    for (const [i, by] of [first, second, arbitrator].entries()) {
      const named = (await deal.call(by, "namePayee", payees[i])).event("PayeeNamed");
      assert.partialDeepStrictEqual(named, { id: deal.id, by, payee: payees[i] });
    }
    assert.deepEqual((await deal.details()).payees, payees);
    await moves(
      () => deal.call(arbitrator, "rule", 70n, 30n),
      [
        [payees[0], 630n],
        [payees[1], 270n],
        [payees[2], 100n],
        [first, 0n],
      ],
    );
  });

  it("holds for that account and that agreement alone, until another is named", async () => {
    const deal = await activeAgreement();
    const other = await activeAgreement();
    await deal.call(second, "namePayee", stranger);
    await moves(() => deal.call(first, "release", 1n), [[stranger, 1n]]);
    await moves(() => deal.call(second, "release", 1n), [[first, 1n]]);
    await moves(() => other.call(first, "release", 1n), [[second, 1n]]);
    await deal.call(second, "namePayee", second);
    await moves(() => deal.call(first, "release", 1n), [[second, 1n]]);
  });

  it("holds for a stake that is taken back", async () => {
    const deal = await openAgreement();
    await deal.call(first, "namePayee", stranger);
    await deal.deposit(first);
    await moves(() => deal.call(first, "refund"), [[stranger, 600n]]);
  });

  it("does not pass to a new arbitrator", async () => {
    const deal = await activeAgreement({ feeBps: 1000 });
    await deal.call(arbitrator, "namePayee", first);
    await deal.change({ arbitrator: stranger });
    await moves(
      () => deal.call(stranger, "complete", second),
      [
        [stranger, 100n],
        [first, 0n],
      ],
    );
  });

  it("gives the payee no say: a payout that fails is the credit of whoever named it", async () => {
    const { address } = await newPuppet("Refuse");
    const deal = await activeAgreement(PURCHASE);
    await deal.call(second, "namePayee", address);
    assert.partialDeepStrictEqual((await deal.call(first, "release", 300n)).event("Credited"), {
      account: second,
      amount: 300n,
    });
    await reverts(deal.call(address, "withdrawCredit", stranger), "NoCredit");
    await reverts(deal.call(address, "namePayee", stranger), "NotAParticipant", address);
    await moves(() => deal.call(second, "withdrawCredit", second), [[second, 300n]]);
  });

  it("refuses the zero address and the contract", async () => {
    const deal = await activeAgreement();
    for (const payee of [zeroAddress, addressOf(escrow)])
      await reverts(deal.call(first, "namePayee", payee), "InvalidAddress", payee);
  });
});

describe("Escrow.sendCredit", () => {
  it("lets anyone pay, once, a wallet that needs more gas than a payout gets", async () => {
    const { deal, seller } = await credited("Answer", { spend: 400_000n });
    const sendOn = () => deal.call(stranger, "sendCredit", seller.address);
    const receipt = await moves(sendOn, [
      [seller.address, 1000n],
      [stranger, 0n],
      [escrow.address, -1000n],
    ]);
    assert.partialDeepStrictEqual(receipt.event("CreditWithdrawn"), {
      id: deal.id,
      account: seller.address,
      to: seller.address,
      amount: 1000n,
    });
    await reverts(sendOn(), "NoCredit");
  });

  it("keeps the credit while its owner still refuses it", async () => {
    const { deal, seller } = await credited();
    await reverts(deal.call(stranger, "sendCredit", seller.address), "EtherRefused", seller.address);
    assert.equal(await deal.creditOf(seller.address), 1000n);
  });

  it("pays the payee that the owner names, even after the close", async () => {
    const { deal, seller } = await credited();
    await deal.call(seller.address, "namePayee", second);
    await moves(() => deal.call(stranger, "sendCredit", seller.address), [[second, 1000n]]);
  });

  it("pays a token once it lets the owner have it", async () => {
    const token = await newDollar();
    const deal = await activeAgreement({ ...PURCHASE, token });
    await token.block(second);
    await deal.call(first, "release", 1000n);
    await token.block(second, false);
    await moves(() => deal.call(stranger, "sendCredit", second), [[second, 1000n]], token);
  });
});
