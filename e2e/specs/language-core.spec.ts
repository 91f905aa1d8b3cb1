import { devices } from "@playwright/test";
import { actAs, confirmButton, expect, review, test } from "../harness/index.ts";
import { englishOn, expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { bankPath, button, firstBank, submit } from "./support/bank.ts";

test.use({ locale: PSEUDO_LOCALE });

test("a word that is left in English is found, in a text and in a label", async ({ page, site }) => {
  offerPseudoLanguage(site);
  const translation = JSON.parse(site.files.get(`languages/${PSEUDO_LOCALE}.json`));
  translation["app.help.title"] = `${pseudo("Some")} planted ${pseudo("words")}`;
  delete translation["app.shell.navigation"];
  translation["app.shell.skip"] = "{unclosed";
  site.files.set(`languages/${PSEUDO_LOCALE}.json`, JSON.stringify(translation));

  await page.goto("/help/");
  expect(await englishOn(page)).toEqual(["Skip to the page", "Main", translation["app.help.title"]]);
});

test("the shell, the help and the account", async ({ page, site, watchdog }) => {
  offerPseudoLanguage(site);
  await page.goto("/help/");
  await expect(page.locator("html")).toHaveAttribute("lang", PSEUDO_LOCALE);
  await expectNoEnglish(page);

  await actAs(page, "Buyer");
  await button(page, pseudo("Faucet")).click();
  await expect(page.getByText(pseudo("Test money was added"))).toBeVisible();
  await button(page, pseudo("Skip 1 week")).click();
  await expect(page.getByText(pseudo("moved on by 1 week"))).toBeVisible();
  await page.getByTestId("account").click();
  await expect(page.getByRole("dialog")).toContainText("tUSD");
  await expectNoEnglish(page);

  watchdog.allowError(/404/);
  await page.goto("/nowhere/");
  await expectNoEnglish(page);
  site.config = undefined;
  await page.goto("/");
  await expect(page.getByRole("main").getByRole("alert")).toContainText(pseudo("is missing from this site"));
  await expectNoEnglish(page);
});

test("a write that was sent in English is followed, refused and tried again in the reader's language", async ({
  page,
  chain,
  site,
  injectWallet,
}) => {
  const wallet = await injectWallet();
  await page.goto(bankPath(await firstBank(chain)));
  await wallet.connect(page);
  await chain.rpc("evm_setAutomine", false);
  await submit(page, "Deposit", { Amount: "2" });
  await confirmButton(page).click();
  await expect(review(page)).toContainText("waiting for the network");
  // Only a transaction whose nonce the app has seen can be known to be replaced.
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain('"nonceKnown":true');

  offerPseudoLanguage(site);
  await page.goto("/help/");
  await expect(page.getByText(pseudo("Waiting for the network: Deposit"))).toBeVisible();
  await expectNoEnglish(page);

  await wallet.replaceLast("cancel");
  await chain.rpc("evm_mine");
  await expect(page.getByText(pseudo("Not done: Deposit")).first()).toBeVisible();
  await page.reload();
  await expect(page.getByText(pseudo("cancelled or replaced"))).toBeVisible();
  await expectNoEnglish(page);

  await button(page, pseudo("Try again")).click();
  await expect(review(page)).toContainText("2 ETH");
  await expectNoEnglish(page);
  await wallet.setChain(1);
  await expect(review(page)).toContainText(pseudo("Switch to"));
  await expectNoEnglish(page);
});

test.describe("on a phone", () => {
  test.use({ userAgent: devices["Pixel 7"].userAgent });

  test("the list of wallets", async ({ page, site }) => {
    offerPseudoLanguage(site);
    await page.goto("/help/");
    await button(page, pseudo("Connect wallet")).click();
    await expect(page.getByRole("dialog")).toContainText(pseudo("Buyer (demo account)"));
    await expectNoEnglish(page);
  });
});
