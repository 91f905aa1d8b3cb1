// Today's app and command, on the chain and in the browser that release 0.1.0 left. Never mend the fixtures.
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DEMO_ACCOUNTS, getHoldings, knownAssets } from "@guildhall/sdk";
import { expect } from "@playwright/test";
import { actAs, confirm } from "../harness/actions.ts";
import { ANY_PORTS, ROOT, test, untilStarted } from "../harness/command.ts";
import { button, canDo, goToStep, paper, preview, region, stands, writeQuestion } from "./support/ballots.ts";
import { balance, submit } from "./support/bank.ts";
import { field } from "./support/escrow.ts";

const fixture = (name) => readFile(join(ROOT, "fixtures/0.1.0", name), "utf8");
const START = ["start", "--data", ".", ...ANY_PORTS];

/** The saved chain and one more block, which sets its clock back to then so that no deadline has passed. */
async function savedChain() {
  const saved = await fixture("data/chain.jsonl");
  const lines = saved.trim().split("\n");
  const { block, time } = lines.map((line) => JSON.parse(line)).findLast((entry) => entry.block);
  const ahead = time - Math.floor(Date.now() / 1000);
  return `${saved}${JSON.stringify({ block: block + 1, time: time + 1, ahead })}\n`;
}

test("a saved chain and browser open, and their agreements, ballots and balances can be acted on", async ({
  guildhall,
  folder,
  page,
  context,
}) => {
  await writeFile(join(folder, "chain.jsonl"), await savedChain());
  const { url, hall } = await untilStarted(guildhall(START));
  const stored = JSON.parse(await fixture("browser.json"));
  await context.setStorageState({ cookies: [], origins: [{ ...stored, origin: url }] });

  await test.step("what the browser kept", async () => {
    await page.goto(url);
    await expect(button(page, "Act as Buyer")).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByText("You deposited 0.125 ETH")).toBeVisible();
    await expect(button(page, "Show 1 hidden invitation")).toBeVisible();
    await page.goto(`${url}/names/`);
    await expect(page.getByRole("list", { name: "Names" })).toContainText("The baker");
    await page.goto(`${url}/agreements/new/`);
    await expect(field(page, "Title")).toHaveValue("Mending the shed roof");
    await page.goto(`${url}/ballots/new/`);
    await expect(page.getByLabel("Title")).toHaveValue("Which hens shall we keep?");
    await writeQuestion(page, "Which hens shall we keep?", ["Sussex", "Orpington"]);
    await goToStep(page, "The voters");
    await expect(preview(page).getByRole("definition")).toHaveText(["2", "5", "0"]);
  });

  await test.step("a milestone is paid", async () => {
    const dollars = () => getHoldings(hall, { asset: knownAssets(hall.config)[1], account: DEMO_ACCOUNTS.Seller });
    await page.goto(`${url}/agreement/?id=5`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("New website for the bakery");
    await expect(region(page, "Timeline")).toContainText("250 tUSD");
    await button(page, "Pay for “Build”").click();
    await confirm(page, "450 tUSD");
    expect(await dollars()).toBe(700_000_000n);
  });

  await test.step("a closed ballot is counted, and an open one takes a vote", async () => {
    await page.goto(`${url}/ballot/?id=1`);
    await expect(stands(page)).toContainText("wins");
    await page.goto(`${url}/ballot/?id=3`);
    await actAs(page, "Voter 3");
    await paper(page).getByLabel("New paths").check();
    await button(page, "Vote for free").click();
    await confirm(page);
    await expect(canDo(page)).toContainText("Your vote is counted");
  });

  await test.step("a balance is withdrawn", async () => {
    await page.goto(`${url}/banks/`);
    await actAs(page, "Seller");
    await page.getByRole("link", { name: "Members' bank" }).click();
    await expect(page.getByText("Printing the spring programme")).toBeVisible();
    await submit(page, "Withdraw", { Amount: "1" });
    await confirm(page);
    await expect(balance(page)).toHaveText("0.2 ETH");
  });

  await test.step("what a newer release kept in the browser is refused, and left as it is", async () => {
    const newer = '{"version":999,"value":{}}';
    await page.evaluate((value) => localStorage.setItem("guildhall:names", value), newer);
    await page.goto(`${url}/names/`);
    await expect(page.getByText("Your address book was written by a newer Guildhall")).toBeVisible();
    await field(page, "Address").fill(DEMO_ACCOUNTS.Owner);
    await field(page, "Name").fill("Treasurer");
    await button(page, "Save").click();
    await expect(page.getByRole("list", { name: "Names" })).toContainText("Treasurer");
    expect(await page.evaluate(() => localStorage.getItem("guildhall:names"))).toBe(newer);
  });
});

test("a newer data folder is refused, and left as it is", async ({ guildhall, folder }) => {
  const newer = (await fixture("data/chain.jsonl")).replace('{"version":1,', '{"version":999,');
  await writeFile(join(folder, "chain.jsonl"), newer);
  const refusal = { code: 1, output: expect.stringContaining("written by a newer Guildhall") };
  expect(await guildhall(START).ended).toEqual(refusal);
  expect(await readFile(join(folder, "chain.jsonl"), "utf8")).toBe(newer);
});
