import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { alice, bruno, fundedBank, newBank, passerby } from "../support/bank.ts";
import { encode, errorIn, moves, node, reverts, transact, walkBack } from "../support/chain.ts";
import { newPuppet } from "../support/mocks.ts";
import { newSafe } from "../support/safe.ts";

describe("Bank.deposit", () => {
  it("adds to the caller's balance, as does plain ether", async () => {
    const bank = await newBank();
    const first = await bank.deposit(alice, 100n);
    const second = await transact(alice, bank.address, "0x", { value: 11n });

    assert.deepEqual(first.event("Deposited"), { account: alice, amount: 100n, previousBlock: 0 });
    assert.deepEqual(second.event("Deposited"), { account: alice, amount: 11n, previousBlock: first.block });
    assert.deepEqual(await bank.balances(alice, bruno), [111n, 0n]);
  });

  it("refuses nothing", async () => reverts((await newBank()).deposit(alice, 0n), "ZeroAmount"));

  it("refuses a balance too large to store, rather than cut it", async () => {
    const bank = await newBank();
    const whale = (await newPuppet()).address;
    await node.setBalance({ address: whale, value: 2n ** 217n });
    await bank.deposit(whale, 2n ** 216n - 1n);
    await reverts(bank.deposit(whale, 1n), "SafeCastOverflowedUintDowncast", 216, 2n ** 216n);
  });
});

describe("Bank.withdraw", () => {
  it("pays any depositor part or all of their own balance, and no more", async () => {
    const bank = await fundedBank();
    const receipt = await moves(
      () => bank.call(alice, "withdraw", 30n),
      [
        [alice, 30n],
        [bank.address, -30n],
      ],
    );
    assert.partialDeepStrictEqual(receipt.event("Withdrawn"), { account: alice, to: alice, amount: 30n });
    await reverts(bank.call(alice, "withdraw", 71n), "InsufficientBalance", 70n, 71n);
    await moves(() => bank.call(alice, "withdraw", 70n), [[alice, 70n]]);
    assert.deepEqual(await bank.balances(alice, bruno), [0n, 20n]);
  });

  it("refuses nothing", async () => reverts((await fundedBank()).call(alice, "withdraw", 0n), "ZeroAmount"));

  it("pays a Safe", async () => {
    const bank = await newBank();
    const safe = await newSafe();
    await safe.send(bank, undefined, [], 50n);
    await moves(() => safe.send(bank, "withdraw", [50n]), [[safe.address, 50n]]);
  });

  it("pays once to a depositor who calls back for more", async () => {
    const bank = await fundedBank();
    const thief = await newPuppet();
    await bank.deposit(thief.address, 10n);
    await thief.behave("CallBack", { target: bank.address, data: encode(bank, "withdraw", [10n]) });
    const receipt = await moves(() => bank.call(thief.address, "withdraw", 10n), [[bank.address, -10n]]);
    assert.equal(errorIn(receipt.event("CalledBack").answer).errorName, "InsufficientBalance");
  });

  it("keeps the balance of an account that refuses ether, which can withdraw it elsewhere", async () => {
    const bank = await newBank();
    const { address } = await newPuppet("Refuse");
    await bank.deposit(address, 10n);
    await reverts(bank.call(address, "withdraw", 10n), "EtherRefused", address);
    const receipt = await moves(() => bank.call(address, "withdrawTo", passerby, 10n), [[passerby, 10n]]);
    assert.partialDeepStrictEqual(receipt.event("Withdrawn"), { account: address, to: passerby, amount: 10n });
    assert.deepEqual(await bank.balances(address), [0n]);
  });

  it("sends nothing to the zero address or the bank itself", async () => {
    const bank = await fundedBank();
    for (const to of [zeroAddress, bank.address])
      await reverts(bank.call(alice, "withdrawTo", to, 1n), "InvalidRecipient", to);
  });
});

describe("Bank.transfer", () => {
  it("moves a balance with its note, and no ether", async () => {
    const bank = await fundedBank();
    const note = "é".repeat(100);
    const receipt = await moves(
      () => bank.call(alice, "transfer", bruno, 60n, note),
      [
        [bank.address, 0n],
        [bruno, 0n],
      ],
    );
    assert.partialDeepStrictEqual(receipt.event("Transferred"), { from: alice, to: bruno, amount: 60n, note });
    assert.deepEqual(await bank.balances(alice, bruno), [40n, 80n]);
  });

  it("refuses the zero address, the bank itself and the sender", async () => {
    const bank = await fundedBank();
    for (const to of [zeroAddress, bank.address, alice])
      await reverts(bank.call(alice, "transfer", to, 1n, ""), "InvalidRecipient", to);
  });

  for (const [what, amount, note, ...error] of [
    ["nothing", 0n, "", "ZeroAmount"],
    ["more than the balance", 101n, "", "InsufficientBalance", 100n, 101n],
    ["a note of 201 bytes", 1n, "x".repeat(201), "TextTooLong", 201n, 200n],
  ]) {
    it(`refuses ${what}`, async () =>
      reverts((await fundedBank()).call(alice, "transfer", bruno, amount, note), ...error));
  }
});

describe("A bank account's statement", () => {
  it("leads from its last block back through every event", async () => {
    const bank = await fundedBank();
    await bank.call(alice, "transfer", bruno, 1n, "");
    await bank.call(bruno, "withdraw", 1n);
    await bank.call(bruno, "transfer", alice, 1n, "");
    await bank.call(alice, "withdraw", 1n);

    const link = ({ args }) =>
      args.previousBlock ?? (args.from === alice ? args.fromPreviousBlock : args.toPreviousBlock);
    const statement = await walkBack(bank, await bank.read.lastBlockOf([alice]), link);
    assert.deepEqual(statement, ["Deposited", "Transferred", "Transferred", "Withdrawn"]);
  });
});
