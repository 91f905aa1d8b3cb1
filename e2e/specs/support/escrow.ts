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

/** Opens the form behind one of an agreement's actions. */
export async function openForm(page, name) {
  await button(actions(page), name).click();
  return page.getByRole("dialog", { name });
}

/** Takes a party that someone else named as far as the review of their deposit. */
export async function payInAsInvited(page) {
  const form = await openForm(page, "Pay in");
  await form.getByRole("checkbox").check();
  await button(form, "Review").click();
}

export const expectActions = (page, names) => expect(actions(page).getByRole("button")).toHaveText(names);
