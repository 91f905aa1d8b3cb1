// Deals that go as planned, or end without a dispute.
import { readFile } from "node:fs/promises";
import { DAY, DEMO_ACCOUNTS, drawFromFaucet, knownAssets, planDeposit } from "@guildhall/sdk";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { decodeFunctionData, erc20Abi, parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { button, gainOf } from "./support/bank.ts";
import {
  actions,
  expectActions,
  field,
  fill,
  fillAgreement,
  openForm,
  payInAsInvited,
  reach,
  region,
  reviewAgreement,
  standing,
  take,
} from "./support/escrow.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;

test("an arbitrator creates a wager, both parties pay in, and the winner receives both stakes", async ({
  page: judge,
  chain,
  visit,
}) => {
  await judge.goto("/agreements/");
  await actAs(judge, "Arbitrator");
  await judge.getByRole("link", { name: "New agreement" }).click();
  await judge.getByRole("radio", { name: "Settle a wager" }).check();
  await fillAgreement(judge, { Title: "Boat race", "Stake for each": "1,5", Terms: "First across the line." });
  await fillAgreement(judge, { "First party": ` ${Buyer.toLowerCase()} `, "Second party": Seller, Arbitrator });
  await reviewAgreement(judge);
  await expect(field(judge, "The first party backs")).toHaveAttribute("aria-invalid", "true");
  await fill(judge, { "The first party backs": "Oxford", "The second party backs": "Cambridge" });
  await expect(judge.getByRole("main").getByRole("alert")).toHaveCount(0);
  await expect(await reach(judge, "Set a last moment to pay in")).toBeChecked();
  await reviewAgreement(judge);
  await expect(review(judge)).toContainText(/Boat race.*backs: Oxford.*backs: Cambridge.*First across the line/s);
  await confirm(judge, "Buyer and Seller each pay in 1.5 ETH", "Nothing can be paid in from", "public and permanent");
  await expect(judge.getByRole("heading", { level: 1 })).toHaveText("Boat race");
  const first = await visit(judge.url(), "Buyer");
  const second = await visit(judge.url(), "Seller");

  await test.step("an invited party must look at the arbitrator before paying", async () => {
    await expect(first.getByText("Invitation", { exact: true })).toBeVisible();
    const form = await openForm(first, "Pay in");
    await expect(form).toContainText(Arbitrator);
    await button(form, "Review").click();
    await expect(form.getByRole("alert")).toContainText("Pay in only once you can tick this");
    await form.getByRole("checkbox").check();
    await button(form, "Review").click();
    expect(await gainOf(chain, Buyer, () => confirm(first, "Boat race", "backs: Oxford"))).toBe(ether("-1.5"));
  });

  await test.step("a party refunds while the other has not paid, and pays again", async () => {
    await take(first, "Refund");
    expect(await gainOf(chain, Buyer, () => confirm(first, new RegExp(`1.5 ETH.*ToYou${Buyer}`)))).toBe(ether("1.5"));
    await button(first, "Pay in").click();
    await confirm(first);
  });

  await test.step("once both have paid, neither can leave alone", async () => {
    await payInAsInvited(second);
    await confirm(second);
    await expect(standing(first)).toContainText("3 ETH is locked");
    await expectActions(first, [
      "Concede",
      "Add money",
      "Move the deadline",
      "Offer a split",
      "Add evidence",
      "Replace the arbitrator",
      "Be paid at another address",
      "Dispute",
    ]);
    expect(await chain.balanceOf(chain.config.contracts.escrow)).toBe(ether("3"));
  });

  await test.step("conceding asks for no amount", async () => {
    await button(first, "Concede").click();
    await expect(review(first)).toContainText(new RegExp(`3 ETH.*ToSeller${Seller}`));
    await first.keyboard.press("Escape");
  });

  const form = await openForm(judge, "Name the winner");
  await expect(form).toContainText("backs: Cambridge");
  await button(form, "All to the second party").click();
  await button(form, "Review").click();
  expect(await gainOf(chain, Seller, () => confirm(judge, "Name the winner"))).toBe(ether("3"));
  await expect(standing(second)).toContainText("3 ETH went to you");
  await expect(region(first, "Timeline").getByRole("listitem")).toHaveText([
    /created the agreement/,
    /You paid in 1.5 ETH/,
    /You took back 1.5 ETH/,
    /You paid in 1.5 ETH/,
    /Seller.*paid in 1.5 ETH/,
    /Arbitrator named the winner/,
  ]);
});

test("a party refunds after the deadline, or at any time if there is none; the list follows", async ({
  page,
  chain,
}) => {
  const wager = async (title, changes) => {
    const deal = await createAgreement(chain, { title, secondStake: ether("2"), ...changes });
    await deal.act(Seller, planDeposit);
    return deal;
  };
  const timed = await wager("Timed", {});
  const endless = await wager("Endless", { deadline: null });
  await createAgreement(chain, { title: "Someone else's", second: DEMO_ACCOUNTS.Owner }, Arbitrator);

  await page.goto(endless.url);
  await actAs(page, "Seller");
  await take(page, "Refund");
  expect(await gainOf(chain, Buyer, () => confirm(page, "closes the agreement"))).toBe(ether("1"));

  const rows = page.getByRole("list", { name: "Agreements" }).getByRole("listitem");
  await page.getByRole("navigation").getByRole("link", { name: "Escrow" }).click();
  await expect(rows).toHaveText([/Endless.*Refunded/, /Timed.*3 ETH.*Active/]);
  await button(page, "All").click();
  await expect(rows).toHaveCount(3);
  await button(page, "Active").click();
  await expect(rows).toHaveText([/Timed/]);

  await page.goto(timed.url);
  await expect(actions(page)).toContainText("The stakes are locked until the deadline");
  await button(page, "Skip 1 week").click();
  await take(page, "Refund");
  expect(await gainOf(chain, Seller, () => confirm(page, "The deadline has passed"))).toBe(ether("2"));
  expect(await chain.balanceOf(chain.config.contracts.escrow)).toBe(0n);
});

test("a buyer funds a purchase in a stablecoin with one prompt, and releases it milestone by milestone", async ({
  page,
  chain,
  visit,
  injectWallet,
}) => {
  const dollar = knownAssets(chain.config)[1];
  const wallet = await injectWallet({ batching: true });
  await page.goto("/agreements/new/");
  await wallet.connect(page);
  await button(page, "Faucet").click();
  await expect.poll(() => chain.balanceOf(wallet.address, dollar)).toBe(10_000_000_000n);

  await fillAgreement(page, { Title: "Shop sign" });
  await (await reach(page, "Paid in")).selectOption("tUSD");
  await fill(page, { Price: "1.000,50" });
  for (const [number, name, amount] of [
    [1, "Sketch", "400"],
    [2, "Painting", "600.5"],
  ]) {
    await button(page, "Add a milestone").click();
    await fill(page, { [`Milestone ${number}`]: name, [`Amount for milestone ${number}`]: amount });
  }
  await page.reload();
  await expect(field(page, "Milestone 2")).toHaveValue("Painting");
  await fillAgreement(page, { Seller, Arbitrator });
  await reviewAgreement(page);
  await expect(review(page)).toContainText(/Shop sign.*400 tUSD.*Sketch.*600.5 tUSD.*Painting/);
  await confirm(page, "You pay in 1,000.50 tUSD now", "2 milestones");

  const [batch, ...others] = wallet.prompts.filter(({ method }) => /send/.test(method));
  expect([batch.method, others]).toEqual(["wallet_sendCalls", []]);
  const approval = decodeFunctionData({ abi: erc20Abi, data: batch.params[0].calls[0].data });
  expect(approval.args).toEqual([chain.config.contracts.escrow, 1_000_500_000n]);

  await expect(page).toHaveURL(/id=1/);
  const seller = await visit(page.url(), "Seller");
  await expect(seller.getByRole("main")).toContainText(
    /chose the arbitrator.*gets the money back if.*1,000.50 tUSD is held/,
  );

  await take(page, "Pay for “Sketch”");
  await expect(confirmButton(page)).toHaveText("Pay 400 tUSD");
  await confirm(page, new RegExp(`400 tUSD.*ToSeller${Seller}.*Sketch`));
  expect(await chain.balanceOf(Seller, dollar)).toBe(400_000_000n);
  await expect(region(seller, "Milestones").getByRole("listitem")).toHaveText([/Paid/, /Next/]);
  await take(page, "Pay for “Painting”");
  await confirm(page, "the agreement closes");
  expect(await chain.balanceOf(Seller, dollar)).toBe(1_000_500_000n);
  await expect(standing(seller)).toContainText(/The job is over.*In all, 1,000.50 tUSD went to you/);
});

test("a second stake counts in any digits, and is none only if it is zero", async ({ page }) => {
  await page.goto("/agreements/new/");
  await actAs(page, "Buyer");
  await page.getByRole("radio", { name: "Do something else" }).check();
  await fillAgreement(page, { Title: "Bond", "First party's stake": "5", "Second party's stake": "0 ETH" });
  await fillAgreement(page, { "Second party": Seller, Arbitrator });
  await button(page, "Use my address").click();
  await expect(await reach(page, "To the second party")).toBeVisible();

  await fillAgreement(page, { "Second party's stake": "٢" });
  await reviewAgreement(page);
  await expect(review(page)).toContainText("Seller pays in 2 ETH");
});

test("a wallet without batches approves the exact amount and then pays", async ({ page, chain }) => {
  const dollar = knownAssets(chain.config)[1];
  await drawFromFaucet(chain.hall, Buyer);
  await page.goto((await createAgreement(chain, { asset: dollar, firstStake: 25_000_001n }, Seller)).url);
  await actAs(page, "Buyer");

  await payInAsInvited(page);
  await confirm(page, "Step 1 of 2: Approve exactly 25.000001 tUSD");
  expect(await chain.balanceOf(chain.config.contracts.escrow, dollar)).toBe(25_000_001n);
});

test("with no wallet the Pay button is in view on a phone, and leads through connecting", async ({
  page,
  chain,
  injectWallet,
}) => {
  const wallet = await injectWallet();
  const deal = await createAgreement(chain, { first: wallet.address }, Seller);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(deal.url);
  await expect(button(page, "Pay in")).toBeInViewport();
  await button(page, "Pay in").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /Test Wallet/i })
    .click();

  const form = page.getByRole("dialog", { name: "Pay in" });
  await form.getByRole("checkbox").check();
  await button(form, "Review").click();
  await expect(confirmButton(page)).toHaveText("Pay 1 ETH");
  await confirm(page);
  expect((await deal.read()).pot).toBe(ether("1"));
});

