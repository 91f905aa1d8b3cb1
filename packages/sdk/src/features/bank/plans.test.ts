import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEther as ether, zeroAddress } from "viem";
import { useChain } from "../../../test/chain.ts";
import { DAY, DEMO_ACCOUNTS } from "../../index.ts";
import { isoTime } from "../../words/figures.ts";
import {
  describeBank,
  findDepositors,
  getBank,
  getBankName,
  getBankTasks,
  listBanks,
  newBankAddress,
  planAcceptHandover,
  planBankDeposit,
  planBankTransfer,
  planBankWithdrawal,
  planCancelHandover,
  planDestroyBank,
  planHandOverBank,
  planNewBank,
  planReturnBalance,
  planSweepBank,
} from "./index.ts";

const { Owner, Buyer, Seller, Chair } = DEMO_ACCOUNTS;
const chain = await useChain();
const { hall, send } = chain;
const bank = (await listBanks(hall))[0].address;
await send(planBankDeposit(hall, { account: Buyer, bank, amount: ether("3") }));
await send(planBankDeposit(hall, { account: Owner, bank, amount: ether("1") }));

const balanceIn = async (address, account) => (await getBank(hall, { bank: address, account })).balance;
const tasksOf = async (account) =>
  (await getBankTasks(hall, { account, now: await chain.now() })).map(({ action }) => action);

/** What `account` gains from a plan, leaving aside any network fee that it pays. */
async function gain(account, plan) {
  const before = await chain.balanceOf(account);
  const { from, gasUsed, effectiveGasPrice } = await send(plan);
  const fee = from === account.toLowerCase() ? gasUsed * effectiveGasPrice : 0n;
  return (await chain.balanceOf(account)) - before + fee;
}

test("a depositor transfers, withdraws, and withdraws to another address", async () => {
  const transfer = await planBankTransfer(hall, { account: Buyer, bank, to: Seller, amount: ether("1") });
  assert.match(transfer.warnings.join(), /never used this bank/);
  await send(transfer);
  assert.deepEqual((await planBankTransfer(hall, { account: Buyer, bank, to: Seller, amount: 1n })).warnings, []);

  assert.equal(await gain(Seller, planBankWithdrawal(hall, { account: Seller, bank, amount: ether("1") })), ether("1"));
  assert.equal(await gain(Chair, planBankWithdrawal(hall, { account: Buyer, bank, amount: 7n, to: Chair })), 7n);
  assert.equal(await balanceIn(bank, Buyer), ether("2") - 7n);
  assert.equal(await chain.balanceOf(bank), ether("3") - 7n);
});

test("mistakes are refused before anything is sent, naming the field", async () => {
  const transfer = (input) => planBankTransfer(hall, { account: Buyer, bank, to: Seller, amount: 1n, ...input });
  const { escrow } = hall.config.contracts;
  const mistakes = [
    [() => planBankDeposit(hall, { account: Buyer, bank, amount: 0n }), "InvalidAmount", "amount"],
    [() => planBankDeposit(hall, { account: Buyer, bank: escrow, amount: 1n }), "UnknownBank"],
    [() => planBankWithdrawal(hall, { account: Buyer, bank, amount: ether("3") + 1n }), "InvalidAmount", "amount"],
    [() => planBankWithdrawal(hall, { account: Buyer, bank, amount: 1n, to: bank }), "InvalidAccount", "to"],
    [() => planBankWithdrawal(hall, { account: Seller, bank, amount: 1n }), "InsufficientBalance"],
    [() => transfer({ to: Buyer }), "InvalidRecipient", "to"],
    [() => transfer({ to: bank }), "InvalidRecipient", "to"],
    [() => transfer({ to: zeroAddress }), "InvalidAccount", "to"],
    [() => transfer({ to: escrow }), "InvalidAccount", "to"],
    [() => transfer({ note: "é".repeat(101) }), "InvalidText", "note"],
    [() => planReturnBalance(hall, { account: Seller, bank, depositor: Buyer }), "NotDestroyed"],
    [() => planDestroyBank(hall, { account: Buyer, bank }), "OwnableUnauthorizedAccount"],
    [() => planSweepBank(hall, { account: Owner, bank }), "NotDestroyed"],
    [() => planHandOverBank(hall, { account: Owner, bank, to: Owner }), "InvalidAccount", "to"],
    [() => planHandOverBank(hall, { account: Owner, bank, to: escrow }), "InvalidAccount", "to"],
    [() => planCancelHandover(hall, { account: Owner, bank }), "InvalidInput"],
    [() => planNewBank(hall, { account: Chair, name: " " }), "InvalidText", "name"],
    ...[-1, 6, 7.5, 366].map((claimDays) => [
      () => planNewBank(hall, { account: Chair, name: "A", claimDays }),
      "InvalidClaimPeriod",
      "claimDays",
    ]),
  ];
  for (const [plan, code, field] of mistakes) await assert.rejects(plan, { code, field }, `${plan}`);
});

