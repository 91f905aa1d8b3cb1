import { expect } from "../../harness/index.ts";

export const meetingPath = (id) => `/meeting/?id=${id}`;
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const paper = (page) => page.getByRole("region", { name: "Your vote" });
export const question = (scope, title) => scope.getByRole("group", { name: new RegExp(`^\\d+\\. ${title}`) });
export const mark = (scope, title, label) => question(scope, title).getByLabel(label, { exact: true }).check();

/** Goes on from one step of the chair's form to the next. */
export async function next(page, heading) {
  await button(page.locator("main .main-action"), "Next").click();
  await expect(page.getByRole("heading", { name: /^Step \d of 4/ })).toContainText(heading);
}

/** Types a question's options, moving on with Enter as a typist would. */
export async function writeOptions(page, number, options) {
  await page
    .getByRole("group", { name: `Question ${number}`, exact: true })
    .getByLabel("Option 1", { exact: true })
    .focus();
  for (const [place, option] of options.entries()) {
    if (place > 0) await page.keyboard.press("Enter");
    await page.keyboard.insertText(option);
  }
}

export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return download.path();
}
