import { getBallot, getRoll } from "@guildhall/sdk";
import { ROLL_PAGE_SIZE } from "@guildhall/sdk/ballots";
import { strangers, VOTERS } from "@guildhall/sdk/testing/ballots";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { workbookOf } from "../harness/workbook.ts";
import {
  button,
  chooseFile,
  confirmThen,
  expectTallies,
  goToStep,
  preview,
  region,
  reviewDraft,
  stands,
  stepButton,
  vote,
  writeQuestion,
} from "./support/ballots.ts";

const [First, Second, Third] = VOTERS;

test("a member list with problems is accounted for row by row, and its names stay in the browser", async ({
  page,
  chain,
}) => {
  const sent = [];
  page.on("request", (request) => sent.push(request.postData() ?? ""));
  const [one, two] = strangers(2);
  const lines = [
    "Members of the allotment society",
    "Name;Wallet;Plots;Hours",
    `Zoë;${First};1;2,5`,
    `Holder B;${Second};3;4`,
    `Holder C;${First.toLowerCase()};1;1`,
    "Holder D;1,23457E+47;2;1",
    `Holder E;${Third.replace("EA", "eA")};2;1`,
    `Holder F;${one};1;0`,
    `Holder G;${two};1;`,
  ];
  await page.goto("/ballots/new/");
  await actAs(page, "Chair");
  await writeQuestion(page, "Elect a treasurer", ["Candidate A", "Candidate B"]);
  await goToStep(page, "The voters");

  await chooseFile(page, "members.pdf", Buffer.from("%PDF-1.7"));
  await expect(page.getByRole("alert").filter({ hasText: "This is a PDF" })).toBeVisible();
  await chooseFile(
    page,
    "members.xlsx",
    workbookOf([
      ["Wallet", "Weight"],
      [First, "2"],
      [Second, "7"],
    ]),
  );
  await expect(preview(page).getByRole("definition")).toHaveText(["2", "9", "0"]);
  await button(page, "Give everyone one vote instead").click();
  await expect(preview(page).getByRole("definition")).toHaveText(["2", "2", "0"]);

  await chooseFile(page, "members.csv", Buffer.from(lines.join("\r\n"), "latin1"));
  await page.getByRole("button", { name: /Hours/ }).click();
  await page.reload();
  await expect(preview(page).getByRole("definition")).toHaveText(["2", "6.5", "5"]);
  await expect(page.getByRole("list", { name: "Problems" }).getByRole("listitem")).toHaveText([
    /Line 5.*duplicate/,
    /Line 6.*number/,
    /Line 7.*checksum/,
    /Line 8.*zero/,
    /Line 9.*weight/,
  ]);
  await stepButton(page, "Next").click();
  await expect(page.getByRole("group", { name: "members.csv" })).toBeFocused();
  await expect(page.getByText("The roll has 5 problems")).toBeVisible();

  await page.getByLabel("Go on without these 5 entries").check();
  await expect(page.getByText("The roll has 5 problems")).toBeHidden();
  await reviewDraft(page);
  await confirm(page, "2 voters, with a total weight of 6.5");
  await expect(stands(page)).toContainText("Voting is open");
  expect(await getRoll(chain.hall, { ballot: { id: 1n } })).toEqual([
    { address: First.toLowerCase(), weight: 25n },
    { address: Second.toLowerCase(), weight: 40n },
  ]);
  expect(sent.join()).not.toMatch(new RegExp(`Holder|${Buffer.from("Holder").toString("hex")}`));

  for (const [address, answer] of [
    [First, "is on the roll with a weight of 2.5, and has not voted"],
    [Third, "is not on the roll"],
  ]) {
    await page.getByLabel("Look up an address").fill(address);
    await button(page, "Look up").click();
    await expect(region(page, "Roll")).toContainText(answer);
  }
});

