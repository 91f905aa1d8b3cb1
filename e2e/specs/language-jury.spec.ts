import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planDispute } from "@guildhall/sdk/escrow";
import { castVotes } from "@guildhall/sdk/testing/ballots";
import { createAgreement, formJury, JURORS } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { field, take } from "./support/escrow.ts";

const { Buyer, Owner } = DEMO_ACCOUNTS;

test.use({ locale: PSEUDO_LOCALE });
test.beforeEach(({ site }) => offerPseudoLanguage(site));

async function expectTranslated(page, english) {
  await expect(page.getByText(pseudo(english)).filter({ visible: true }).first()).toBeVisible();
  await expectNoEnglish(page);
}

async function send(page, opener) {
  await take(page, pseudo(opener));
  await expect(confirmButton(page)).toBeVisible();
  await expectNoEnglish(page);
  await confirm(page);
  await expectNoEnglish(page);
}

async function sendForm(page, opener, label, text) {
  await take(page, pseudo(opener));
  await field(page.getByRole("dialog"), pseudo(label)).fill(text);
  await expectNoEnglish(page);
  await send(page, "Review");
}

test("a juror takes a seat, asks and votes, and the case is settled late", async ({ page, chain }) => {
  const deal = await createAgreement(chain, { arbitrator: await formJury(chain), firstStake: ether("2"), feeBps: 100 });
  await page.goto("/juries/");
  await actAs(page, "Voter 1");
  await send(page, "Decline to serve");
  await send(page, "Agree to serve");
  await sendForm(page, "Be paid at another address", "Send my fees to", Owner);

  await deal.act(Buyer, planDispute);
  const { ballotId, hearing } = await deal.read();
  await castVotes(chain, ballotId, [[JURORS[1], [6]]]);
  await page.goto(deal.url);
  await sendForm(page, "Ask a question", "Question", "When?");
  await page.getByRole("radio").nth(1).check();
  await expectTranslated(page, "Where it can still fall");
  await send(page, "Vote");

  await page.goto("/");
  await actAs(page, "Seller");
  await expectTranslated(page, "settle the case on the jury's votes");
  await chain.skipTime(hearing.lateFrom - (await chain.now()));
  await page.goto(`/ballot/?id=${ballotId}`);
  await send(page, "Settle the case");
  await expectTranslated(page, "The verdict is halfway between");
  await page.goto("/ballots/");
  await expectTranslated(page, "The verdict is halfway between");
  await page.goto("/help/");
  await expectTranslated(page, "What if a juror does not vote?");
});
