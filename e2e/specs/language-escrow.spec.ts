import { readFile } from "node:fs/promises";
import { DAY, DEMO_ACCOUNTS, drawFromFaucet, knownAssets } from "@guildhall/sdk";
import { planDeposit, planDispute, planRuling } from "@guildhall/sdk/escrow";
import { createAgreement, JURORS } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { button } from "./support/bank.ts";
import { field, fill, fillAgreement, reach, reviewAgreement, take } from "./support/escrow.ts";

const { Arbitrator, Buyer, Owner, Seller } = DEMO_ACCOUNTS;

test.use({ locale: PSEUDO_LOCALE });
test.beforeEach(({ site }) => offerPseudoLanguage(site));

const press = (page, english) => take(page, pseudo(english));
const translated = (fields) => Object.fromEntries(Object.entries(fields).map(([label, text]) => [pseudo(label), text]));

async function expectTranslated(page, english) {
  await expect(page.getByText(pseudo(english)).filter({ visible: true }).first()).toBeVisible();
  await expectNoEnglish(page);
}

async function checkAndConfirm(page) {
  await expect(confirmButton(page)).toBeVisible();
  await expectNoEnglish(page);
  await confirm(page);
  await expectNoEnglish(page);
}

async function send(page, opener) {
  await press(page, opener);
  await checkAndConfirm(page);
}

async function sendForm(page, opener, fields = {}) {
  await press(page, opener);
  await fill(page.getByRole("dialog"), translated(fields));
  await expectNoEnglish(page);
  await send(page, "Review");
}

test("a purchase is made, paid in parts and settled", async ({ page, chain }) => {
  await drawFromFaucet(chain.hall, { account: Buyer });
  await page.goto("/agreements/");
  await expectTranslated(page, "Nobody has made an agreement yet");
  await page.goto("/agreement/?id=9");
  await expectTranslated(page, "There is no agreement with this number");

  await page.goto("/agreements/new/");
  await actAs(page, "Buyer");
  await fillAgreement(page, translated({ Title: "Fence", Seller, Arbitrator: Seller, Price: "3" }));
  await (await reach(page, pseudo("Paid in"))).selectOption(knownAssets(chain.config)[1].address);
  await press(page, "Add a milestone");
  await fillAgreement(
    page,
    translated({ "Milestone 1": "Posts", "Amount for milestone 1": "1", "Fee for a ruling": "2" }),
  );
  await reviewAgreement(page);
  await expectTranslated(page, "three different addresses");
  await fillAgreement(page, translated({ Arbitrator }));
  await reviewAgreement(page);
  await checkAndConfirm(page);

  await take(page, `${pseudo("Pay for")} “Posts”`);
  await checkAndConfirm(page);
  await sendForm(page, "Release payment", { Amount: "0.5" });
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save deadline")]);
  const calendar = (await readFile(await download.path(), "utf8")).replaceAll("\r\n ", "");
  expect(calendar).toContain(`SUMMARY:${pseudo("Deadline")}: Fence`);
  expect(calendar).toContain(pseudo("anyone can close it"));
  await sendForm(page, "Offer a split");

  await actAs(page, "Seller");
  await expectTranslated(page, "Before you rely on this agreement");
  await page.goto("/agreements/");
  await expectTranslated(page, "left of");
  await page.goto("/agreement/?id=1");
  await send(page, "Accept offer");
  await expectTranslated(page, "The parties agreed on a split");
});

