import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { alice, bankFactory, bruno, destroyedBank, newBank, owner, passerby } from "../support/bank.ts";
import { addressOf, DAY, deploy, reverts, send, simulate } from "../support/chain.ts";

describe("BankFactory", () => {
  for (const claimDays of [0, 7, 365]) {
    it(`opens and lists a bank with a claim period of ${claimDays} days`, async () => {
      const position = await bankFactory.read.bankCount();
      const { address: bank, opened, deposit } = await newBank({ claimDays });
      const { block } = await deposit(alice, 9n);

      assert.deepEqual(opened.event("BankOpened"), { bank, owner, by: passerby, claimDays, name: "Club funds" });
      assert.deepEqual(await bankFactory.read.getBanks([position, 9n, alice]), [
        {
          ...{ bank, owner, pendingOwner: zeroAddress, claimDays, destroyedAt: 0, claimsEndAt: 0n, sweptAt: 0 },
          ...{ holdings: 9n, openedBlock: opened.block, accountBalance: 9n, accountLastBlock: block },
        },
      ]);
    });
  }

  it("lists only the positions asked for", async () => {
    const position = await bankFactory.read.bankCount();
    const banks = [await newBank(), await newBank(), await newBank()].map(({ address }) => address);
    const listed = async (start, count) =>
      (await bankFactory.read.getBanks([start, count, alice])).map(({ bank }) => bank);
    assert.deepEqual([await listed(position, 2n), await listed(position + 4n, 2n)], [banks.slice(0, 2), []]);
  });

  it("shows a bank's destruction and its next owner", async () => {
    const bank = await destroyedBank();
    await bank.call(owner, "transferOwnership", bruno);
    assert.partialDeepStrictEqual(await bankFactory.read.getBank([bank.address, bruno]), {
      ...{ pendingOwner: bruno, destroyedAt: bank.claimsEndAt - 30 * DAY, claimsEndAt: BigInt(bank.claimsEndAt) },
      ...{ sweptAt: 0, holdings: 120n, accountBalance: 20n },
    });
  });

  it("tells its own banks from look-alikes", async () => {
    const copy = addressOf(await deploy("Bank", [owner, 30]));
    assert.equal(await bankFactory.read.isBank([(await newBank()).address]), true);
    assert.equal(await bankFactory.read.isBank([copy]), false);
    await reverts(simulate(alice, bankFactory, "getBank", [copy, alice]), "UnknownBank", copy);
  });

  for (const [what, args, ...error] of [
    ["a claim period of 1 day", ["Club", owner, 1], "InvalidClaimPeriod", 1],
    ["a claim period of 6 days", ["Club", owner, 6], "InvalidClaimPeriod", 6],
    ["a claim period of 366 days", ["Club", owner, 366], "InvalidClaimPeriod", 366],
    ["a bank with no owner", ["Club", zeroAddress, 30], "OwnableInvalidOwner", zeroAddress],
    ["a blank name", [" ", owner, 30], "BlankText"],
  ]) {
    it(`refuses ${what}`, () => reverts(send(passerby, bankFactory, "newBank", args), ...error));
  }
});
