import { DAY, DEMO_ACCOUNTS, newBankAddress, planBankDeposit, planDestroyBank, planNewBank } from "@guildhall/sdk";
import { startChain } from "@guildhall/sdk/testing";
import { firstEdition } from "@guildhall/sdk/testing/editions";
import { parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, review, test, WALLET_ACCOUNT } from "../harness/index.ts";
import { TestWallet } from "../harness/wallet.ts";
import { balance, bankPath, button, firstBank, submit } from "./support/bank.ts";

const { Buyer, Owner } = DEMO_ACCOUNTS;
const cutOff = (page) => page.getByRole("status").filter({ hasText: "Local chain is not answering" });

test("a page follows each block, says when it is cut off, and catches up by itself", async ({
  page,
  chain,
  faultyNode,
}) => {
  const bank = await firstBank(chain);
  const node = await faultyNode();
  let held = 0;
  const deposit = () =>
    chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("1") })).then(() => held++);
  await page.goto(bankPath(bank));
  await expect(balance(page)).toHaveText("0 ETH");
  await deposit();
  await expect(balance(page)).toHaveText("1 ETH");

  for (const [outage, only] of [["down"], ["limited"], ["limited", "eth_call"], ["silent"]]) {
    await test.step(`${outage} for ${only ?? "every call"}`, async () => {
      node.outage = outage;
      node.affects = ({ method }) => !only || method === only;
      await chain.rpc("evm_mine");
      await expect(cutOff(page)).toContainText(/Last updated at \d\d:\d\d/);
      await deposit();
      await expect(balance(page)).toHaveText(`${held - 1} ETH`);
      node.outage = undefined;
      await expect(balance(page)).toHaveText(`${held} ETH`);
      await expect(cutOff(page)).toBeHidden();
    });
  }
});

test("a failed read is never a zero or an empty list, and recovers without a reload", async ({
  page,
  chain,
  faultyNode,
}) => {
  const bank = await firstBank(chain);
  const node = await faultyNode();
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("1") }));
  node.outage = "limited";
  await page.goto("/banks/");
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/Could not load the banks.*not answering/);
  await expect(page.getByText("Nobody has opened")).toBeHidden();

  node.affects = ({ method }) => method === "eth_getLogs";
  await actAs(page, "Buyer");
  await page.getByRole("list", { name: "Banks" }).getByRole("link").click();
  const statement = page.getByRole("region", { name: "Your statement" });
  await expect(statement).toContainText("Could not load your statement");
  await expect(page.getByRole("main")).not.toContainText(/missing|No entries/);
  await expect(balance(page)).toHaveText("1 ETH");

  node.outage = undefined;
  await expect(statement).toContainText("+1 ETH");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Members' bank");
});

test("behind nodes that lag and fail, each payment is sent once, called done, and shown", async ({
  page,
  chain,
  faultyNode,
  injectWallet,
}) => {
  const bank = await firstBank(chain);
  const node = await faultyNode();
  const wallet = await injectWallet();
  for (let block = 0; block < 4; block++) await chain.rpc("evm_mine");
  await page.goto(bankPath(bank));
  await wallet.connect(page);
  await expect(balance(page)).toHaveText("0 ETH");
  // Low enough that no request fails all four of its tries, which would rightly stop a payment before it is sent.
  Object.assign(node, { lag: { rate: 0.3, blocks: 3 }, failures: { rate: 0.02 }, earlyReceipts: 3, indexing: 0.2 });

  for (let paid = 1; paid <= 8; paid++) {
    await submit(page, "Deposit", { Amount: "1" });
    await confirm(page);
    await expect(balance(page)).toHaveText(`${paid} ETH`);
  }
  expect(wallet.sent).toHaveLength(8);
  await expect(page.getByText("Not done")).toBeHidden();
});

test("when the first URL fails, the next serves, and the first is left to rest", async ({
  page,
  chain,
  faultyNode,
}) => {
  const bank = await firstBank(chain);
  const first = await faultyNode();
  const second = await faultyNode();
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("1") }));
  await page.goto(bankPath(bank));
  await expect(balance(page)).toHaveText("1 ETH");
  expect(second.calls).toEqual([]);

  first.outage = "limited";
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("1") }));
  await expect(balance(page)).toHaveText("2 ETH");
  const asked = first.calls.length;
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("1") }));
  await expect(balance(page)).toHaveText("3 ETH");
  expect(first.calls).toHaveLength(asked);
  await expect(cutOff(page)).toBeHidden();
});