test("a wager is joined, disputed and ruled on, and a failed payout is withdrawn", async ({ page, chain }) => {
  const wager = await createAgreement(chain, { secondStake: ether("1"), feeBps: 100, rulingDays: 1, deadline: null });
  await page.goto(wager.url);
  await expectTranslated(page, "connect your wallet to act");
  await actAs(page, "Seller");
  await press(page, "Pay in");
  await press(page, "Review");
  await expectTranslated(page, "Pay in only once you can tick this");
  await page.getByRole("checkbox").check();
  await send(page, "Review");
  await send(page, "Dispute");

  await press(page, "Add evidence");
  const file = { name: "result.txt", mimeType: "text/plain", buffer: Buffer.from("3:2") };
  await field(page, pseudo("Drop or choose files")).setInputFiles(file);
  await expectTranslated(page, "3 bytes");
  await send(page, "Review");
  await field(page, pseudo("Drop or choose a copy to check it")).setInputFiles(file);
  await expectTranslated(page, "It matches");
  await actAs(page, "Arbitrator");
  await sendForm(page, "Give a ruling");

  const unpaid = await createAgreement(chain, { secondStake: 1n });
  await unpaid.act(Seller, planDeposit);
  await unpaid.act(Buyer, planDispute);
  await chain.rpc("hardhat_setCode", Seller, `0xef0100${chain.config.contracts.ballots.slice(2)}`);
  await unpaid.act(Arbitrator, planRuling, { shares: { first: 1n, second: 1n } });
  await page.goto(unpaid.url);
  await actAs(page, "Seller");
  await sendForm(page, "Withdraw credit", { "Send to": Owner });
});

test("a jury is formed, named and asked, and stays silent", async ({ page, chain }) => {
  await page.goto("/juries/");
  await expectTranslated(page, "Nobody has formed a jury yet");
  await page.goto("/juries/new/");
  await actAs(page, "Buyer");
  await fill(
    page,
    translated({ Name: "Joiners", "Member 1": JURORS[0], "Member 2": JURORS[1], "Member 3": JURORS[1] }),
  );
  await press(page, "Review");
  await expectTranslated(page, "on the panel already");
  await fill(page, translated({ "Member 3": JURORS[2] }));
  await send(page, "Review");
  await expect(page).toHaveURL(/juries\/$/);

  await page.goto("/agreements/new/");
  await fillAgreement(page, translated({ Title: "Table", Price: "1", Seller }));
  await press(page, "Choose a jury");
  await expectTranslated(page, "A verdict needs");
  await page.getByRole("button", { name: pseudo("Choose jury") }).click();
  await reviewAgreement(page);
  await checkAndConfirm(page);
  await send(page, "Dispute");
  await page.getByRole("link", { name: pseudo("Go to the jury's ballot") }).click();
  await expectTranslated(page, "What happened, and the evidence");

  await chain.skipTime(31 * DAY);
  await page.goto("/agreement/?id=1");
  await send(page, "Refund");
  await page.goto("/help/");
  await expectTranslated(page, "What can an arbitrator do?");
});

test("a job is delivered, sent back, changed, added to and paid out by silence", async ({ page, chain }) => {
  const milestones = ["Posts", "Rails"].map((name) => ({ name, amount: ether("0.5") }));
  const job = await createAgreement(chain, { milestones, reviewDays: 3, deadline: (await chain.now()) + 30 * DAY });
  await page.goto(job.url);
  await actAs(page, "Arbitrator");
  await send(page, "Decline to arbitrate");
  await sendForm(page, "Ask a question", { Question: "Which wood?" });

  await actAs(page, "Seller");
  await sendForm(page, "Answer the question", { Statement: "Oak." });
  await sendForm(page, "Mark as delivered", { "Note (optional)": "They stand." });
  await sendForm(page, "Be paid at another address", { "Pay me at": JURORS[0] });
  await sendForm(page, "Replace the arbitrator", { Arbitrator: Owner });

  await actAs(page, "Buyer");
  await send(page, "Accept the change");
  await sendForm(page, "Ask for changes", { "What should change": "One leans." });
  await sendForm(page, "Move the deadline");
  await sendForm(page, "Add work", { "Milestone 3": "Gate", "Amount for milestone 3": "0.2" });

  await actAs(page, "Seller");
  await sendForm(page, "Mark as delivered");
  await page.goto("/agreements/");
  await expectTranslated(page, "Review ends");
  await chain.skipTime(3 * DAY);
  await page.goto(job.url);
  await button(page, `${pseudo("Collect")} 0.5 ETH`).click();
  await checkAndConfirm(page);
});
