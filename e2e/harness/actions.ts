import type { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { expect, type Page } from "@playwright/test";

export type Role = keyof typeof DEMO_ACCOUNTS;

/** Switches a page that shows the app to a demo account, in any language. */
export async function actAs(page: Page, role: Role): Promise<void> {
  const button = page.getByTestId(`act-as-${role}`);
  if ((await button.getAttribute("aria-pressed")) !== "true") await button.click();
  await expect(button).toHaveAttribute("aria-pressed", "true");
}

/** The dialog that describes a write before it is signed. */
export const review = (page: Page) => page.getByTestId("review");

/** The review's button, whose words are the plan's own. */
export const confirmButton = (page: Page) => review(page).getByTestId("confirm");

/**
 * Confirms the write under review, and waits until it is mined and the page is refreshed.
 * @param says What the review must say first.
 */
export async function confirm(page: Page, ...says: (string | RegExp)[]): Promise<void> {
  for (const words of says) await expect(review(page)).toContainText(words);
  await confirmButton(page).click();
  await expect(review(page)).toBeHidden();
}
