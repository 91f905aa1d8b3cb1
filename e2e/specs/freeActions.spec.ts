import { type Relay, startLocalRelay } from "@guildhall/relay";
import { DEMO_ACCOUNTS, drawFromFaucet, knownAssets } from "@guildhall/sdk";
import { getAgreement, getAgreementRecord } from "@guildhall/sdk/escrow";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { smartWalletsOn } from "@guildhall/sdk/testing/smartWallet";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { button } from "./support/bank.ts";
import { field, fillAgreement, reach, region, reviewAgreement, standing, submitForm, take } from "./support/escrow.ts";
import { payLink } from "./support/payLinks.ts";

const { Arbitrator } = DEMO_ACCOUNTS;
const way = (page, name) => review(page).getByRole("radio", { name });
const notice = (page, words) => page.getByRole("status").filter({ hasText: words });

let relay: Relay;
test.afterEach(() => relay?.stop());

test("near a deadline the page tells sent from done, and says when to send it directly", async ({
  page,
  chain,
  site,
}) => {
  const job = await createAgreement(chain, { reviewDays: 3 });
  const other = await createAgreement(chain);
  const { deadline } = await job.read();
  const skipTo = async (time) => chain.skipTime(time - (await chain.now()));
  // A transaction that is dropped is not offered again within the test.
  relay = await startLocalRelay(chain.config, { resendSeconds: 600 });
  site.config = { ...chain.config, relayUrl: relay.url };
  await skipTo(deadline - 1200);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(job.url);
  await actAs(page, "Seller");

  await test.step("the relay takes it, and it is only sent", async () => {
    await submitForm(page, "Mark as delivered");
    await expect(way(page, "Send it for free")).toBeChecked();
    await expect(way(page, "Send it yourself")).toBeEnabled();
    await expect(review(page)).toContainText(/This must be done before .*being sent is not enough/);
    await chain.rpc("evm_setAutomine", false);
    await confirmButton(page).click();
    await expect(review(page)).toContainText(/Sent, not done yet.*If it is not done by .*send it yourself/);
    await expect.poll(() => chain.rpc("eth_pendingTransactions")).toHaveLength(1);
    await chain.rpc("hardhat_dropTransaction", (await chain.rpc("eth_pendingTransactions"))[0].hash);
    await chain.rpc("evm_setAutomine", true);
  });

  await test.step("it is held up, so she sends the same action herself", async () => {
    await chain.skipTime(200);
    await expect(review(page)).toContainText(/Still not done.*Send it yourself now.*must be done before/);
    await button(review(page), "Send it yourself").click();
    await expect(review(page)).toContainText("It happens only once");
    await page.reload();
    await button(notice(page, "Still not done"), "Send it yourself").click();
    await confirm(page, "It happens only once", /Network fee.*about/);
    await expect(notice(page, "Still not done")).toBeHidden();
    const { events } = await getAgreementRecord(chain.hall, { agreement: job.id });
    expect(events.filter(({ kind }) => kind === "Requested")).toHaveLength(1);
  });

  await test.step("too close to the deadline only the direct way is offered", async () => {
    await page.goto(other.url);
    await skipTo((await other.read()).deadline - 110);
    await take(page, "Dispute");
    await expect(review(page)).toContainText("Time is too short for the free service");
    await expect(review(page).getByRole("radio")).toHaveCount(0);
    await confirm(page);
    expect((await other.read()).status).toBe("Disputed");
    expect(await chain.rpc("eth_getTransactionCount", relay.address, "latest")).toBe("0x0");
  });
});

test("sponsored smart wallets that are not yet deployed make a link, pay it in one batch, and pay out", async ({
  page,
  chain,
  site,
  visit,
  injectWallet,
}) => {
  const newSmartWallet = await smartWalletsOn(chain);
  const smart = await newSmartWallet({ takesGas: "capability" });
  const dollar = knownAssets(chain.config)[1];
  await drawFromFaucet(chain.hall, { account: smart.address });
  await chain.rpc("hardhat_setBalance", smart.address, "0x0");
  relay = await startLocalRelay(chain.config, { accounts: [smart.address] });
  site.config = { ...chain.config, relayUrl: relay.url };

  const seller = await visit();
  const hers = await newSmartWallet({ returns: "operation" });
  const herWallet = await injectWallet({ page: seller, account: hers.address, answers: hers.answers });
  await seller.goto("/agreements/new/");
  await herWallet.connect(seller);
  await seller.getByRole("radio", { name: "Get paid for work" }).check();
  await (await reach(seller, "Paid in")).selectOption("tUSD");
  await fillAgreement(seller, { Title: "Menu cards", Price: "90", Arbitrator });
  await reviewAgreement(seller);
  await confirmButton(seller).click();
  await expect(review(seller)).toContainText("This wallet is not set up");
  await button(review(seller), "Set up your wallet").click();
  await confirm(seller, "moves no money");
  await reviewAgreement(seller);
  await confirm(seller, "Signing costs nothing");
  const link = await field(seller, "Pay link").inputValue();

  const wallet = await injectWallet({ account: smart.address, answers: smart.answers });
  const id = await payLink(page, link);
  expect(wallet.promptsFor("wallet_sendCalls").map(({ params }) => params[0].calls.length)).toEqual([2]);
  expect(await getAgreement(chain.hall, { id })).toMatchObject({ first: smart.address, status: "Active" });

  // Deployed by that payment, it can now sign for the relay too.
  await submitForm(page, "Add evidence", { Statement: "Thank you" });
  await confirm(page, "Send it for free");
  await expect(region(page, "Timeline")).toContainText("Thank you");
  expect(await chain.rpc("eth_getTransactionCount", relay.address, "latest")).toBe("0x1");

  await submitForm(page, "Release payment", { Amount: "90" });
  await way(page, "Send it yourself").check();
  await confirm(page);
  await expect(standing(page)).toContainText("In all, 90 tUSD went to");
  expect([await chain.balanceOf(hers.address, dollar), await chain.balanceOf(smart.address)]).toEqual([
    90_000_000n,
    0n,
  ]);
  expect(wallet.promptsFor("wallet_sendCalls")).toHaveLength(2);
});
