import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  blankArguments,
  encode,
  errorIn,
  failureOf,
  holdings,
  leastGas,
  moves,
  node,
  send,
  skipTo,
  unusedAddress,
  writesOf,
} from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  disputedAgreement,
  escrow,
  first,
  PURCHASE,
  payout,
  second,
  stranger,
} from "../support/escrow.ts";
import { newPuppet, newQuirkyToken } from "../support/mocks.ts";

const HOSTILE = { reverts: "Refuse", "burns its gas": "BurnGas", "reverts with a flood of data": "FloodAndRefuse" };

describe("Escrow payouts in ether", () => {
  for (const [what, mode] of Object.entries(HOSTILE)) {
    describe(`when a payee ${what}`, () => {
      it("credit that payee, and pay the others at once", async () => {
        const { address } = await newPuppet(mode);
        const deal = await disputedAgreement({ first: address, feeBps: 1000 });
        const paid = [
          [address, 0n],
          [second, 270n],
          [arbitrator, 100n],
          [escrow.address, -370n],
        ];
        const receipt = await moves(() => deal.call(arbitrator, "rule", 70n, 30n), paid);

        assert.partialDeepStrictEqual(receipt.event("Credited"), { id: deal.id, account: address, amount: 630n });
        assert.deepEqual((await deal.read()).credits, [630n, 0n, 0n]);
        assert.ok(receipt.gasUsed < 320_000n, `the payee made it cost ${receipt.gasUsed} gas`);
      });
    });
  }

  it("pay a payee that answers with a flood of data, without copying it", async () => {
    const { address } = await newPuppet("Flood");
    const deal = await activeAgreement({ first: address });
    const receipt = await moves(() => deal.call(arbitrator, "complete", address), [[address, 1000n]]);
    assert.ok(receipt.gasUsed < 280_000n, `the payee made it cost ${receipt.gasUsed} gas`);
  });

  it("call nobody who gets nothing", async () => {
    const loser = await newPuppet("Record");
    const judge = await newPuppet("Record");
    const deal = await activeAgreement({ second: loser.address, arbitrator: judge.address });
    assert.deepEqual((await deal.call(judge.address, "complete", first)).names, ["Closed"]);
  });

  it("pay an address that has never been used", async () => {
    const seller = unusedAddress();
    const deal = await activeAgreement({ ...PURCHASE, second: seller });
    await moves(() => deal.call(first, "release", 1000n), [[seller, 1000n]]);
  });

  it("are not changed by ether that was forced into the contract", async () => {
    const deal = await activeAgreement();
    await node.setBalance({ address: escrow.address, value: (await holdings(escrow.address)) + 77n });
    await moves(() => deal.call(arbitrator, "complete", first), payout(1000n, 0n));
  });

  describe("whatever gas the sender gives", () => {
    it("either pay a slow wallet in full or revert, and never leave it a credit", async () => {
      const one = await newPuppet("Answer", { spend: 190_000n });
      const two = await newPuppet("Answer", { spend: 190_000n });
      const deal = await activeAgreement({ first: one.address, second: two.address });
      await skipTo(deal.deadline);
      const expire = (gas) => send(stranger, escrow, "expire", [deal.id], { gas });
      const least = await leastGas(expire);

      for (let gas = 60_000n; gas < least; gas += 40_000n)
        assert.equal((await failureOf(expire(gas)))[0], "NotEnoughGas");
      await moves(
        () => expire(least),
        [
          [one.address, 600n],
          [two.address, 400n],
        ],
      );
    });

    for (const [what, feeBps, payouts, name, ...args] of [
      ["one party", 0, 1n, "complete", first],
      ["one party and the arbitrator", 1000, 2n, "complete", first],
      ["one party and a panel of three", 1000, 4n, "ruleAsPanel", 1n, 0n, [stranger, stranger, stranger]],
    ]) {
      it(`ask for no more gas in hand than it takes to pay ${what}`, async () => {
        const deal = await activeAgreement({ feeBps });
        const gas = payouts * 260_000n + 100_000n;
        await send(arbitrator, escrow, name, [deal.id, ...args], { gas });
        assert.equal((await deal.read()).pot, 0n);
      });
    }

    for (const asset of ["ether", "a token"]) {
      it(`finish on the least gas that a simulation needed, though every payout in ${asset} then burns its gas`, async () => {
        const payees = [await newPuppet(), await newPuppet(), await newPuppet()];
        const [one, two, judge] = payees.map(({ address }) => address);
        const token = asset === "ether" ? undefined : await newQuirkyToken();
        const deal = await activeAgreement({ first: one, second: two, arbitrator: judge, feeBps: 1000, token });
        const rule = (gas) => send(judge, escrow, "rule", [deal.id, 1n, 2n], { gas });
        const least = await leastGas(rule);

        for (const payee of payees) await payee.behave("BurnGas");
        await token?.behave("BurnsGas");
        await rule(least);
        assert.deepEqual((await deal.read()).credits, [300n, 600n, 100n]);
      });
    }
  });

  describe("when a payee calls back", () => {
    // The calls of the annex are among these: the two contracts share one guard.
    for (const name of writesOf(escrow)) {
      it(`refuse its ${name}, and pay it once`, async () => {
        const payee = await newPuppet();
        const deal = await activeAgreement({ first: payee.address });
        await payee.behave("CallBack", {
          target: escrow.address,
          data: encode(escrow, name, blankArguments(escrow, name)),
        });

        const receipt = await moves(
          () => deal.call(second, "release", 100n),
          [
            [payee.address, 100n],
            [escrow.address, -100n],
          ],
        );
        assert.equal(errorIn(receipt.event("CalledBack").answer).errorName, "ReentrancyGuardReentrantCall");
      });
    }
  });
});
