import { expect, type Page } from "@playwright/test";

/** Fills in a new ballot's title and proposals, moving on with Enter as a typist would. */
export async function writeQuestion(page: Page, title: string, proposals: readonly string[]) {
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("Option 1", { exact: true }).focus();
  for (const [place, proposal] of proposals.entries()) {
    if (place > 0) await page.keyboard.press("Enter");
    await page.keyboard.insertText(proposal);
  }
}

const STEPS = ["The question", "The voters", "The rules"];
export const stepHeading = (page: Page) => page.getByRole("heading", { name: /^Step \d of 3/ });
/** The form's own Next and Back. A long list of voters has a Next too. */
export const stepButton = (page: Page, name: string) =>
  page.locator("main .main-action").getByRole("button", { name, exact: true });

/** Goes through the draft's form, either way, to the step with this title. */
export async function goToStep(page: Page, title: string) {
  const shown = await stepHeading(page).textContent();
  const wanted = STEPS.indexOf(title);
  for (let step = STEPS.findIndex((name) => shown?.includes(name)); step !== wanted; ) {
    await stepButton(page, step < wanted ? "Next" : "Back").click();
    step += Math.sign(wanted - step);
    await expect(stepHeading(page)).toContainText(`Step ${step + 1} of 3 ${STEPS[step]}`);
  }
}
