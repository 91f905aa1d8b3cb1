// The steps of a secret meeting, as its chair, its tellers and its members take them.
import { readFile } from "node:fs/promises";
import { expect } from "../../harness/index.ts";
import { button, paper } from "./meetings.ts";

export const tellerPath = (id) => `/teller/?id=${id}`;
export const tellersCard = (page) => page.getByRole("region", { name: "Tellers", exact: true });
export const results = (page) => page.getByRole("region", { name: "Results" });

/** @param teller `{ name, email, wallet }`. With no wallet, they get a link. */
export async function fillTeller(scope, { name = "", email = "", wallet = "" }) {
  await scope.getByLabel("Name", { exact: true }).fill(name);
  await scope.getByLabel("E-mail").fill(email);
  await scope.getByLabel("Wallet address").fill(wallet);
}

/** On the rules' step of the chair's form: ticks "Secret vote", and names three tellers. */
export async function nameTellers(page, tellers) {
  await page.getByLabel("Secret vote").check();
  for (const [seat, teller] of tellers.entries()) {
    await fillTeller(page.getByRole("group", { name: `Teller ${seat + 1}`, exact: true }), teller);
  }
}

/** The link that the chair copies for a teller, who is counted from 1. */
export async function tellerLink(chair, number) {
  await chair.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await chair.evaluate(() => navigator.clipboard.writeText(""));
  await button(tellersCard(chair), `Copy the link of teller ${number}`).click();
  const copied = () => chair.evaluate(() => navigator.clipboard.readText());
  await expect.poll(copied).toContain("/teller/");
  return copied();
}

/** @returns The file, as `chooseFile` takes it. */
export async function saveTellerFile(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save my file").click()]);
  const buffer = await readFile(await download.path());
  return { name: download.suggestedFilename(), mimeType: "application/json", buffer };
}

export async function chooseFile(page, file) {
  const choose = page.getByRole("button", { name: /^(Choose|Check) my file$/, disabled: false });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose.click()]);
  await chooser.setFiles(file);
}

export const keyMade = (page) => page.getByRole("heading", { name: "The key is made" });

/** Each of these pages is at its teller's link, and stays until the key is made. @returns Their files. */
export async function makeKey(pages) {
  const files = [];
  for (const page of pages) {
    const file = await saveTellerFile(page);
    await chooseFile(page, file);
    files.push(file);
  }
  for (const page of pages) await expect(keyMade(page)).toBeVisible({ timeout: 90_000 });
  return files;
}

/** On a teller's page after the close. With a ranking, enough tellers must do this before any of them is done. */
export async function openCount(page, file) {
  await chooseFile(page, file);
  await button(page, "Open the count").click();
}

export const countOpened = (page) => page.getByRole("heading", { name: "The count is open" });

export const trackingNumberOn = (page) => paper(page).getByTestId("tracking-number").innerText();

/** Presses "Check this count" on a meeting's page, and gives the steps once all have passed. */
export async function checkCount(page) {
  await button(page, "Check this count").click();
  await expect(page.getByText("Every check passed")).toBeVisible();
  return page.getByRole("list", { name: "Steps of the check" }).getByRole("listitem");
}

export async function findPaper(page, number) {
  await page.getByLabel("Tracking number").fill(number);
  await button(page, "Find").click();
  return page.getByRole("region", { name: "Find a paper" });
}

/** All that a page's site keeps in its browser, as text. */
export async function storedIn(page) {
  const shared = await page.context().storageState({ indexedDB: true });
  const own = await page.evaluate(() => [{ ...sessionStorage }, history.state, location.href, window.name]);
  return JSON.stringify([shared, own]);
}

/**
 * Records every request of a browser and all that it ever stores, even for a moment. Call it before a page loads.
 * @returns A search of all that, which gives the texts that it found.
 */
export async function watchBrowser(page) {
  const seen = [];
  const context = page.context();
  context.on("request", (request) => seen.push(request.url(), JSON.stringify(request.headers()), request.postData()));
  await context.exposeFunction("noteStored", (text) => void seen.push(text));
  await context.addInitScript(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      void window.noteStored(`${key} ${value}`);
      setItem.call(this, key, value);
    };
  });
  return async (texts) => {
    const all = [...seen, await storedIn(page)].join("\n").toLowerCase();
    return texts.filter((text) => all.includes(text.toLowerCase()));
  };
}

export async function rank(scope, names) {
  for (const name of names) await button(scope, `Rank ${name}`).click();
}
