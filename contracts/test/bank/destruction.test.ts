import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { alice, bruno, destroyedBank, fundedBank, newBank, owner, passerby } from "../support/bank.ts";
import { at, DAY, encode, errorIn, moves, node, now, reverts, skipTo } from "../support/chain.ts";
import { newPuppet } from "../support/mocks.ts";
import { newSafe } from "../support/safe.ts";

describe("Bank.destroy", () => {
  it("pays the owner only their own balance, and starts the claim period", async () => {
    const bank = await fundedBank({ claimDays: 7 });
    const receipt = await moves(
      () => bank.call(owner, "destroy"),
      [
        [owner, 5n],
        [bank.address, -5n],
      ],
    );

    assert.deepEqual(receipt.event("Destroyed"), { by: owner, claimsEndAt: BigInt((await now()) + 7 * DAY) });
    assert.equal(await bank.read.destroyedAt(), await now());
    assert.deepEqual(await bank.balances(owner, alice, bruno), [0n, 100n, 20n]);
  });

  it("works for an owner with no balance", async () => {
    const bank = await newBank();
    await bank.deposit(alice, 100n);
    await moves(() => bank.call(owner, "destroy"), [[bank.address, 0n]]);
  });

  it("with a claim period of zero, sends everything to the owner at once", async () => {
    const bank = await fundedBank({ claimDays: 0 });
    const receipt = await moves(
      () => bank.call(owner, "destroy"),
      [
        [owner, 125n],
        [bank.address, -125n],
      ],
    );
    assert.deepEqual(receipt.event("Swept"), { to: owner, amount: 125n });
    assert.deepEqual(await bank.balances(owner, alice, bruno), [0n, 0n, 0n]);
  });

  it("gives nothing more to an owner who calls back to sweep", async () => {
    const thief = await newPuppet();
    const bank = await fundedBank({ ownedBy: thief.address });
    await thief.behave("CallBack", { target: bank.address, data: encode(bank, "sweep") });
    const receipt = await moves(() => bank.call(thief.address, "destroy"), [[bank.address, -5n]]);
    assert.equal(errorIn(receipt.event("CalledBack").answer).errorName, "ClaimPeriodRunning");
  });
});

describe("Bank.returnBalance", () => {
  it("lets anyone send a depositor's whole balance to that depositor, once", async () => {
    const bank = await destroyedBank();
    await moves(
      () => bank.call(passerby, "returnBalance", alice),
      [
        [alice, 100n],
        [passerby, 0n],
      ],
    );
    await reverts(bank.call(passerby, "returnBalance", alice), "NothingToReturn", alice);
  });

  it("reaches a Safe", async () => {
    const bank = await fundedBank();
    const safe = await newSafe();
    await bank.call(alice, "transfer", safe.address, 40n, "");
    await bank.call(owner, "destroy");
    await moves(() => bank.call(passerby, "returnBalance", safe.address), [[safe.address, 40n]]);
  });
});

describe("Bank.sweep", () => {
  it("sends what nobody claimed to the owner when the claim period ends, and not a second before", async () => {
    const bank = await destroyedBank();
    await bank.call(bruno, "withdraw", 20n);
    await at(bank.claimsEndAt - 1);
    await reverts(bank.call(owner, "sweep"), "ClaimPeriodRunning", BigInt(bank.claimsEndAt));
    await at(bank.claimsEndAt);
    const receipt = await moves(
      () => bank.call(owner, "sweep"),
      [
        [owner, 100n],
        [bank.address, -100n],
      ],
    );

    assert.deepEqual(receipt.event("Swept"), { to: owner, amount: 100n });
    assert.deepEqual([await bank.read.sweptAt(), await bank.balances(alice)], [bank.claimsEndAt, [0n]]);
  });

  it("takes ether that was forced in, which no depositor could", async () => {
    const bank = await destroyedBank();
    await node.setBalance({ address: bank.address, value: 1000n });
    await reverts(bank.call(alice, "withdraw", 101n), "InsufficientBalance", 100n, 101n);
    await skipTo(bank.claimsEndAt);
    await moves(() => bank.call(owner, "sweep"), [[owner, 1000n]]);
  });

  it("leaves no old balance that ether forced in later could pay", async () => {
    const bank = await destroyedBank({ claimDays: 0 });
    await node.setBalance({ address: bank.address, value: 1000n });
    await reverts(bank.call(alice, "withdraw", 100n), "AlreadySwept");
  });

  it("of an empty bank makes no call to the owner", async () => {
    const { address } = await newPuppet("Refuse");
    const bank = await newBank({ claimDays: 0, ownedBy: address });
    assert.deepEqual((await bank.call(address, "destroy")).event("Swept"), { to: address, amount: 0n });
  });
});

describe("A bank's ownership", () => {
  it("passes only when the new owner accepts, and then with all its powers", async () => {
    const bank = await fundedBank();
    await bank.call(owner, "transferOwnership", bruno);
    await reverts(bank.call(bruno, "destroy"), "OwnableUnauthorizedAccount", bruno);
    await bank.call(bruno, "acceptOwnership");
    await reverts(bank.call(owner, "destroy"), "OwnableUnauthorizedAccount", owner);
    await moves(
      () => bank.call(bruno, "destroy"),
      [
        [bruno, 20n],
        [owner, 0n],
      ],
    );
  });
});
