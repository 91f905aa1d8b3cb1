// What the parties and the arbitrator do while a job runs, on a phone.
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planDispute, planRelease, planRequestPayment } from "@guildhall/sdk/escrow";
import { firstEdition, upgraded } from "@guildhall/sdk/testing/editions";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, expect, newAccount, test } from "../harness/index.ts";
import { button, gainOf } from "./support/bank.ts";
import {
  actions,
  expectActions,
  field,
  mainAction,
  openForm,
  region,
  standing,
  story,
  submitForm,
  take,
  track,
} from "./support/escrow.ts";

const { Arbitrator, Buyer, Owner, Seller } = DEMO_ACCOUNTS;

test.use({ viewport: { width: 390, height: 844 } });

const milestones = [
  { name: "Sketches", amount: ether("0.4") },
  { name: "Artwork", amount: ether("0.6") },
];
const createJob = async (chain, changes = {}, by = undefined) =>
  createAgreement(chain, { milestones, reviewDays: 14, deadline: (await chain.now()) + 30 * DAY, ...changes }, by);

test("a client asks for changes, and pays once all is delivered again", async ({ page: seller, chain, visit }) => {
  const job = await createJob(chain);
  await seller.goto(job.url);
  await actAs(seller, "Seller");
  const client = await visit(job.url, "Buyer");

  const delivery = await openForm(seller, "Mark as delivered");
  await field(delivery, "Note (optional)").fill("Three directions, attached.");
  const file = { name: "sketches.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF") };
  await field(delivery, "Drop or choose files").setInputFiles(file);
  await expect(delivery).toContainText(file.name);
  await button(delivery, "Review").click();
  await confirm(seller, /0.4 ETH.*Sketches/);
  await expect(actions(client)).toContainText(/Three directions, attached.*sketches.pdf/);
  await expect(mainAction(client)).toHaveText("Approve and pay 0.4 ETH");
  await expect(button(client, "Dispute")).toBeVisible();

  const changes = await submitForm(client, "Ask for changes");
  await expect(field(changes, "What should change")).toHaveAttribute("aria-invalid", "true");
  await field(changes, "What should change").fill("The blue is too dark.");
  await button(changes, "Review").click();
  await confirm(client);
  await expect(actions(seller)).toContainText("The blue is too dark.");

  await test.step("the first review period pays nothing", async () => {
    await chain.skipTime(15 * DAY);
    await expect(region(seller, "Conditions")).toContainText("in 15 days");
    await expect(mainAction(seller)).toHaveText("Mark as delivered");
    expect((await job.read()).pot).toBe(ether("1"));
  });

  await test.step("a delivery can be taken back", async () => {
    await submitForm(seller, "Mark as delivered");
    await confirm(seller);
    await expect(track(client)).toHaveText([/Delivered.*in 14 days/, /To come/]);
    await take(seller, "Withdraw your request");
    await confirm(seller);
    await expect(track(client)).toHaveText([/Next/, /To come/]);
  });

  const again = await openForm(seller, "Mark as delivered");
  await field(again, "What is delivered").selectOption({ label: "All that is left: 1 ETH" });
  await button(again, "Review").click();
  await confirm(seller);
  await take(client, "Approve and pay 1 ETH");
  expect(await gainOf(chain, Seller, () => confirm(client, "Sketches, Artwork"))).toBe(ether("1"));
  await expect(track(seller)).toHaveText([/Paid/, /Paid/]);
  await expect(region(seller, "Timeline")).toContainText(/Three directions.*asked for changes.*too dark.*withdrew/s);
});

test("an arbitrator declines before anyone pays, and the parties agree on another", async ({
  page: client,
  chain,
  visit,
}) => {
  const job = await createJob(chain, {}, Seller);
  await client.goto(job.url);
  await actAs(client, "Buyer");
  await expect(standing(client)).toContainText("Arbitrator has not yet agreed to arbitrate");

  const judge = await visit(job.url, "Arbitrator");
  await take(judge, "Decline to arbitrate");
  await confirm(judge);
  await expect(standing(client)).toContainText("Arbitrator has declined to arbitrate");
  await expect(await openForm(client, "Pay in")).toContainText("has declined to arbitrate");
  await client.keyboard.press("Escape");

  const form = await submitForm(client, "Replace the arbitrator", { Arbitrator: Seller });
  await expect(form.getByRole("alert")).toContainText("three different addresses");
  await field(form, "Arbitrator").fill(Owner);
  await button(form, "Review").click();
  await confirm(client, Owner);
  expect((await job.read()).arbitrator).toBe(Arbitrator);

  const seller = await visit(job.url, "Seller");
  await expect(mainAction(seller)).toHaveText("Accept the change");
  await mainAction(seller).click();
  await confirm(seller, Owner);
  expect((await job.read()).arbitrator).toBe(Owner);
  await expect(actions(judge)).toContainText("You have no part in this agreement");

  await actAs(judge, "Owner");
  await take(judge, "Agree to arbitrate");
  await confirm(judge);
  await expect(standing(client)).toContainText("Owner has agreed to arbitrate");
  await expect(region(client, "People")).toContainText(/Owner.*Accepted/);
});

