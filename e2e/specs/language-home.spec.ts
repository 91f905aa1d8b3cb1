import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { addDemoData } from "@guildhall/sdk/demo";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { actAs, expect, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { button } from "./support/bank.ts";

test.use({ locale: PSEUDO_LOCALE });
test.beforeEach(({ site }) => offerPseudoLanguage(site));

const sees = (page, english) => expect(page.getByText(pseudo(english)).first()).toBeVisible();

test("the first page, and each feature's tasks and money", async ({ page, chain }) => {
  await addDemoData(chain.hall);
  await page.goto("/");
  await sees(page, "Hold money and make decisions");
  await expectNoEnglish(page);

  const waiting = { Buyer: "Pay in", Seller: "Answer an offer", Chair: "Open the voting", "Voter 3": "Withdraw" };
  for (const [role, action] of Object.entries(waiting)) {
    await actAs(page, role);
    await sees(page, action);
    await expectNoEnglish(page);
  }
});

test("an invitation, and an empty page", async ({ page, chain }) => {
  await createAgreement(chain, {}, DEMO_ACCOUNTS.Arbitrator);
  await page.goto("/");
  await actAs(page, "Buyer");
  await sees(page, "Invitations");
  await expectNoEnglish(page);

  await button(page, pseudo("Hide the invitation to agreement 1")).click();
  await sees(page, "Nothing needs you");
  await expectNoEnglish(page);
});

test("a mistake in guildhall.json", async ({ page, site, chain }) => {
  site.config = { ...chain.config, deployBlock: "1" };
  await page.goto("/");
  await sees(page, "without quotes");
  await expectNoEnglish(page, "deployBlock");
});
