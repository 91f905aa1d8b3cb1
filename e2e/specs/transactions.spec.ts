import { DEMO_ACCOUNTS, planDestroyBank } from "@guildhall/sdk";
import { parseEther as ether, numberToHex, parseGwei, serializeTransaction } from "viem";
import { getTransaction } from "viem/actions";
import { test as base, confirm, confirmButton, expect, review } from "../harness/index.ts";
import { balance, bankPath, button, firstBank, submit } from "./support/bank.ts";

/** A bank's page with a wallet connected, on a node that mines only when told to. */
const test = base.extend({
  async bank({ chain }, use) {
    await use(await firstBank(chain));
  },
  async wallet({ page, chain, bank, injectWallet }, use) {
    const wallet = await injectWallet();
    await page.goto(bankPath(bank));
    await wallet.connect(page);
    await chain.rpc("evm_setAutomine", false);
    await use(wallet);
  },
});

const notDone = (page) => page.getByRole("alert").filter({ hasText: "Not done: Deposit" });

const notKnown = (page) => page.getByRole("status").filter({ hasText: "Not yet known: Deposit" });

/** Takes the last transaction out of the node's sight for ten minutes, as a private relay does. @returns Its bytes. */
async function loseSight(chain, wallet) {
  const hash = wallet.sent.at(-1);
  const signed = await getTransaction(chain.hall.client, { hash });
  await chain.rpc("hardhat_dropTransaction", hash);
  await chain.skipTime(600);
  return serializeTransaction({ ...signed, data: signed.input });
}

async function send(page) {
  await confirmButton(page).click();
  await expect(review(page)).toContainText("waiting for the network");
}

/** Leaves a deposit pending, once the app has seen it in the node's pool. */
async function deposit(page, Amount) {
  await submit(page, "Deposit", { Amount });
  const seen = page.waitForResponse((reply) => reply.request().postData()?.includes("eth_getTransactionByHash"));
  await send(page);
  await (await seen).finished();
}

test("after a reload it is still connected and still followed, for its own account alone", async ({
  page,
  chain,
  wallet,
}) => {
  const sender = wallet.address;
  const waiting = page.getByText("Waiting for the network: Deposit");
  await deposit(page, "3");
  await page.reload();
  await expect(waiting).toBeVisible();
  await expect(balance(page)).toHaveText("0 ETH");

  await wallet.setAccount(DEMO_ACCOUNTS.Buyer);
  await expect(waiting).toBeHidden();
  await wallet.setAccount(sender);
  await expect(waiting).toBeVisible();
  await submit(page, "Deposit", { Amount: "3" });
  await expect(review(page)).toContainText("An earlier request like this one is still pending");

  await chain.rpc("evm_mine");
  await expect(page.getByText("You deposited 3 ETH")).toBeVisible();
  await expect(balance(page)).toHaveText("3 ETH");
});

test("one that is cancelled in the wallet is never a success, and one that is sped up is followed", async ({
  page,
  chain,
  bank,
  wallet,
}) => {
  await deposit(page, "1");
  await wallet.replaceLast("cancel");
  await chain.rpc("evm_mine");
  await expect(review(page).getByRole("alert")).toContainText("cancelled or replaced in the wallet");
  await expect(page.getByText("You deposited")).toBeHidden();
  expect(await chain.balanceOf(bank)).toBe(0n);

  await send(page);
  await wallet.replaceLast("speed up");
  await chain.rpc("hardhat_mine", "0x3");
  await expect(page.getByText("You deposited 1 ETH")).toBeVisible();
  await expect(balance(page)).toHaveText("1 ETH");
  expect(await chain.rpc("eth_getTransactionReceipt", wallet.sent.at(-2))).toBeNull();
});

test("one that no node shows is not yet known, and is never offered again, since it may still be mined", async ({
  page,
  chain,
  bank,
  wallet,
}) => {
  await deposit(page, "2");
  const signed = await loseSight(chain, wallet);
  await expect(review(page)).toContainText("it may still go through");
  await expect(confirmButton(page)).toHaveAttribute("aria-disabled", "true");
  await button(review(page), "Hide").click();

  await page.reload();
  await expect(notKnown(page)).toContainText("could pay twice");
  await expect(notDone(page)).toBeHidden();
  await expect(button(page, "Try again")).toBeHidden();
  await submit(page, "Deposit", { Amount: "2" });
  await expect(review(page)).toContainText("An earlier request like this one is still pending");

  await chain.rpc("eth_sendRawTransaction", signed);
  await chain.rpc("evm_mine");
  await expect(page.getByText("You deposited 2 ETH")).toBeVisible();
  expect(await chain.balanceOf(bank)).toBe(ether("2"));
});