test("after the local chain restarts, the old one's data is gone and a stale nonce gets instructions", async ({
  page,
  context,
  site,
  watchdog,
}) => {
  // In the first edition the same sender and nonce give the same address on both chains, whatever the name.
  const openBank = async ({ hall, send }, name) =>
    newBankAddress(hall, await send(planNewBank(hall, { account: WALLET_ACCOUNT, name })));
  let chain = await firstEdition(await startChain());
  try {
    watchdog.allowError(new RegExp(`Failed to load resource.*${chain.url}`));
    site.config = chain.config;
    const bank = await openBank(chain, "Old fund");
    const wallet = await TestWallet.inject(context, chain.config);
    await page.goto(bankPath(bank));
    await wallet.connect(page);
    await chain.rpc("evm_setAutomine", false);
    await submit(page, "Deposit", { Amount: "1" });
    await confirmButton(page).click();
    await expect(review(page)).toContainText("waiting for the network");
    await button(review(page), "Hide").click();
    const pending = page.getByText(/(Waiting for the network|Not done): Deposit/);
    await expect(pending).toBeVisible();

    await chain.stop();
    chain = await firstEdition(await startChain({ port: Number(new URL(chain.url).port) }));
    expect(await openBank(chain, "New fund")).toBe(bank);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("New fund");
    await expect(pending).toBeHidden();

    wallet.nonce = 2;
    await submit(page, "Deposit", { Amount: "2" });
    // A node that mines at once refuses the nonce. One that mines on a timer queues it for ever.
    for (const automine of [true, false]) {
      await chain.rpc("evm_setAutomine", automine);
      await confirmButton(page).click();
      await expect.poll(() => wallet.promptsFor("eth_sendTransaction").length).toBe(automine ? 2 : 3);
      await expect(review(page).getByRole("alert")).toContainText("Clear activity tab data");
    }
  } finally {
    await chain.stop();
  }
});

test("deadlines follow the chain's time when the computer's clock is wrong", async ({ page, chain }) => {
  const bank = await firstBank(chain);
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("1") }));
  await chain.send(planDestroyBank(chain.hall, { account: Owner, bank }));
  await chain.skipTime(30 * DAY - 3 * 3_600);
  const setClockAhead = async (hours) => page.clock.setSystemTime(((await chain.now()) + hours * 3_600) * 1000);

  await setClockAhead(9);
  await page.goto(bankPath(bank));
  await actAs(page, "Owner");
  await expect(page.getByRole("region", { name: "You own this bank" })).toContainText("(in 3 hours)");
  await expect(button(page, "Sweep what is left")).toBeHidden();

  await setClockAhead(-9);
  await chain.skipTime(3 * 3_600);
  await button(page, "Sweep what is left").click();
  await confirm(page);
  expect(await chain.balanceOf(bank)).toBe(0n);
});

test("a missing or wrong guildhall.json gets a page that names the cause, and no form", async ({
  page,
  chain,
  site,
  watchdog,
}) => {
  watchdog.allowError(/404.*guildhall\.json/);
  const { config } = chain;
  const withContracts = (contracts) => ({ ...config, contracts: { ...config.contracts, ...contracts } });
  const mistakes = [
    [undefined, "guildhall.json is missing from this site"],
    ["<!doctype html>", "guildhall.json is not valid JSON"],
    ['{\n  "version": 1,\n}', "line 2 has a comma with nothing after it"],
    [{ ...config, version: 2 }, "written by a newer Guildhall"],
    [{ ...config, rpcUrls: [] }, "“rpcUrls” must be a list that is not empty"],
    [{ ...config, chain: { ...config.chain, id: 10 } }, "names chain 10, but its RPC URL serves chain 31337"],
    [withContracts({ escrow: Buyer }), `“contracts.escrow” is ${Buyer}, and that contract is not there`],
    [withContracts({ bankFactory: config.contracts.ballots }), "“contracts.bankFactory”"],
  ];
  for (const [wrong, cause] of mistakes) {
    site.config = wrong;
    await page.goto("/banks/new/");
    await expect(page.getByRole("main").getByRole("alert")).toContainText(cause);
    await expect(page.getByRole("textbox")).toBeHidden();
  }
});
