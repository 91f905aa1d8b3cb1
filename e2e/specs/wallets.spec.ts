import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { DEMO_ACCOUNTS, drawFromFaucet, knownAssets, planBankDeposit, planDestroyBank } from "@guildhall/sdk";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether, numberToHex } from "viem";
import { confirm, confirmButton, expect, newAccount, review, test, WALLET_ACCOUNT } from "../harness/index.ts";
import { BUILD } from "../harness/site.ts";
import { balance, bankPath, button, firstBank, submit } from "./support/bank.ts";

const { Buyer, Owner } = DEMO_ACCOUNTS;
const SEND = "eth_sendTransaction";

test("a declined prompt is a calm note that keeps the form, and two clicks send one transaction", async ({
  page,
  chain,
  injectWallet,
}) => {
  const bank = await firstBank(chain);
  const wallet = await injectWallet();
  await page.goto(bankPath(bank));
  await wallet.connect(page);

  wallet.rejecting = true;
  await submit(page, "Deposit", { Amount: "1.25" });
  await confirmButton(page).click();
  await expect(review(page).getByRole("status").getByText("You declined in your wallet")).toBeVisible();
  await expect(review(page).getByRole("alert")).toBeHidden();
  await button(review(page), "Back").click();
  await expect(page.getByLabel("Amount")).toHaveValue("1.25");

  wallet.rejecting = false;
  const answer = wallet.hold();
  await button(page, "Review").click();
  // Both in one task, so that the second comes before the page can redraw. A third comes with the wallet open.
  await confirmButton(page).evaluate((confirm) => [confirm.click(), confirm.click()]);
  await expect(review(page)).toContainText("Confirm it in your wallet");
  await confirmButton(page).dispatchEvent("click");
  answer();
  await expect(review(page)).toBeHidden();
  expect(wallet.promptsFor(SEND)).toHaveLength(2);
  expect(await chain.balanceOf(bank)).toBe(ether("1.25"));
});

test("on another chain, one button adds ours and switches, and nothing is sent before", async ({
  page,
  chain,
  injectWallet,
}) => {
  const bank = await firstBank(chain);
  const wallet = await injectWallet();
  await page.goto(bankPath(bank));
  await wallet.connect(page);
  await wallet.setChain(1);
  wallet.forgetOtherChains();
  await expect(page.getByText("Your wallet is on another network")).toBeVisible();

  await submit(page, "Deposit", { Amount: "1" });
  await expect(button(review(page), "Switch to Local chain")).toBeVisible();
  await expect(confirmButton(page)).toBeHidden();
  await button(review(page), "Switch to Local chain").click();
  await expect(confirmButton(page)).toBeVisible();
  expect(wallet.promptsFor("wallet_addEthereumChain")).toMatchObject([
    { params: [{ chainId: "0x7a69", chainName: "Local chain", rpcUrls: [chain.url] }] },
  ]);

  // Some wallets change chain without telling the page.
  await wallet.setChain(1, { silently: true });
  await confirmButton(page).click();
  await expect(review(page)).toContainText("Your wallet is on another network");
  await button(review(page), "Switch to Local chain").click();
  await confirm(page);
  expect(wallet.promptsFor(SEND)).toMatchObject([{ chainId: 31_337, params: [{ chainId: "0x7a69" }] }]);
});

test("when the account changes or disconnects mid-flow, nothing of the old one is left", async ({
  page,
  chain,
  injectWallet,
}) => {
  const bank = await firstBank(chain);
  const wallet = await injectWallet();
  await chain.send(planBankDeposit(chain.hall, { account: WALLET_ACCOUNT, bank, amount: ether("7") }));
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("2") }));
  await page.goto(bankPath(bank));
  await wallet.connect(page);
  await submit(page, "Withdraw", { Amount: "7" });
  await expect(review(page)).toBeVisible();

  await wallet.setAccount(Buyer);
  await expect(page.getByRole("dialog", { includeHidden: true })).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Your statement" })).toContainText("+2 ETH");
  await expect(page.getByRole("main")).not.toContainText("7 ETH");
  await submit(page, "Withdraw", { Amount: "0.5" });
  await confirm(page);
  expect(wallet.promptsFor(SEND)).toMatchObject([{ params: [{ from: Buyer }] }]);

  await submit(page, "Withdraw", { Amount: "1" });
  await expect(review(page)).toBeVisible();
  await wallet.disconnect();
  await expect(page.getByText("Connect a wallet to see its statement")).toBeVisible();
  await expect(balance(page)).toHaveText("8.5 ETH");
  await expect(page.getByRole("main")).not.toContainText("1.5 ETH");
});

