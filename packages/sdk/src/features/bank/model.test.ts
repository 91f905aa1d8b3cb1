import assert from "node:assert/strict";
import { test } from "node:test";
import { bankAbi } from "@guildhall/abi";
import * as fc from "fast-check";
import { encodeFunctionData, numberToHex } from "viem";
import { useChain } from "../../../test/chain.ts";
import { DAY, DEMO_ACCOUNTS, explainError } from "../../index.ts";
import * as sdk from "./index.ts";

const chain = await useChain();
const { hall, send } = chain;
const PEOPLE = [DEMO_ACCOUNTS.Owner, DEMO_ACCOUNTS.Buyer, DEMO_ACCOUNTS.Seller];

/** For each action: the contract call that it stands for, its plan, and what it does to a plain ledger. */
const ACTIONS = {
  deposit: {
    call: ({ amount }) => ({ functionName: "deposit", value: amount }),
    plan: ({ by, bank, amount }) => sdk.planBankDeposit(hall, { account: by, bank, amount }),
    apply: (ledger, { by, amount }) => (ledger[by] += amount),
  },
  withdraw: {
    call: ({ part }) => ({ functionName: "withdraw", args: [part] }),
    plan: ({ by, bank, part }) => sdk.planBankWithdrawal(hall, { account: by, bank, amount: part }),
    apply: (ledger, { by, part }) => (ledger[by] -= part),
  },
  transfer: {
    call: ({ other, part }) => ({ functionName: "transfer", args: [other, part, ""] }),
    plan: ({ by, bank, other, part }) => sdk.planBankTransfer(hall, { account: by, bank, to: other, amount: part }),
    apply: (ledger, { by, other, part }) =>
      Object.assign(ledger, { [by]: ledger[by] - part, [other]: ledger[other] + part }),
  },
  returnBalance: {
    call: ({ other }) => ({ functionName: "returnBalance", args: [other] }),
    plan: ({ by, bank, other }) => sdk.planReturnBalance(hall, { account: by, bank, depositor: other }),
    apply: (ledger, { other }) => (ledger[other] = 0n),
  },
  destroy: {
    call: () => ({ functionName: "destroy" }),
    plan: ({ by, bank }) => sdk.planDestroyBank(hall, { account: by, bank }),
    apply: (ledger, { by, claimDays }) => Object.assign(ledger, claimDays === 0 ? emptyLedger() : { [by]: 0n }),
  },
  sweep: {
    call: () => ({ functionName: "sweep" }),
    plan: ({ by, bank }) => sdk.planSweepBank(hall, { account: by, bank }),
    apply: (ledger) => Object.assign(ledger, emptyLedger()),
  },
  handOver: {
    call: ({ other }) => ({ functionName: "transferOwnership", args: [other] }),
    plan: ({ by, bank, other }) => sdk.planHandOverBank(hall, { account: by, bank, to: other }),
  },
  acceptHandover: {
    call: () => ({ functionName: "acceptOwnership" }),
    plan: ({ by, bank }) => sdk.planAcceptHandover(hall, { account: by, bank }),
  },
};

const emptyLedger = () => Object.fromEntries(PEOPLE.map((person) => [person, 0n]));

/** The name of the error that the contract gives at the latest block, if any. */
async function contractRefusal(action, move) {
  const { value = 0n, ...call } = ACTIONS[action].call(move);
  const data = encodeFunctionData({ abi: bankAbi, ...call });
  return chain.rpc("eth_call", { from: move.by, to: move.bank, data, value: numberToHex(value) }, "latest").then(
    () => undefined,
    (error) => explainError(error).code,
  );
}

/** Asks the SDK and the contract about every action for every person, and returns the moves on offer. */
async function compare(setting, ledger, { amount, share, neighbour }, seen) {
  const now = await chain.now();
  const views = await Promise.all(PEOPLE.map((person) => sdk.getBank(hall, { bank: setting.bank, account: person })));
  assert.deepEqual(Object.fromEntries(views.map(({ account, balance }) => [account, balance])), ledger);
  assert.equal(
    views[0].holdings,
    Object.values(ledger).reduce((sum, balance) => sum + balance),
  );

  const verdicts = views.flatMap((view) =>
    Object.keys(ACTIONS).map(async (action) => {
      const others = views.filter(
        (other) => other !== view && (action !== "handOver" || other.account !== view.nextOwner),
      );
      const other = others[neighbour % others.length];
      const move = { ...setting, by: view.account, other: other.account, amount, part: view.balance / share || 1n };
      // Whose balance goes back is what counts, and not who sends it.
      const withheld = sdk.bankRefusal(action === "returnBalance" ? other : view, action, now)?.code;
      const refused = await contractRefusal(action, move);
      seen.add(`${action} ${withheld ? "withheld" : "offered"}`);

      // The one exception: an emptied bank could change hands, but there is no power left to pass on.
      const pointless = view.status === "Swept" && /handover/i.test(action) && withheld === "AlreadySwept";
      const label = `${action} in a bank that is ${view.status}: the SDK says ${withheld}, the contract ${refused}`;
      if (!pointless) assert.equal(Boolean(withheld), Boolean(refused), label);
      return withheld ? [] : [{ action, move }];
    }),
  );
  return (await Promise.all(verdicts)).flat();
}

const turn = fc.record({
  pick: fc.nat(),
  amount: fc.bigInt(1n, 10n ** 18n),
  share: fc.constantFrom(1n, 2n, 7n),
  neighbour: fc.nat(1),
});

test("over random histories, what the SDK offers succeeds and what it withholds reverts", async () => {
  const seen = new Set();
  const history = async (claimDays, turns) => {
    const opened = await send(sdk.planNewBank(hall, { account: PEOPLE[0], name: "Model", claimDays }));
    const setting = { bank: sdk.newBankAddress(hall, opened), claimDays };
    const ledger = emptyLedger();

    for (const [position, choice] of turns.entries()) {
      // A bank gets a few turns to fill before anyone may destroy it.
      const offered = (await compare(setting, ledger, choice, seen)).filter(
        ({ action }) => action !== "destroy" || position > 3,
      );
      const { status, claimsEndAt } = await sdk.getBank(hall, { bank: setting.bank });
      if (status === "Swept") break;

      if (status === "Destroyed" && (await chain.now()) < claimsEndAt - DAY && choice.pick % 3 === 0) {
        await chain.rpc("evm_mine", claimsEndAt - 1);
        await compare(setting, ledger, choice, seen);
        await chain.rpc("evm_mine", claimsEndAt);
        continue;
      }
      const ending = offered.find(({ action }) => action === "destroy" || action === "sweep");
      const { action, move } = ending && choice.pick % 4 === 1 ? ending : offered[choice.pick % offered.length];
      await send(ACTIONS[action].plan(move));
      ACTIONS[action].apply?.(ledger, move);
      seen.add(`${action} sent`);
    }
  };
  const turns = fc.array(fc.noBias(turn), { minLength: 20, maxLength: 20 });
  await fc.assert(fc.asyncProperty(fc.constantFrom(0, 7, 365), turns, history), {
    seed: 6780,
    numRuns: Number(process.env.MODEL_RUNS ?? 8),
  });

  const everything = Object.keys(ACTIONS).flatMap((action) =>
    ["offered", "withheld", "sent"].map((how) => `${action} ${how}`),
  );
  assert.deepEqual([...seen].sort(), everything.sort());
});
