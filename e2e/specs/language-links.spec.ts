import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { parsePayLink } from "@guildhall/sdk/escrow";
import { pathOf } from "@guildhall/sdk/testing/payLinks";
import { actAs, confirm, expect, review, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { button } from "./support/bank.ts";
import { field, fillAgreement, reach, reviewAgreement } from "./support/escrow.ts";

test.use({ locale: PSEUDO_LOCALE, viewport: { width: 390, height: 844 } });

test("asking, answering, paying and every dead end are in the reader's language", async ({ page, site }) => {
  test.slow();
  offerPseudoLanguage(site);
  const shows = async (english) => {
    await expect(page.getByRole("main")).toContainText(pseudo(english));
    await expectNoEnglish(page, "Poster");
  };
  const checkAndConfirm = async () => {
    await expect(review(page)).toBeVisible();
    await expectNoEnglish(page, "Poster");
    await confirm(page);
  };
  const ask = async () => {
    await page.goto("/agreements/new/");
    await actAs(page, "Seller");
    await page.getByRole("radio", { name: pseudo("Get paid for work") }).check();
    const typed = { Title: "Poster", Price: "1", Arbitrator: DEMO_ACCOUNTS.Arbitrator, "Fee for a ruling": "2" };
    await fillAgreement(page, Object.fromEntries(Object.entries(typed).map(([label, text]) => [pseudo(label), text])));
    await (await reach(page, pseudo("Choose when the link expires"))).check();
    await shows("Keep the terms private");
    await reviewAgreement(page);
    await checkAndConfirm();
    await shows("Send this to your client");
    return field(page, pseudo("Pay link")).inputValue();
  };

  await ask();
  await button(page, pseudo("Withdraw the link")).click();
  await checkAndConfirm();
  await shows("This link was withdrawn");
  const url = await ask();
  await page.goto("/agreements/");
  await shows("Not paid yet");

  await page.goto(url);
  await actAs(page, "Arbitrator");
  await button(page, pseudo("Agree to arbitrate")).click();
  await checkAndConfirm();
  await actAs(page, "Buyer");
  await shows("What protects you");
  await button(page, `${pseudo("Pay")} 1 ETH`).click();
  await checkAndConfirm();
  await expect(page).toHaveURL(/id=1/);

  const link = parsePayLink(url);
  for (const [path, english] of [
    [url, "This link has been paid"],
    [url.slice(0, -9), "This link is damaged"],
    [pathOf({ ...link, message: { ...link.message, price: 1n } }), "This link was altered"],
    [pathOf({ ...link, chainId: 1 }), "another network"],
    [pathOf({ ...link, escrow: DEMO_ACCOUNTS.Owner }), "another site"],
    ["/pay/", "Or paste the link"],
    ["/help/", "How does a pay link work?"],
  ]) {
    await page.goto(path);
    await shows(english);
  }
});
