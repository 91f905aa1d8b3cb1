// The package as a user gets it: packed, installed by npm outside the checkout, and run on the machine's own Node.
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DEMO_ACCOUNTS, etherOf, getBallot, getHoldings } from "@guildhall/sdk";
import { expect } from "@playwright/test";
import { parseEther } from "viem";
import { actAs, confirm } from "../harness/actions.ts";
import { ANY_PORTS, ROOT, succeed, test, untilStarted } from "../harness/command.ts";
import { button, canDo, paper, reviewDraft, stands, writeQuestion, writeRoll } from "./support/ballots.ts";
import { balance, submit } from "./support/bank.ts";
import { fillAgreement, openForm, payInAsInvited, reviewAgreement } from "./support/escrow.ts";

const { Arbitrator, Buyer, Seller, "Voter 1": First, "Voter 2": Second } = DEMO_ACCOUNTS;

async function install(folder) {
  // Turbo has built the package for this suite, so the build that packing would start is left out.
  const packing = ["--yes", "pnpm", "pack", "--ignore-scripts", "--out", join(folder, "guildhall.tgz")];
  await succeed("npx", packing, { cwd: ROOT, env: { GUILDHALL_PREPARING: "1" } });
  await succeed(join(ROOT, "node_modules/.bin/publint"), ["run", "--strict", "guildhall.tgz"], { cwd: folder });
  await writeFile(join(folder, "package.json"), "{}");
  await succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", "./guildhall.tgz"], { cwd: folder });

  const { packages } = JSON.parse(await readFile(join(folder, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((path) => /\/(next|react|hardhat|solc|typescript)$/.test(path))).toEqual([]);
  return join(folder, "node_modules/.bin/guildhall");
}

const goTo = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();

async function settleWager(page, hall) {
  await actAs(page, "Arbitrator");
  await goTo(page, "Escrow");
  await page.getByRole("link", { name: "New agreement" }).click();
  await page.getByRole("radio", { name: "Settle a wager" }).check();
  await fillAgreement(page, { Title: "Boat race", "Stake for each": "1.5" });
  await fillAgreement(page, { "First party": Buyer, "Second party": Seller, Arbitrator });
  await fillAgreement(page, {
    "The first party backs": "Oxford",
    "The second party backs": "Cambridge",
  });
  await reviewAgreement(page);
  await confirm(page, "each pay in 1.5 ETH");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Boat race");
  for (const party of ["Buyer", "Seller"]) {
    await actAs(page, party);
    await payInAsInvited(page);
    await confirm(page);
  }

  const before = await getHoldings(hall, etherOf(hall.config), Seller);
  await actAs(page, "Arbitrator");
  const form = await openForm(page, "Name the winner");
  await button(form, "All to the second party").click();
  await button(form, "Review").click();
  await confirm(page);
  await expect(stands(page)).toContainText("3 ETH went to Seller");
  expect(await getHoldings(hall, etherOf(hall.config), Seller)).toBe(before + parseEther("3"));
}

async function holdBallot(page, hall) {
  await actAs(page, "Chair");
  await goTo(page, "Ballots");
  await page.getByRole("link", { name: "New ballot" }).click();
  await writeQuestion(page, "What shall we plant?", ["Apples", "Pears"]);
  await writeRoll(page, `${First}\n${Second}`);
  await expect(page.getByRole("region", { name: "Preview of the roll" })).toBeVisible();
  await reviewDraft(page);
  await confirm(page, "Options“Apples” and “Pears”");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("What shall we plant?");

  for (const [voter, way] of Object.entries({ "Voter 1": "Vote and pay the fee", "Voter 2": "Vote for free" })) {
    await actAs(page, voter);
    await paper(page).getByLabel("Pears").check();
    await button(page, way).click();
    await confirm(page);
    await expect(canDo(page)).toContainText("Your vote is counted");
  }

  await expect(stands(page)).toContainText("“Pears” wins.");
  const id = BigInt(new URL(page.url()).searchParams.get("id"));
  expect(await getBallot(hall, id)).toMatchObject({ status: "Closed", tallies: [0n, 2n] });
}

async function useBank(page) {
  await actAs(page, "Voter 1");
  await goTo(page, "Bank");
  await page.getByRole("link", { name: "Members' bank" }).click();
  await submit(page, "Deposit", { Amount: "5" });
  await confirm(page, "You pay 5 ETH");
  await submit(page, "Pay", { Recipient: Second, Amount: "2", Note: "Seed potatoes" });
  await confirm(page);
  await submit(page, "Withdraw", { Amount: "0.5" });
  await confirm(page);
  await expect(balance(page)).toHaveText("2.5 ETH");
}

/** The page's examples are one program. A comment that starts with an arrow is a line that it must print. */
async function runSdkExamples(folder, url) {
  const page = await readFile(join(ROOT, "docs/sdk.md"), "utf8");
  const program = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code).join("\n");
  await writeFile(join(folder, "examples.mjs"), program.replaceAll("http://127.0.0.1:3000", url));
  const printed = await succeed("node", ["examples.mjs"], { cwd: folder });
  const promised = [...program.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
  expect(promised.length).toBeGreaterThan(5);
  expect(printed.trimEnd().split("\n")).toEqual(promised);

  // The last line would pass if the declarations had decayed to `any`.
  const typed = `${program}\n// @ts-expect-error\nconnect(config).client.uid.toFixed();\n`;
  await writeFile(join(folder, "examples.mts"), typed);
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
  await succeed(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "examples.mts"], {
    cwd: folder,
  });
}

test("the installed package runs the three stories, keeps them over a restart, and serves a programmer", async ({
  folder,
  guildhall,
  page,
}) => {
  test.slow();
  const bin = await test.step("pack and install", () => install(folder));
  const first = await untilStarted(guildhall(["start", ...ANY_PORTS], { bin }));
  await page.goto(`${first.url}/agreements/`);

  const pages = [];
  for (const story of [settleWager, holdBallot, useBank]) {
    await test.step(story.name, () => story(page, first.hall));
    pages.push(page.url().replace(first.url, ""));
  }

  await page.goto("about:blank");
  first.child.kill("SIGINT");
  expect((await first.ended).code).toBe(0);
  const { url } = await untilStarted(guildhall(["start", ...ANY_PORTS], { bin }));

  await test.step("everything is still there, with its history", async () => {
    const [agreement, ballot, bank] = pages;
    await page.goto(url + agreement);
    await expect(page.getByRole("region", { name: "Timeline" }).getByRole("listitem")).toHaveCount(4);
    await page.goto(url + ballot);
    await expect(stands(page)).toContainText("“Pears” wins.");
    await page.goto(url + bank);
    await actAs(page, "Voter 2");
    await expect(balance(page)).toHaveText("2 ETH");
    await expect(page.getByText("Seed potatoes")).toBeVisible();
    await page.goto("about:blank");
  });

  await test.step("the SDK page's examples", () => runSdkExamples(folder, url));
});
