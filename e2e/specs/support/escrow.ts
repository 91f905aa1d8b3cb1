import { expect } from "../../harness/index.ts";
import { button } from "./bank.ts";

export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const standing = (page) => region(page, "Where this stands");
export const actions = (page) => region(page, "What you can do now");
export const field = (within, label) => within.getByLabel(label, { exact: true });

/** Fills fields in by their labels. */
export async function fill(within, fields) {
  for (const [label, text] of Object.entries(fields)) await field(within, label).fill(text);
}

/** The button of that name, brought into view if it is folded away under "More options". It works in any language. */
async function unfolded(page, name) {
  const named = page.getByRole("button", { name, exact: true, includeHidden: true });
  await expect(named.first()).toBeAttached();
  const fold = page.locator("details:not([open])").filter({ has: named }).locator("> summary");
  if (await fold.isVisible()) await fold.click();
  return button(page, name).first();
}

/** Presses one of an agreement's actions. */
export const take = async (page, name) => (await unfolded(page, name)).click();

/** Opens the form behind one of an agreement's actions. */
export async function openForm(page, name) {
  await take(page, name);
  return page.getByRole("dialog", { name });
}

/** Fills in the form behind one of an agreement's actions, and asks for the review. */
export async function submitForm(page, name, fields = {}) {
  const form = await openForm(page, name);
  await fill(form, fields);
  await button(form, "Review").click();
  return form;
}

/** Takes a party that someone else named as far as the review of their deposit. */
export async function payInAsInvited(page) {
  const form = await openForm(page, "Pay in");
  await form.getByRole("checkbox").check();
  await button(form, "Review").click();
}

/** Every action on offer, in view or folded away. */
export function expectActions(page, names) {
  const buttons = actions(page).getByRole("button", { includeHidden: true });
  return expect(buttons.and(page.locator(":not([data-address] *)"))).toHaveText(names);
}

export const mainAction = (page) => page.locator("main .main-action").getByRole("button");
export const track = (page) => region(page, "Milestones").getByRole("listitem");
export const story = (page) => region(page, "Timeline").getByRole("listitem");

// The new-agreement form, in any language.
const steps = (page) => page.locator("main form > section");
const formButtons = (page) => page.locator("main form .main-action button");
const stepOf = (control) =>
  control.evaluate((element) =>
    [...element.closest("form").querySelectorAll(":scope > section")].indexOf(element.closest("form > section")),
  );

/** Goes back or on to a step, counted from 0. It stops early at a step that shows a refusal, and says whether it arrived. */
async function showStep(page, wanted) {
  for (;;) {
    const shown = await stepOf(steps(page).filter({ visible: true }));
    if (shown === wanted) return true;
    const onward = shown < wanted;
    await (onward ? formButtons(page).last() : formButtons(page).first()).click();
    const next = steps(page).nth(shown + (onward ? 1 : -1));
    const arrival = onward ? next.or(steps(page).getByRole("alert")) : next;
    await expect(arrival.filter({ visible: true }).first()).toBeVisible();
    if (!(await next.isVisible())) return false;
  }
}

/** Shows the step that holds a field, and gives the field. */
export async function reach(page, label) {
  const control = field(steps(page), label);
  await showStep(page, await stepOf(control));
  const fold = steps(page)
    .locator("details:not([open])")
    .filter({ has: field(page, label) });
  if (await fold.isVisible()) await fold.locator("summary").click();
  return control;
}

/** Fills the form in, a step at a time. */
export async function fillAgreement(page, fields) {
  const entries = [];
  for (const [label, text] of Object.entries(fields))
    entries.push({ label, text, step: await stepOf(field(steps(page), label)) });
  for (const { label, text } of entries.sort((a, b) => a.step - b.step)) await (await reach(page, label)).fill(text);
}

/** Goes through the steps that are left and asks for the review, unless one of them refuses. */
export async function reviewAgreement(page) {
  await expect(steps(page).first()).toBeAttached();
  if (await showStep(page, (await steps(page).count()) - 1)) await formButtons(page).last().click();
}
