import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { useChain } from "../../../test/chain.ts";
import { DAY, DEMO_ACCOUNTS } from "../../index.ts";
import * as released from "../../released/bank.ts";
import * as sdk from "./index.ts";

const { Owner, Buyer, Seller, Chair } = DEMO_ACCOUNTS;
const chain = await useChain();
const { hall, send } = chain;

async function openBank(name) {
  const bank = sdk.newBankAddress(hall, await send(sdk.planNewBank(hall, { account: Owner, name, claimDays: 7 })));
  await send(sdk.planBankDeposit(hall, { account: Buyer, bank, amount: 9n }));
  await send(sdk.planHandOverBank(hall, { account: Owner, bank, to: Seller }));
  return bank;
}
const bank = await openBank("Open");
const destroyed = await openBank("Destroyed");
await send(sdk.planDestroyBank(hall, { account: Owner, bank: destroyed }));
await chain.skipTime(7 * DAY);
const now = await chain.now();
const view = await sdk.getBank(hall, { bank, account: Buyer });

/** Each function's input, and the list that meant the same in 0.1.0. */
const CALLS = {
  getBank: [{ bank, account: Buyer }, bank, Buyer],
  listBanks: [{ account: Buyer }, Buyer],
  getBankName: [{ bank }, view],
  getStatement: [{ bank, account: Buyer }, view],
  findDepositors: [{ bank }, view],
  getBankTasks: [{ account: Buyer, now }, Buyer, now],
  planNewBank: [
    { account: Buyer, name: "A", claimDays: 9, owner: Chair },
    Buyer,
    { name: "A", claimDays: 9, owner: Chair },
  ],
  planBankDeposit: [{ account: Buyer, bank, amount: 1n }, Buyer, bank, 1n],
  planBankWithdrawal: [{ account: Buyer, bank, amount: 2n, to: Chair }, Buyer, bank, { amount: 2n, to: Chair }],
  planBankTransfer: [
    { account: Buyer, bank, to: Chair, amount: 3n, note: "Rent" },
    Buyer,
    bank,
    { to: Chair, amount: 3n, note: "Rent" },
  ],
  planReturnBalance: [{ account: Chair, bank: destroyed, depositor: Buyer }, Chair, destroyed, Buyer],
  planDestroyBank: [{ account: Owner, bank }, Owner, bank],
  planSweepBank: [{ account: Owner, bank: destroyed }, Owner, destroyed],
  planHandOverBank: [{ account: Owner, bank, to: Chair }, Owner, bank, Chair],
  planCancelHandover: [{ account: Owner, bank }, Owner, bank],
  planAcceptHandover: [{ account: Seller, bank }, Seller, bank],
};

test("every plan and read is in the table", () => {
  const names = Object.keys(sdk).filter((name) => /^(plan|get|list|find)/.test(name));
  assert.deepEqual(Object.keys(CALLS).sort(), names);
});

for (const [name, [input, ...list]] of Object.entries(CALLS)) {
  const call = new Map(Object.entries(sdk)).get(name);
  const releasedCall = new Map(Object.entries(released)).get(name);

  describe(name, () => {
    test("names a bad argument", async () => {
      await assert.rejects(call(input), { code: "InvalidInput", message: /must be a hall/ });
      await assert.rejects(call(hall, bank), { code: "InvalidInput", message: /object of named values/ });
      for (const field of Object.keys(input)) {
        await assert.rejects(call(hall, { ...input, [field]: true }), { name: "GuildhallError", field });
      }
    });

    test("answers the same for an address, for a bank that was read, and in the released form", async () => {
      const expected = await call(hall, input);
      if (input.bank) {
        const readForAnother = await sdk.getBank(hall, { bank: input.bank, account: Chair });
        assert.deepEqual(await call(hall, { ...input, bank: readForAnother }), expected);
      }
      assert.deepEqual(await releasedCall(hall, input), expected);
      assert.deepEqual(await releasedCall(hall, ...list), expected);
    });
  });
}

test("a reader who may yet have a balance is offered what a depositor can do", async () => {
  const offers = async (input) => {
    const read = await sdk.getBank(hall, input);
    return ["deposit", "transfer", "withdraw", "destroy", "sweep"].filter((action) => sdk.isOnOffer(read, action, now));
  };
  assert.deepEqual(await offers({ bank }), ["deposit", "transfer", "withdraw"]);
  assert.deepEqual(await offers({ bank: destroyed }), ["withdraw"]);
  assert.deepEqual(await offers({ bank, account: Chair }), ["deposit", "transfer", "withdraw"]);
  assert.deepEqual(await offers({ bank: destroyed, account: Chair }), []);
  assert.deepEqual(await offers({ bank: destroyed, account: Owner }), ["sweep"]);
});
