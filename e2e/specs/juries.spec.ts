import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planDeposit, planDispute, planSubmitEvidence } from "@guildhall/sdk/escrow";
import { castVotes } from "@guildhall/sdk/testing/ballots";
import { firstEdition, upgraded } from "@guildhall/sdk/testing/editions";
import { createAgreement, formJury, JURORS } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, expect, newAccount, test } from "../harness/index.ts";
import { button, gainOf } from "./support/bank.ts";
import { actions, field, mainAction, region, standing, story, submitForm } from "./support/escrow.ts";

const { Buyer, Seller } = DEMO_ACCOUNTS;
const QUARTER = [4];
const THREE_QUARTERS = [6];

test.use({ viewport: { width: 390, height: 844 } });

const paper = (page) => region(page, "Your vote");
const votes = (page) => region(page, "The jury's votes");

async function vote(page, role, share, ...review) {
  await actAs(page, role);
  await paper(page).getByRole("radio", { name: share }).check();
  await mainAction(page).click();
  await confirm(page, ...review);
}

/** What each account gains on chain, apart from any network fee that it pays for the last transaction. */
async function gainsOf(chain, [account, ...others], transact) {
  if (!account) return transact().then(() => []);
  let rest = [];
  const gain = await gainOf(chain, account, async () => {
    rest = await gainsOf(chain, others, transact);
  });
  return [gain, ...rest];
}

test("a jury of three that all disagree reaches a verdict", async ({ page, chain }) => {
  const deal = await createAgreement(chain, { arbitrator: await formJury(chain), firstStake: ether("4"), feeBps: 300 });
  await deal.act(Buyer, planDispute);
  await deal.act(Buyer, planSubmitEvidence, { text: "Only the sketches came." });
  await page.goto(deal.url);
  await actAs(page, "Voter 1");
  await expect(paper(page).getByRole("radio")).toHaveCount(5);
  await expect(paper(page).getByRole("checkbox")).toHaveCount(0);
  await expect(paper(page)).toContainText(/A quarter to the seller.*0.97 ETH to Seller.*2.91 ETH to Buyer/);

  await submitForm(page, "Ask a question", { Question: "When were the sketches sent?" });
  await confirm(page);
  await expect(story(page).last()).toContainText("When were the sketches sent?");

  await vote(page, "Voter 1", "Nothing to the seller", "does not decide the case yet");
  await expect(paper(page)).toContainText("Your vote is counted");
  await vote(page, "Voter 2", "All to the seller", "anyone can settle the case");
  await expect(votes(page)).toContainText(/anything from 0 ETH to 3.88 ETH.*Not voted: Voter 3/);

  const deciding = () => vote(page, "Voter 3", "A quarter to the seller", "the jury has its verdict", "0.04 ETH each");
  expect(await gainsOf(chain, [Buyer, Seller, ...JURORS], deciding)).toEqual(
    ["2.91", "0.97", "0.04", "0.04", "0.04"].map((amount) => ether(amount)),
  );
  await expect(votes(page)).toContainText(/The verdict gave 0.97 ETH to Seller/);

  await page.goto("/ballots/");
  await page.getByRole("link", { name: "Verdict on agreement" }).waitFor();
  await expect(page.getByRole("main")).toContainText("The verdict is “A quarter to the seller”.");
  await page.getByRole("link", { name: "Verdict on agreement" }).click();
  await expect(standing(page)).toContainText("The verdict is “A quarter to the seller”.");
});

test("with one juror silent, the seller is told to settle late, and does", async ({ page, chain }) => {
  const deal = await createAgreement(chain, { arbitrator: await formJury(chain), firstStake: ether("2"), feeBps: 100 });
  await deal.act(Seller, planDispute);
  const { ballotId, hearing } = await deal.read();
  await castVotes(chain, ballotId, [
    [JURORS[0], QUARTER],
    [JURORS[1], THREE_QUARTERS],
  ]);
  await page.goto("/");
  await actAs(page, "Seller");
  await page.getByRole("link", { name: /From .*settle the case on the jury's votes/ }).click();
  await expect(standing(page)).toContainText("2 of 3 jurors have voted");
  await expect(button(page, "Settle the case")).toBeHidden();

  await chain.skipTime(hearing.lateFrom - (await chain.now()));
  await expect(mainAction(page)).toHaveText("Settle the case");
  await mainAction(page).click();
  expect(await gainsOf(chain, [Buyer, Seller, ...JURORS], () => confirm(page, "0.01 ETH each"))).toEqual(
    ["0.99", "0.99", "0.01", "0.01", "0"].map((amount) => ether(amount)),
  );

  await actAs(page, "Voter 3");
  await expect(paper(page)).toBeHidden();
  await actions(page).getByRole("link", { name: "Go to the jury's ballot" }).click();
  await expect(standing(page)).toContainText("The verdict is halfway between");
});

test("members answer for their seats before anyone pays, and one is paid elsewhere", async ({ page, chain }) => {
  const deal = await createAgreement(chain, { arbitrator: await formJury(chain), feeBps: 200 }, Seller);
  const savings = newAccount().address;
  await page.goto("/juries/");
  await expect(page.getByRole("main")).toContainText("None of its members has agreed to serve yet");
  await actAs(page, "Voter 1");
  await button(page, "Agree to serve").click();
  await confirm(page);
  await button(page, "Be paid at another address").click();
  await field(page, "Send my fees to").fill(savings);
  await button(page, "Review").click();
  await confirm(page);
  await expect(page.getByRole("main")).toContainText("1 of its 3 members has agreed to serve");

  await page.goto(deal.url);
  await actAs(page, "Voter 2");
  await expect(standing(page)).toContainText("Too few of the jurors have agreed to serve");
  await expect(mainAction(page)).toHaveText("Agree to serve");
  await mainAction(page).click();
  await confirm(page);
  await actAs(page, "Buyer");
  await expect(standing(page)).toContainText("Enough of the jurors for a verdict have agreed");

  await deal.act(Buyer, planDeposit);
  await deal.act(Buyer, planDispute);
  const both = JURORS.slice(0, 2).map((juror) => [juror, QUARTER]);
  await castVotes(chain, (await deal.read()).ballotId, both);
  expect(await chain.balanceOf(savings)).toBe(ether("0.01"));
});

test("a first-edition jury's case still finishes after an upgrade", async ({ page, chain, site }) => {
  const before = await firstEdition(chain);
  const deal = await createAgreement(before, { arbitrator: await formJury(before), feeBps: 300 });
  await deal.act(Buyer, planDispute);
  await castVotes(before, (await deal.read()).ballotId, [[JURORS[0], [2]]]);
  site.config = (await upgraded(before)).config;

  await page.goto("/juries/");
  await expect(page.getByRole("main")).toContainText(/From before the upgrade.*to vote the same way/);
  await page.goto(deal.url);
  await actAs(page, "Voter 2");
  await expect(paper(page).getByRole("radio")).toHaveCount(3);
  expect(await gainsOf(chain, [Seller, ...JURORS], () => vote(page, "Voter 2", "For the second party"))).toEqual(
    ["0.97", "0.01", "0.01", "0.01"].map((amount) => ether(amount)),
  );
  await expect(region(page, "Timeline")).toContainText("The jury ruled");
});