test("destruction pays the owner, leaves depositors the claim period, then allows a sweep", async () => {
  await send(planBankTransfer(hall, { account: Buyer, bank, to: Seller, amount: ether("0.5") }));
  const destroy = await planDestroyBank(hall, { account: Owner, bank });
  assert.match(destroy.sentences.join(" "), /own balance of 1 ETH.*have 3 ETH in it. They get 30 days/);
  assert.equal(await gain(Owner, destroy), ether("1"));

  const destroyed = await getBank(hall, { bank });
  const [{ messages, ...task }, ...more] = await getBankTasks(hall, { account: Buyer });
  assert.deepEqual([messages.action.id, more], ["sdk.bank.tasks.withdraw.destroyed", []]);
  assert.deepEqual(task, {
    record: { kind: "bank", address: bank },
    action: "Withdraw 2.5 ETH from a destroyed bank",
    due: destroyed.destroyedAt + 30 * DAY,
    kind: "withdraw",
    key: `bank:${bank}:withdraw`,
    ifIgnored: `The bank's owner can take your 2.5 ETH for good from ${isoTime(destroyed.claimsEndAt)}.`,
  });
  assert.deepEqual(await findDepositors(hall, { bank: destroyed }), {
    found: [
      { account: Buyer, balance: ether("2.5") },
      { account: Seller, balance: ether("0.5") },
    ],
    unlisted: 0n,
  });
  assert.match(describeBank(destroyed, destroyed.claimsEndAt - 1).ifNobodyActs, /^From /);
  assert.match(describeBank(destroyed, destroyed.claimsEndAt).ifNobodyActs, /is over/);
  await assert.rejects(planBankDeposit(hall, { account: Buyer, bank, amount: 1n }), { code: "AlreadyDestroyed" });
  await assert.rejects(planSweepBank(hall, { account: Owner, bank }), { code: "ClaimPeriodRunning" });
  await assert.rejects(planReturnBalance(hall, { account: Buyer, bank, depositor: Chair }), {
    code: "NothingToReturn",
    field: "depositor",
  });
  assert.equal(await gain(Seller, planReturnBalance(hall, { account: Chair, bank, depositor: Seller })), ether("0.5"));
  assert.deepEqual(await tasksOf(Owner), []);

  await chain.skipTime(30 * DAY);
  assert.deepEqual(await tasksOf(Owner), ["Sweep the unclaimed 2.5 ETH"]);
  assert.equal(await gain(Owner, planSweepBank(hall, { account: Owner, bank })), ether("2.5"));
  assert.deepEqual([await tasksOf(Owner), await tasksOf(Buyer)], [[], []]);
  await assert.rejects(planBankWithdrawal(hall, { account: Buyer, bank, amount: 1n }), { code: "AlreadySwept" });
});

test("a bank with no claim period warns depositors, and pays its owner everything", async () => {
  const jar = newBankAddress(
    hall,
    await send(planNewBank(hall, { account: Seller, name: " Tip jar ", claimDays: 0, owner: Chair })),
  );
  assert.equal(await getBankName(hall, { bank: await getBank(hall, { bank: jar }) }), "Tip jar");
  const deposit = await planBankDeposit(hall, { account: Buyer, bank: jar, amount: ether("2") });
  assert.match(deposit.warnings.join(), /everyone's money at once/);
  await send(deposit);

  const destroy = await planDestroyBank(hall, { account: Chair, bank: jar });
  assert.match(destroy.sentences.join(" "), /2 ETH of that belongs to other depositors/);
  assert.equal(await gain(Chair, destroy), ether("2"));
  assert.deepEqual(
    (await listBanks(hall, { account: Buyer })).map(({ status, balance }) => [status, balance]),
    [
      ["Open", ether("3")],
      ["Swept", 0n],
    ],
  );
});

test("a handover changes nothing until it is accepted, and can be cancelled", async () => {
  await send(planHandOverBank(hall, { account: Owner, bank, to: Seller }));
  await send(planCancelHandover(hall, { account: Owner, bank }));
  await assert.rejects(planAcceptHandover(hall, { account: Seller, bank }), { code: "OwnableUnauthorizedAccount" });

  await send(planHandOverBank(hall, { account: Owner, bank, to: Chair }));
  assert.equal((await getBank(hall, { bank })).owner, Owner);
  assert.deepEqual(await tasksOf(Chair), ["Accept ownership of the bank"]);

  await send(planAcceptHandover(hall, { account: Chair, bank }));
  const { owner, nextOwner } = await getBank(hall, { bank });
  assert.deepEqual([owner, nextOwner], [Chair, undefined]);
  await assert.rejects(planDestroyBank(hall, { account: Owner, bank }), { code: "OwnableUnauthorizedAccount" });
});