test("once another has used its nonce it is not done, and can be sent again after a reload", async ({
  page,
  chain,
  bank,
  wallet,
}) => {
  await deposit(page, "2");
  await button(review(page), "Hide").click();
  const signed = await loseSight(chain, wallet);
  await expect(notKnown(page)).toBeVisible();
  await chain.rpc("eth_sendRawTransaction", signed);
  await wallet.replaceLast("cancel");
  await chain.rpc("evm_mine");
  await expect(notDone(page)).toContainText("cancelled or replaced in the wallet");

  await page.reload();
  await chain.rpc("evm_setAutomine", true);
  await button(notDone(page), "Try again").click();
  await confirm(page, "2 ETH", "the request that you reviewed before");
  await expect(notDone(page)).toBeHidden();
  expect(await chain.balanceOf(bank)).toBe(ether("2"));
});

test("one that 0.1.0 stored as dropped, with no messages, is not yet known either", async ({ page, chain, wallet }) => {
  await deposit(page, "2");
  await loseSight(chain, wallet);
  await expect(review(page)).toContainText("Not yet known");
  await page.addInitScript(() => {
    const key = Object.keys(localStorage).find((name) => name.endsWith(":pending"));
    const stored = JSON.parse(localStorage[key], (name, value) => (name === "messages" ? undefined : value));
    stored.value[0].error = { code: "Dropped", message: "It has not happened. Try again." };
    localStorage[key] = JSON.stringify(stored);
  });
  await page.reload();
  await expect(notKnown(page)).toContainText("could pay twice");
  await expect(button(page, "Try again")).toBeHidden();
});

test("one that reverts after simulating well gives the reason", async ({ page, chain, bank, wallet }) => {
  const [{ to, data }] = (await planDestroyBank(chain.hall, { account: DEMO_ACCOUNTS.Owner, bank })).steps;
  await deposit(page, "1");
  const outbid = { gas: "0x40000", gasPrice: numberToHex(parseGwei("500")) };
  await chain.rpc("eth_sendTransaction", { from: DEMO_ACCOUNTS.Owner, to, data, ...outbid });
  await chain.rpc("evm_mine");

  await expect(review(page).getByRole("alert")).toContainText("This bank has been destroyed");
  expect(await chain.rpc("eth_getTransactionReceipt", wallet.sent[0])).toMatchObject({ status: "0x0" });
  await expect(page.getByText("You deposited")).toBeHidden();
});

test("one that a reorg undoes is taken back, with a way to send it again", async ({ page, chain, bank, wallet }) => {
  const fork = await chain.rpc("evm_snapshot");
  await deposit(page, "4");
  await chain.rpc("evm_mine");
  await expect(page.getByRole("region", { name: "Your statement" })).toContainText("+4 ETH");

  await chain.rpc("evm_revert", fork);
  await chain.rpc("hardhat_mine", "0x2");
  await expect(page.getByRole("main").getByText("Undone by the network: Deposit")).toBeVisible();
  await expect(balance(page)).toHaveText("0 ETH");
  await expect(page.getByText("No entries yet")).toBeVisible();

  await chain.skipTime(600);
  await expect(notKnown(page)).toContainText("the network replaced the block");
  await expect(button(page, "Try again")).toBeHidden();

  await chain.rpc("hardhat_impersonateAccount", wallet.address);
  await chain.rpc("evm_setAutomine", true);
  await chain.rpc("eth_sendTransaction", { from: wallet.address, to: wallet.address });
  await chain.rpc("hardhat_stopImpersonatingAccount", wallet.address);
  await button(notDone(page), "Try again").click();
  await confirm(page);
  expect([wallet.sent.length, await chain.balanceOf(bank)]).toEqual([2, ether("4")]);
});