test("numbers that may not be votes are asked about, and JSON keeps every digit", async ({ page }) => {
  await page.goto("/ballots/new/");
  await actAs(page, "Chair");
  await writeQuestion(page, "Elect a treasurer", ["Candidate A", "Candidate B"]);
  await goToStep(page, "The voters");
  for (const text of [
    `Member,Wallet,Balance\nAnn,${First},80.25\nBo,${Second},15`,
    `Ann,31,${First}\nBo,8,${Second}`,
    `Ann,${First},31\nBo,${Second},8`,
  ]) {
    await chooseFile(page, "members.csv", Buffer.from(text));
    await button(page, "None: everyone has one vote").click();
    await expect(preview(page).getByRole("definition")).toHaveText(["2", "2", "0"]);
  }
  await chooseFile(page, "airdrop.json", Buffer.from(`{"${First}": 9007199254740993, "${Second}": 2}`));
  await expect(preview(page).getByRole("definition")).toHaveText(["2", "9,007,199,254,740,995", "0"]);
});

test("a list of holders is published rounded and without its burn address, if the chair asks", async ({
  page,
  chain,
}) => {
  const burn = `0x${"dead".padStart(40, "0")}`;
  const holders = `HolderAddress,Balance\n${First},4\n${burn},70\n${Second},0.5000000000000000001`;
  await page.goto("/ballots/new/");
  await actAs(page, "Chair");
  await writeQuestion(page, "Elect a treasurer", ["Candidate A", "Candidate B"]);
  await goToStep(page, "The voters");
  await chooseFile(page, "holders.csv", Buffer.from(holders));
  await expect(preview(page).getByRole("definition")).toHaveText(["2", "74", "1"]);
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText(/Line 3.*can never vote/);

  await button(page, "Round the weights to 18 decimals").click();
  await expect(preview(page).getByRole("definition")).toHaveText(["3", "74.5", "0"]);
  await button(page, "Leave out the address that can never vote").click();
  await page.reload();
  await expect(preview(page).getByRole("definition")).toHaveText(["2", "4.5", "0"]);
  await reviewDraft(page);
  await confirm(page, "2 voters, with a total weight of 4.5");
  await expect(stands(page)).toContainText("Voting is open");
  expect(await getRoll(chain.hall, { ballot: { id: 1n } })).toEqual([
    { address: First.toLowerCase(), weight: 40n },
    { address: Second.toLowerCase(), weight: 5n },
  ]);
});

test("a long roll goes up in pages, and resumes after a rejected prompt and a reload", async ({
  page,
  chain,
  injectWallet,
}) => {
  const wallet = await injectWallet();
  const voters = [...strangers(2 * ROLL_PAGE_SIZE + 9), wallet.address];
  await page.goto("/ballots/new/");
  await wallet.connect(page);
  await writeQuestion(page, "Elect a treasurer", ["Candidate A", "Candidate B"]);
  await goToStep(page, "The voters");
  await chooseFile(page, "members.txt", Buffer.from(voters.join("\n")));
  await expect(preview(page).getByRole("definition")).toHaveText(["4,106", "4,106", "0"]);
  await reviewDraft(page);
  await confirmThen(page, "in 3 more transactions", "Publish the roll and open the voting");

  // With mining stopped, the first page stays pending until the wallet is set to decline the second.
  await chain.rpc("evm_setAutomine", false);
  await confirmButton(page).click();
  await expect.poll(() => wallet.sent.length).toBe(2);
  wallet.rejecting = true;
  await chain.rpc("evm_setAutomine", true);
  await chain.rpc("evm_mine");
  await expect(review(page)).toContainText(/Step 2 of 4.*declined/);

  wallet.rejecting = false;
  await page.reload();
  await expect(page.getByRole("progressbar", { name: "Voters published" })).toContainText("2,048 of 4,106");
  await button(page, "Resume publishing the roll").click();
  await confirm(page, "Publishing resumes at page 2 of 3");
  expect(wallet.sent).toHaveLength(5);
  expect(await getBallot(chain.hall, { id: 1n })).toMatchObject({ status: "Open", roll: { published: voters.length } });

  const keptFiles = () =>
    new Promise((resolve) => {
      indexedDB.open("guildhall-roll-files-1").onsuccess = ({ target }) => {
        target.result.transaction("files").objectStore("files").count().onsuccess = (event) =>
          resolve(event.target.result);
      };
    });
  await expect.poll(() => page.evaluate(keptFiles), "the member list is forgotten").toBe(0);

  await vote(page, "Candidate B");
  await expectTallies(page, chain, 1n, [0, 1]);
  await button(page, "Browse the roll").click();
  await expect(region(page, "Roll")).toContainText("1–8 of 4,106");
});
