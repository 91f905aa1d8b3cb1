import { VOTERS } from "@guildhall/sdk/testing/ballots";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { workbookOf } from "../harness/workbook.ts";
import { button, chooseFile, stepButton } from "./support/ballots.ts";

test.use({ locale: PSEUDO_LOCALE });

const [First, Second, Third] = VOTERS;
const BURN = `0x${"dead".padStart(40, "0")}`;

const field = (page, label) => page.getByLabel(pseudo(label), { exact: true });
const press = (page, name) => button(page, pseudo(name)).click();
const alerts = (page) => page.getByRole("main").getByRole("alert");

async function expectSaid(page, words, ...usersWords) {
  await expect(page.getByText(pseudo(words)).first()).toBeVisible();
  await expectNoEnglish(page, ...usersWords);
}

async function next(page, title) {
  await stepButton(page, pseudo("Next")).click();
  await expect(page.getByRole("heading", { name: pseudo(title) })).toBeVisible();
}

async function start(page, site) {
  offerPseudoLanguage(site);
  await page.goto("/ballots/new/");
  await actAs(page, "Chair");
}

async function writeQuestion(page) {
  await field(page, "Title").fill("Picnic");
  await field(page, "Option 1").fill("Park");
  await field(page, "Option 2").fill("Beach");
}

test("a ballot is drafted, refused, published and corrected with no English", async ({ page, site }) => {
  await start(page, site);
  await stepButton(page, pseudo("Next")).click();
  await expect(alerts(page)).toHaveCount(3);
  await expectNoEnglish(page);

  await writeQuestion(page);
  await press(page, "Add an option");
  await field(page, "Option 3").fill("Blank");
  await expectSaid(page, "so it can win");
  await press(page, "Use the Abstain box instead");
  await press(page, "Start again");
  await expectSaid(page, "is forgotten");
  await press(page, "Keep it");

  await next(page, "The voters");
  await field(page, "Addresses, one to a line").fill(`${First}\n${Second}`);
  await next(page, "The rules");
  await page.getByRole("radio", { name: pseudo("Approval") }).check();
  await page.getByText(pseudo("More rules")).click();
  await page.getByRole("radio", { name: pseudo("Publish it as a draft") }).check();
  await field(page, "Quorum (optional)").fill("3");
  await press(page, "Review");
  await expectSaid(page, "could never be met");
  await field(page, "Quorum (optional)").fill("50%");
  await expectSaid(page, "is needed");

  await press(page, "Review");
  await expect(confirmButton(page)).toBeEnabled();
  await expectNoEnglish(page);
  await confirmButton(page).click();
  await expect(review(page).getByRole("heading", { level: 2 })).toHaveText(pseudo("Publish the roll"));
  await confirm(page);

  await page.goto("/ballot/edit/?id=1");
  await next(page, "The voters");
  await expectSaid(page, "stays, unless");
  await press(page, "Edit the published roll");
  await expectSaid(page, "Everyone has one vote");
  await actAs(page, "Buyer");
  await expect(stepButton(page, pseudo("Next"))).toBeHidden();
  await expectNoEnglish(page);

  await page.goto("/help/#voter-list");
  await expect(page.getByText(pseudo("What should a list of voters look like?"))).toBeVisible();
});

test("what the reader of lists says comes back from its worker with no English", async ({ page, site }) => {
  await start(page, site);
  await writeQuestion(page);
  await next(page, "The voters");
  const choose = (...lines) => chooseFile(page, "members.csv", Buffer.from(lines.join("\n")));

  await choose("%PDF-1.7");
  await expectSaid(page, "This is a PDF");
  await choose(`{"${First}" 5}`);
  await expectSaid(page, "a colon");
  await choose("Wallet;Votes", `${First};1,500`);
  await expectSaid(page, "Which is the decimal mark?");
  const rows = [
    ["Wallet", "Plots", "Hours"],
    [First, "7", "2"],
    [Second, "3", "9"],
  ];
  await chooseFile(page, "members.xlsx", workbookOf(rows));
  await expectSaid(page, "Which column has the weights?");
  await page.getByRole("button", { name: /Hours/ }).click();
  await expectSaid(page, "The weights come from");

  const faulty = [`${First},1`, "0x12,1", "ann.eth,1", `${Second},many`, `${Third},0.5000000000000000001`];
  await choose("Wallet,Votes", `${First},4`, `${BURN},70`, ...faulty, "Total,9");
  await stepButton(page, pseudo("Next")).click();
  await expect(page.getByRole("list", { name: pseudo("Problems") }).getByRole("listitem")).toHaveCount(faulty.length);
  await expectSaid(page, "Correct the list before");
});