test("a silent buyer's pot goes to the seller at the deadline, sent by a third account", async ({ page, chain }) => {
  await page.goto("/agreements/new/");
  await actAs(page, "Buyer");
  await fillAgreement(page, { Title: "Logo; two, versions", Seller, Arbitrator, Price: ".5" });
  await (await reach(page, "To the seller")).check();
  await (await reach(page, "Fee for a ruling")).fill("10");
  await expect(field(page, "Fee for a ruling")).toHaveAccessibleDescription(/0.05 ETH of 0.5 ETH.*only 0.45 ETH/);
  await reviewAgreement(page);
  expect(await gainOf(chain, Buyer, () => confirm(page, "whatever is left goes to Seller"))).toBe(ether("-0.5"));
  await expect(region(page, "If nobody acts")).toContainText("0.5 ETH goes to Seller");

  await test.step("the deadline is saved to a calendar, and the page prints as a record", async () => {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save deadline").click()]);
    const deadline = await region(page, "Conditions").locator("time").getAttribute("datetime");
    const calendar = await readFile(await download.path(), "utf8");
    expect(calendar).toContain(`DTSTART:${deadline.replace(/[-:]|\.000/g, "")}\r\n`);
    expect(calendar).toContain("SUMMARY:Deadline: Logo\\; two\\, versions\r\n");

    await page.emulateMedia({ media: "print" });
    // A person's name is a button on the screen, and prints as a word.
    await expect(page.getByRole("button").and(page.locator(":not([data-address] > *)"))).toHaveCount(0);
    await expect(region(page, "People").getByText(Seller)).toBeVisible();
    await page.emulateMedia({ media: "screen" });
  });

  await actAs(page, "Owner");
  await expect(actions(page)).toContainText("You have no part in this agreement");
  await expectActions(page, []);
  await chain.skipTime(30 * DAY);
  await button(page, "Pay out to the seller").click();
  expect(await gainOf(chain, Seller, () => confirm(page))).toBe(ether("0.5"));
  await expect(page.getByText("Job no. 1").locator("+ *")).toHaveText("Paid");
  await expect(standing(page)).toContainText("Paid 0.5 ETH");
});

