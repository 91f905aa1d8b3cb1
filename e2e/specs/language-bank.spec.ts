import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { newBankAddress, planBankDeposit, planBankTransfer, planNewBank } from "@guildhall/sdk/bank";
import { parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { bankPath, button, firstBank } from "./support/bank.ts";

const { Owner, Buyer, Seller, Chair } = DEMO_ACCOUNTS;

test.use({ locale: PSEUDO_LOCALE });
test.beforeEach(({ site }) => offerPseudoLanguage(site));

const press = (page, english) => button(page, pseudo(english)).click();
const sees = (page, english) => expect(page.getByText(pseudo(english)).first()).toBeVisible();

async function fill(page, fields) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(pseudo(label), { exact: true }).fill(text);
}

async function expectTranslated(page, english, ...usersWords) {
  await sees(page, english);
  await expectNoEnglish(page, ...usersWords);
}

async function checkAndConfirm(page) {
  await expect(confirmButton(page)).toBeVisible();
  await expectNoEnglish(page);
  await confirm(page);
}

async function sendForm(page, opener, fields) {
  await press(page, opener);
  await fill(page, fields);
  await expectNoEnglish(page);
  await press(page, "Review");
  await checkAndConfirm(page);
}

test("a member's pages, forms, refusals and reviews", async ({ page, chain }) => {
  const bank = await firstBank(chain);
  await page.goto("/banks/");
  await page.getByRole("link", { name: "Members' bank" }).waitFor();
  await press(page, "Destroyed");
  await expectTranslated(page, "No bank has been destroyed");
  await page.goto("/bank/?address=0x12");
  await expectTranslated(page, "The bank's address is not valid.");
  await page.goto(bankPath(bank));
  await expectTranslated(page, "The bank holds");

  await actAs(page, "Buyer");
  await press(page, "Withdraw");
  await expectTranslated(page, "Deposit first");
  await page.keyboard.press("Escape");
  await sendForm(page, "Deposit", { Amount: "5" });
  await sendForm(page, "Withdraw", { Amount: "1" });

  await press(page, "Pay");
  await fill(page, { Recipient: "0x12", Amount: "1,500", "Note (optional)": "9".repeat(190) });
  await press(page, "Review");
  await expectTranslated(page, "Which do you mean?");
  await fill(page, { Recipient: `eth:${Seller}`, Amount: "9", "Note (optional)": "9".repeat(210) });
  await expectTranslated(page, "That is more than your balance", "Ethereum");
  await fill(page, { Recipient: Seller, Amount: "2", "Note (optional)": "Sheet music" });
  await press(page, "Review");
  await checkAndConfirm(page);

  await chain.send(planBankTransfer(chain.hall, { account: Seller, bank, to: Buyer, amount: ether("1") }));
  await expectTranslated(page, "Received from");
  await page.goto("/banks/");
  await expectTranslated(page, "Yours");
  await page.goto("/help/#bank-destroyed");
  await expectTranslated(page, "What happens to my money if a bank is destroyed?");
});

test("opening a bank, with a warning and a refusal", async ({ page }) => {
  await page.goto("/banks/new/");
  await actAs(page, "Chair");
  await press(page, "Next");
  await expectTranslated(page, "This cannot be empty.");
  await fill(page, { Name: "Tip jar" });
  await press(page, "Next");
  await fill(page, { "Claim period": "3" });
  await press(page, "Review");
  await expectTranslated(page, "Choose a claim period");
  await page.getByRole("radio", { name: pseudo("The owner gets everything at once") }).check();
  await press(page, "Review");
  await checkAndConfirm(page);
  await expectTranslated(page, "This bank has no claim period.");
});

test("a bank changes hands, is destroyed and is swept", async ({ page, chain }) => {
  const { hall, send } = chain;
  const bank = newBankAddress(hall, await send(planNewBank(hall, { account: Owner, name: "Trip fund", claimDays: 7 })));
  for (const account of [Buyer, Seller]) await send(planBankDeposit(hall, { account, bank, amount: ether("1") }));
  await page.goto(bankPath(bank));
  await actAs(page, "Owner");
  await sendForm(page, "Hand over the bank", { "Next owner": Chair });
  await actAs(page, "Chair");
  await press(page, "Become the owner");
  await checkAndConfirm(page);

  await page.getByText(pseudo("Close this bank for good")).click();
  await press(page, "Destroy the bank");
  await review(page).getByRole("textbox").fill(pseudo("destroy"));
  await checkAndConfirm(page);
  await button(page, `${pseudo("Send back to")} ${Seller}`).click();
  await checkAndConfirm(page);
  await actAs(page, "Buyer");
  await expectTranslated(page, "or you could lose it");

  await actAs(page, "Chair");
  await chain.skipTime(7 * DAY);
  await press(page, "Sweep what is left");
  await checkAndConfirm(page);
  await actAs(page, "Buyer");
  await expectTranslated(page, "Swept by the owner");
});

test("the address book", async ({ page }) => {
  await page.goto("/names/");
  await expectTranslated(page, "No names yet");
  await fill(page, { Address: Seller, Name: "The baker" });
  await press(page, "Save");
  await expect(page.getByRole("list", { name: pseudo("Names") })).toContainText("The baker");
  await fill(page, { Address: Buyer, Name: "The baker" });
  await press(page, "Save");
  await expectTranslated(page, "Another address has this name.");
  await button(page, `${pseudo("Remove")} The baker`).click();
  await expectTranslated(page, "Undo");
});