test("one form proposes a deadline for the seller, and extends it at once for the client", async ({
  page: seller,
  chain,
  visit,
}) => {
  const job = await createJob(chain);
  const { deadline } = await job.read();
  await seller.goto(job.url);
  await actAs(seller, "Seller");
  const client = await visit(job.url, "Buyer");

  const proposal = await openForm(seller, "Move the deadline");
  await expect(proposal).toContainText("This is a proposal");
  await button(proposal, "Review").click();
  await confirm(seller, "Propose a change");
  await take(client, "Turn the proposal down");
  await confirm(client);
  expect((await job.read()).deadline).toBe(deadline);

  const form = await openForm(client, "Move the deadline");
  await expect(form).toContainText("This takes effect at once");
  const suggested = await field(form, "New deadline").inputValue();
  await form.getByRole("button", { name: "1 week" }).click();
  await expect(form).toContainText("This is a proposal");
  await field(form, "New deadline").fill(suggested);
  await button(form, "Review").click();
  await confirm(client, "Extend the deadline");
  // The field holds whole minutes.
  expect((await job.read()).deadline).toBe(deadline + 7 * DAY - (deadline % 60));
});

test("a payout that failed is sent on, by a stranger, to the address that the seller then names", async ({
  page,
  chain,
}) => {
  const job = await createJob(chain);
  // An EIP-7702 account whose code refuses plain ether.
  await chain.rpc("hardhat_setCode", Seller, `0xef0100${chain.config.contracts.ballots.slice(2)}`);
  await job.act(Buyer, planRelease, { amount: ether("0.4") });
  const savings = newAccount().address;
  await page.goto(job.url);
  await actAs(page, "Seller");
  await submitForm(page, "Be paid at another address", { "Pay me at": savings });
  await confirm(page, savings);
  await expect(region(page, "People").locator(`[data-address="${savings}"]`)).toBeVisible();

  await actAs(page, "Owner");
  await take(page, "Send the credit on");
  await confirm(page, savings);
  expect(await chain.balanceOf(savings)).toBe(ether("0.4"));

  await actAs(page, "Buyer");
  await take(page, "Pay for “Artwork”");
  await confirm(page, savings);
  expect(await chain.balanceOf(savings)).toBe(ether("1"));
});

test("an arbitrator asks a question, and rules by typed amounts with reasons", async ({
  page: judge,
  chain,
  visit,
}) => {
  const job = await createJob(chain, { feeBps: 500 });
  await job.act(Seller, planRequestPayment, { milestone: 0 });
  await job.act(Buyer, planDispute);
  await judge.goto(job.url);
  await actAs(judge, "Arbitrator");
  const seller = await visit(job.url, "Seller");

  await submitForm(judge, "Ask a question", { Question: "When were the files sent?" });
  await confirm(judge);
  await expect(actions(seller)).toContainText("When were the files sent?");
  await expect(mainAction(seller)).toHaveText("Answer the question");
  await submitForm(seller, "Answer the question", { Statement: "On the third, by e-mail." });
  await confirm(seller);
  await expect(actions(seller)).not.toContainText("When were the files sent?");

  const form = await openForm(judge, "Give a ruling");
  const toSeller = field(form, "Exact amount for the seller");
  await toSeller.fill("0.96");
  await button(form, "Review").click();
  await expect(form.getByRole("alert")).toContainText("0.95 ETH");
  await toSeller.fill("0.333");
  await expect(field(form, "Exact amount for the client")).toHaveValue("0.617");
  await expect(form.getByRole("slider")).toHaveValue("35");
  await field(form, "Reasons (optional)").fill("The sketches came, and the artwork did not.");
  await button(form, "Review").click();
  const before = [await chain.balanceOf(Buyer), await chain.balanceOf(Seller)];
  expect(await gainOf(chain, Arbitrator, () => confirm(judge, "the artwork did not"))).toBe(ether("0.05"));
  expect(await chain.balanceOf(Buyer)).toBe(before[0] + ether("0.617"));
  expect(await chain.balanceOf(Seller)).toBe(before[1] + ether("0.333"));
  await expect(story(seller).filter({ hasText: /files sent|by e-mail|artwork did not|ruled/ })).toHaveText([
    /asked.*When were the files sent/,
    /On the third, by e-mail/,
    /The sketches came/,
    /ruled.*0.333 ETH to you/,
  ]);
});

test("an agreement from before an upgrade has only the first edition's actions", async ({ page, chain, site }) => {
  const before = await firstEdition(chain);
  const deal = await createAgreement(before, { milestones });
  site.config = (await upgraded(before)).config;
  await page.goto(deal.url);
  await actAs(page, "Seller");
  await expectActions(page, ["Return payment", "Offer a split", "Add evidence", "Dispute"]);
  await expect(region(page, "People")).not.toContainText("Not answered");
  await take(page, "Dispute");
  await confirm(page);

  await actAs(page, "Arbitrator");
  await expectActions(page, ["Give a ruling", "Add evidence"]);
  const form = await openForm(page, "Give a ruling");
  await expect(form.getByLabel("Reasons")).toHaveCount(0);
  await field(form, "Exact amount for the buyer").fill("0.125");
  await button(form, "Review").click();
  expect(await gainOf(chain, Seller, () => confirm(page))).toBe(ether("0.875"));
});