test("one party offers a split, the other counters, and the first accepts", async ({ page: buyer, chain, visit }) => {
  const deal = await createAgreement(chain, { feeBps: 1000 });
  await buyer.goto(deal.url);
  await actAs(buyer, "Buyer");
  const seller = await visit(deal.url, "Seller");

  const offer = await openForm(buyer, "Offer a split");
  await offer.getByRole("slider").fill("40");
  await button(offer, "Review").click();
  await confirm(buyer, /0.6 ETH to you.*0.4 ETH to Seller/);

  const counter = await openForm(seller, "Make a counter-offer");
  await field(counter, "Exact amount for the buyer").fill("0.255");
  await expect(counter).toContainText("0.745 ETH");
  await button(counter, "Review").click();
  await confirm(seller, "It replaces the offer");
  await expect(button(seller, "Withdraw offer")).toBeVisible();

  const before = await chain.balanceOf(Seller);
  await button(buyer, "Accept offer").click();
  expect(await gainOf(chain, Buyer, () => confirm(buyer, "There is no fee"))).toBe(ether("0.255"));
  expect((await chain.balanceOf(Seller)) - before).toBe(ether("0.745"));
  await expect(review(buyer)).toBeHidden();
  await expect(standing(seller)).toContainText("The parties agreed on a split");
});