test("a call that would revert, or cannot pay for gas, says why before the wallet opens", async ({
  page,
  chain,
  injectWallet,
}) => {
  const bank = await firstBank(chain);
  const wallet = await injectWallet({ account: newAccount() });
  await chain.rpc("hardhat_setBalance", wallet.address, numberToHex(ether("1")));
  await page.goto(bankPath(bank));
  await wallet.connect(page);
  const refuses = async (reason) => {
    await expect(review(page).getByRole("alert")).toContainText(reason);
    await confirmButton(page).click();
    await expect(confirmButton(page)).toBeEnabled();
    await expect(review(page).getByRole("alert")).toContainText(reason);
  };

  await submit(page, "Deposit", { Amount: "1" });
  await refuses(/holds 1 ETH and needs about 1\.0+[1-9]\d? ETH for the payment and the network fee/);
  await button(review(page), "Back").click();

  await page.getByLabel("Amount").fill("0.5");
  await button(page, "Review").click();
  await expect(review(page)).toContainText(/Network fee\s*about \d/);
  await chain.send(planDestroyBank(chain.hall, { account: Owner, bank }));
  await refuses("This bank has been destroyed and takes no more deposits");
  expect(wallet.promptsFor(SEND)).toEqual([]);
});

test("WalletConnect is listed only with an id, and its code is not loaded merely to list it", async ({
  page,
  chain,
  site,
}) => {
  const chunks = join(BUILD, "_next/static/chunks");
  const relayChunks = [];
  for (const name of await readdir(chunks)) {
    if (name.endsWith(".js") && (await readFile(join(chunks, name), "utf8")).includes("relay.walletconnect")) {
      relayChunks.push(name);
    }
  }
  expect(relayChunks).not.toEqual([]);
  const requested = [];
  page.on("request", (request) => requested.push(request.url().split("/").at(-1)));

  for (const walletConnectId of [undefined, "0123456789abcdef0123456789abcdef"]) {
    site.config = { ...chain.config, walletConnectId };
    await page.goto("/");
    await button(page, "Connect wallet").click();
    const wallets = page.getByRole("dialog");
    await expect(wallets.getByRole("button", { name: "Buyer (demo account)" })).toBeVisible();
    await expect(wallets.getByRole("button", { name: "WalletConnect" })).toHaveCount(walletConnectId ? 1 : 0);
  }
  expect(requested.filter((name) => relayChunks.includes(name))).toEqual([]);
});

test("a batch that its wallet forgets is not called failed, and one with no receipts is done", async ({
  page,
  chain,
  injectWallet,
}) => {
  const wallet = await injectWallet({ batching: true, account: Buyer });
  await drawFromFaucet(chain.hall, { account: wallet.address });
  const [, asset] = knownAssets(chain.config);
  const deal = await createAgreement(chain, { asset, firstStake: 5_000_000n }, Buyer);
  await page.goto(deal.url);
  await wallet.connect(page);
  wallet.batchReports = "forgotten";

  await page.getByRole("button", { name: /^Pay/ }).click();
  await confirmButton(page).click();
  await expect(review(page)).toContainText("it may still go through");
  await button(review(page), "Back").click();
  const notice = page.getByText("Not yet known: ");
  await expect(notice).toBeVisible();
  await expect(button(page, "Try again")).toBeHidden();

  wallet.batchReports = "bare";
  await expect(page.getByText("Your stake is in")).toBeVisible();
  await expect(notice).toBeHidden();
  expect(wallet.promptsFor("wallet_sendCalls")).toHaveLength(1);
  expect((await deal.read()).pot).toBe(5_000_000n);
});
