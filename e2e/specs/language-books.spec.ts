import { actAs, expect, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { button } from "./support/bank.ts";
import { twoYearsOfWork } from "./support/books.ts";
import { field } from "./support/escrow.ts";

test.use({ locale: PSEUDO_LOCALE, timezoneId: "UTC" });
test.beforeEach(({ site }) => offerPseudoLanguage(site));

test("books, a receipt, and a private agreement locked and shared", async ({ page, chain }) => {
  const press = (english) => button(page, pseudo(english)).first().click();
  async function expectTranslated(english) {
    await expect(page.getByText(pseudo(english)).first()).toBeVisible();
    await expectNoEnglish(page, "Sketches", "Painting", "Seller", "Buyer");
  }
  const { key, receipt } = await twoYearsOfWork(chain);
  await page.goto("/agreements/books/");
  await expectTranslated("Connect to see your books");
  await actAs(page, "Buyer");
  await expectTranslated("no title here");
  await press("Dates");
  await field(page, pseudo("First day")).fill("2100-01-01");
  await expectTranslated("No payments in this period");

  await page.goto(receipt);
  await press("Unlock");
  await expectTranslated("Paste the agreement");
  await page.goto(`${receipt}#key=${key}`);
  await expectTranslated("Terms");
  await page.getByRole("link", { name: pseudo("The agreement"), exact: true }).click();
  await press("Share private link");
  await expectTranslated("Send it to the other party");
});
