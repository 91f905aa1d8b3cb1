// What a form of several steps does, shown with the ballot's.
import { getBallot } from "@guildhall/sdk";
import { VOTERS } from "@guildhall/sdk/testing/ballots";
import { actAs, confirm, expect, review, test } from "../harness/index.ts";
import {
  button,
  goToStep,
  openMoreRules,
  reviewDraft,
  rollBox,
  stands,
  stepButton,
  stepHeading,
  writeQuestion,
  writeRoll,
} from "./support/ballots.ts";

test.use({ viewport: { width: 390, height: 844 } });

const ROLL = VOTERS.join("\n");

async function start(page) {
  await page.goto("/ballots/");
  await actAs(page, "Chair");
  await page.getByRole("link", { name: "New ballot" }).click();
  await writeQuestion(page, "Picnic", ["Park", "Beach"]);
}

async function expectStep(page, number) {
  await expect(stepHeading(page)).toContainText(`Step ${number} of 3`);
}

test("what was typed outlasts Back, the browser's buttons and a reload, and each step is in the history once", async ({
  page,
}) => {
  await start(page);
  await writeRoll(page, ROLL);
  await goToStep(page, "The rules");
  await page.getByRole("radio", { name: "Ranked choice" }).check();
  await expect(stepButton(page, "Review")).toBeInViewport();

  await page.reload();
  await expectStep(page, 3);
  await stepButton(page, "Back").click();
  await expect(stepHeading(page)).toBeFocused();
  await expect(rollBox(page)).toHaveValue(ROLL);
  await page.goForward();
  await expect(page.getByRole("radio", { name: "Ranked choice" })).toBeChecked();

  await stepButton(page, "Back").click();
  await expectStep(page, 2);
  await page.goBack();
  await expectStep(page, 1);
  await expect(page.getByLabel("Option 2", { exact: true })).toHaveValue("Beach");
  await page.goBack();
  await expect(page).toHaveURL(/\/ballots\/$/);
  await page.goForward();
  await expect(page.getByLabel("Title")).toHaveValue("Picnic");
});

test("a step is not left with a fault, and the keyboard is led to it and on", async ({ page }) => {
  await page.goto("/ballots/new/");
  const second = page.getByLabel("Option 2", { exact: true });
  await stepButton(page, "Next").press("Enter");
  await expect(page.getByLabel("Title")).toBeFocused();
  await expect(page.getByLabel("Title")).toHaveAttribute("aria-invalid", "true");

  await writeQuestion(page, "Picnic", ["Park", "park"]);
  await page.getByLabel("Title").press("Enter");
  await expect(second).toBeFocused();
  await expect(second).toHaveAccessibleDescription(/same/);

  await second.fill("Beach");
  await stepButton(page, "Next").press("Enter");
  await expect(page.getByRole("heading", { name: "Step 2 of 3 The voters" })).toBeFocused();
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await page.keyboard.press("Tab");
  await expect(rollBox(page)).toBeFocused();
});

test("a refusal leads back to its field, on an earlier step or inside a fold", async ({ page, chain }) => {
  await start(page);
  await reviewDraft(page);
  await expectStep(page, 2);
  await expect(rollBox(page)).toBeFocused();
  await expect(rollBox(page)).toHaveAttribute("aria-invalid", "true");

  await writeRoll(page, ROLL);
  await openMoreRules(page);
  const quorum = page.getByLabel("Quorum");
  await quorum.fill("4");
  await page.getByText("More rules").click();
  await expect(quorum).toBeHidden();
  await reviewDraft(page);
  await expect(quorum).toBeFocused();
  await expect(quorum).toBeInViewport();
  await expect(quorum).toHaveAttribute("aria-invalid", "true");

  await quorum.fill("2");
  await reviewDraft(page);
  await confirm(page);
  await expect(stands(page)).toContainText("Voting is open");
  expect((await getBallot(chain.hall, 1n)).rules.quorum).toBe(2n);

  await page.goBack();
  await expectStep(page, 1);
  await expect(page.getByLabel("Title")).toHaveValue("");
  await page.goBack();
  await expect(page).toHaveURL(/\/ballots\/$/);
});

test("with no wallet, the last step's button leads through connecting to the review", async ({
  page,
  injectWallet,
}) => {
  await injectWallet();
  await page.goto("/ballots/new/");
  await writeQuestion(page, "Picnic", ["Park", "Beach"]);
  await writeRoll(page, ROLL);
  await goToStep(page, "The rules");
  await button(page, "Connect a wallet to go on").click();
  await page.getByRole("dialog").getByRole("button", { name: "Test Wallet" }).click();
  await expect(review(page)).toContainText("Picnic");
});
