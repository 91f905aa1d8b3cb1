import { getBallot } from "@guildhall/sdk/ballots";
import { goToStep } from "../../harness/ballotForm.ts";
import { confirm, confirmButton, expect, review } from "../../harness/index.ts";

export { goToStep, stepButton, stepHeading, writeQuestion } from "../../harness/ballotForm.ts";

export const ballotPath = (id) => `/ballot/?id=${id}`;
export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const stands = (page) => region(page, "Where this stands");
export const canDo = (page) => region(page, "What you can do now");
export const paper = (page) => region(page, "Your vote");
export const rollBox = (page) => page.getByLabel("Addresses, one to a line");
export const preview = (page) => region(page, "Preview of the roll");

export const chooseFile = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });

export async function writeRoll(page, text) {
  await goToStep(page, "The voters");
  await rollBox(page).fill(text);
}

export async function openMoreRules(page) {
  await goToStep(page, "The rules");
  if (await page.getByLabel("Quorum").isHidden()) await page.getByText("More rules").click();
}

export async function reviewDraft(page) {
  await goToStep(page, "The rules");
  await button(page, "Review").click();
}

/** Confirms a write that leads straight into the review of another, titled `next`. */
export async function confirmThen(page, says, next) {
  await expect(review(page)).toContainText(says);
  await confirmButton(page).click();
  await expect(review(page).getByRole("heading", { level: 2 })).toHaveText(next);
}

/** Ticks these boxes on the paper, and sends the vote directly. */
export async function vote(page, ...labels) {
  for (const label of labels) await paper(page).getByLabel(label).check();
  await button(page, "Vote").click();
  await confirm(page, "Votes are public");
}

/** The chart and the contract must both show these tallies, given in the paper's order. */
export async function expectTallies(page, chain, id, tallies) {
  await expect(page.getByTestId("weight")).toHaveCount(tallies.length);
  for (const [place, weight] of tallies.entries()) {
    await expect(page.locator(`[data-proposal="${place + 1}"]`)).toHaveText(`${weight}`);
  }
  expect((await getBallot(chain.hall, { id })).tallies).toEqual(tallies.map(BigInt));
}
