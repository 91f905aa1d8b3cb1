import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { alice, bruno, destroyedBank, fundedBank, owner, passerby } from "../support/bank.ts";
import { failureOf, reverts, simulate, skipTo, transact, writesOf } from "../support/chain.ts";

const OK = "goes through";
const EMPTY = "InsufficientBalance";
const NOT_OWNER = "OwnableUnauthorizedAccount";

const CALLS = {
  deposit: [[], 1n],
  withdraw: [[1n]],
  withdrawTo: [[bruno, 1n]],
  transfer: [[bruno, 1n, ""]],
  returnBalance: [[alice]],
  destroy: [[]],
  sweep: [[]],
  transferOwnership: [[bruno]],
  acceptOwnership: [[]],
};

// A row is the outcome for the owner, a depositor and a passer-by.
const anyone = (outcome) => Array(3).fill(outcome);
const ownerOnly = (outcome) => [outcome, NOT_OWNER, NOT_OWNER];

const RUNNING = {
  deposit: anyone(OK),
  withdraw: [OK, OK, EMPTY],
  withdrawTo: [OK, OK, EMPTY],
  transfer: [OK, OK, EMPTY],
  returnBalance: anyone("NotDestroyed"),
  destroy: ownerOnly(OK),
  sweep: ownerOnly("NotDestroyed"),
  transferOwnership: ownerOnly(OK),
  acceptOwnership: anyone(NOT_OWNER),
};
const DESTROYED = {
  ...RUNNING,
  deposit: anyone("AlreadyDestroyed"),
  withdraw: [EMPTY, OK, EMPTY],
  withdrawTo: [EMPTY, OK, EMPTY],
  transfer: anyone("AlreadyDestroyed"),
  returnBalance: anyone(OK),
  destroy: ownerOnly("AlreadyDestroyed"),
  sweep: ownerOnly("ClaimPeriodRunning"),
};
const SWEPT = {
  ...DESTROYED,
  withdraw: anyone("AlreadySwept"),
  withdrawTo: anyone("AlreadySwept"),
  returnBalance: anyone("AlreadySwept"),
  sweep: ownerOnly("AlreadySwept"),
};

async function pastClaims() {
  const bank = await destroyedBank();
  await skipTo(bank.claimsEndAt);
  return bank;
}

async function swept() {
  const bank = await pastClaims();
  await bank.call(owner, "sweep");
  return bank;
}

const STATES = {
  running: [fundedBank, RUNNING],
  "in its claim period": [destroyedBank, DESTROYED],
  "past its claim period": [pastClaims, { ...DESTROYED, sweep: ownerOnly(OK) }],
  swept: [swept, SWEPT],
  "destroyed with no claim period": [() => destroyedBank({ claimDays: 0 }), SWEPT],
};

describe("Bank: every call, by every role, when the bank is", () => {
  for (const [state, [start, expected]] of Object.entries(STATES)) {
    it(state, async () => {
      const bank = await start();
      const table = {};
      for (const [name, [args, value]] of Object.entries(CALLS)) {
        table[name] = [];
        for (const from of [owner, alice, passerby])
          table[name].push((await failureOf(simulate(from, bank, name, args, value)))[0] ?? OK);
      }
      assert.deepEqual(table, expected);

      const [plainEther = OK] = await failureOf(transact(alice, bank.address, "0x", { value: 1n }));
      assert.equal(plainEther, expected.deposit[1]);
      await reverts(bank.call(owner, "renounceOwnership"), "OwnerNeeded");
    });
  }

  it("(the table leaves out no call)", async () =>
    assert.deepEqual(writesOf(await fundedBank()), Object.keys(CALLS).sort()));
});
