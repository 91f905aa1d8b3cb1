import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint256 } from "viem";
import { newAccounts, reverts, simulate, unusedAddress, walkBack } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  disputedAgreement,
  escrow,
  first,
  openAgreement,
  Status,
  stranger,
} from "../support/escrow.ts";
import { newPuppet } from "../support/mocks.ts";

describe("Escrow views", () => {
  async function three() {
    const [account] = await newAccounts(1);
    const deals = [
      await openAgreement({ first: account }),
      await activeAgreement({ second: account }),
      await disputedAgreement({ arbitrator: account }),
    ];
    await openAgreement();
    return { account, ids: deals.map(({ id }) => id) };
  }
  const find = (...args) => escrow.read.findAgreements(args);

  it("find an account's agreements in any role, and by status", async () => {
    const { account, ids } = await three();
    assert.deepEqual(await find([account], Status.None, 0n, maxUint256), ids);
    assert.deepEqual(await find([unusedAddress(), account], Status.Active, 0n, maxUint256), [ids[1]]);
    assert.deepEqual(await find([], Status.Open, ids[0], maxUint256), [ids[0], ids[2] + 1n]);
  });

  it("search only the ids asked for", async () => {
    const { ids } = await three();
    assert.deepEqual(await find([], Status.None, ids[0], 2n), ids.slice(0, 2));
    assert.deepEqual(await find([], Status.None, ids[0], 0n), []);
    assert.deepEqual(await find([], Status.None, maxUint256, maxUint256), []);
  });

  it("read several agreements in the order asked", async () => {
    const { ids } = await three();
    const found = await escrow.read.getAgreements([ids.toReversed()]);
    assert.deepEqual(
      found.map(({ status }) => status),
      [Status.Disputed, Status.Active, Status.Open],
    );
  });

  it("refuse an id that is not in use", async () => {
    const id = (await escrow.read.agreementCount()) + 1n;
    await reverts(simulate(first, escrow, "getAgreement", [id]), "UnknownAgreement", id);
    await reverts(simulate(first, escrow, "creditOf", [id, first]), "UnknownAgreement", id);
  });

  it("lead from the last block back through every event", async () => {
    const payee = await newPuppet();
    const deal = await openAgreement({ second: payee.address });
    await deal.deposit(first);
    await deal.call(first, "refund");
    await openAgreement();
    await deal.deposit(first);
    await deal.deposit(payee.address);
    await deal.call(first, "offer", 1000n, 0n, 4e9);
    await deal.call(first, "withdrawOffer");
    await deal.call(first, "release", 1n);
    await deal.call(first, "dispute");
    await deal.call(first, "submitEvidence", "A receipt");
    await payee.behave("Refuse");
    await deal.call(arbitrator, "rule", 1n, 1n);
    await deal.call(payee.address, "withdrawCredit", stranger);

    assert.deepEqual(await walkBack(escrow, (await deal.read()).lastBlock, ({ args }) => args.previousBlock ?? 0), [
      ...["AgreementCreated", "Deposited", "Refunded", "Deposited", "Deposited", "Offered", "OfferWithdrawn"],
      ...["Released", "Disputed", "EvidenceSubmitted", "Closed", "Credited", "CreditWithdrawn"],
    ]);
  });
});
