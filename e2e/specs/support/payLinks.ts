import { confirm, expect } from "../../harness/index.ts";
import { button } from "./bank.ts";
import { field, fill, fillAgreement, reach, reviewAgreement } from "./escrow.ts";

/**
 * Fills in "Get paid for work" as whoever is connected, signs, and ends on the share screen.
 *
 * @param job `{ title, price, arbitrator }`, and any of `terms`, `asset` (a symbol), `milestones` (pairs of a name and
 * an amount), `isPublic` and `more` (other text fields, by label).
 * @returns The link.
 */
export async function askForMoney(
  page,
  { title, price, arbitrator, terms = "", asset, milestones = [], isPublic, more },
) {
  await page.goto("/agreements/new/");
  await page.getByRole("radio", { name: "Get paid for work" }).check();
  if (asset) await (await reach(page, "Paid in")).selectOption(asset);
  await fillAgreement(page, { Title: title, Price: price, Terms: terms });
  for (const [place, [name, amount]] of milestones.entries()) {
    await button(page, "Add a milestone").click();
    await fill(page, { [`Milestone ${place + 1}`]: name, [`Amount for milestone ${place + 1}`]: amount });
  }
  await fillAgreement(page, { Arbitrator: arbitrator, ...more });
  if (isPublic) await (await reach(page, "Keep the terms private")).uncheck();
  await reviewAgreement(page);
  await confirm(page, "Signing costs nothing");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Send this to your client");
  return (await field(page, "Pay link").count()) > 0 ? field(page, "Pay link").inputValue() : page.url();
}

export const payButton = (page) => page.getByRole("main").getByRole("button", { name: /^Pay / });

/**
 * Opens a link and pays it, as the demo role that the page has or else through its injected wallet.
 *
 * @returns The id of the agreement, whose page it ends on.
 */
export async function payLink(page, url) {
  await page.goto(url);
  await payButton(page).click();
  const wallet = page.getByRole("dialog").getByRole("button", { name: "Test Wallet" });
  await expect(wallet.or(page.getByTestId("review"))).toBeVisible();
  if (await wallet.isVisible()) await wallet.click();
  await confirm(page, "Anyone can send a pay link");
  await expect(page).toHaveURL(/\/agreement\/\?id=/);
  return BigInt(new URL(page.url()).searchParams.get("id"));
}

/** Opens a link as its arbitrator, and accepts. */
export async function acceptLink(page, url) {
  await page.goto(url);
  await button(page, "Agree to arbitrate").click();
  await confirm(page);
  await expect(page.getByRole("main")).toContainText("You have agreed to arbitrate");
}
