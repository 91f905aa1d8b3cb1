// What every form does with what is typed into it.
import { DEMO_ACCOUNTS, planBankDeposit, planDispute, planNewBank } from "@guildhall/sdk";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { balance, bankPath, button, firstBank, submit } from "./support/bank.ts";
import { field, fill, openForm } from "./support/escrow.ts";

const { Arbitrator, Buyer, Owner, Seller } = DEMO_ACCOUNTS;

/** Shows a bank in which the buyer has 5 ETH, as the buyer. */
async function showBank(page, chain) {
  await chain.send(planNewBank(chain.hall, { account: Owner, name: "Club", claimDays: 30, owner: Owner }));
  const bank = await firstBank(chain);
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("5") }));
  await page.goto(bankPath(bank));
  await actAs(page, "Buyer");
}

async function open(page, name) {
  await button(page, name).click();
  return page.getByRole("dialog", { name });
}

test("evidence outlasts Back, a reload and its dialog, for its writer and its agreement alone", async ({
  page,
  chain,
}) => {
  const deals = [await createAgreement(chain), await createAgreement(chain)];
  for (const deal of deals) await deal.act(Buyer, planDispute);
  const statement = async () => field(await openForm(page, "Add evidence"), "Statement");
  const words = "The fence fell over.\nI have photographs.";
  await page.goto("/agreements/");
  await actAs(page, "Buyer");
  await page.locator('a[href$="id=1"]').first().click();
  await (await statement()).fill(words);
  const photo = { name: "fence.txt", mimeType: "text/plain", buffer: Buffer.from("A photograph") };
  await field(page, "Drop or choose files").setInputFiles(photo);
  await expect(button(page, "Remove fence.txt")).toBeVisible();

  await page.goBack();
  await page.goForward();
  await expect(await statement()).toHaveValue(words);
  await page.keyboard.press("Escape");
  await actAs(page, "Seller");
  await expect(await statement()).toHaveValue("");
  await page.keyboard.press("Escape");
  await actAs(page, "Buyer");
  await page.goto(deals[1].url);
  await expect(await statement()).toHaveValue("");
  await page.goto(deals[0].url);
  await expect(await statement()).toHaveValue(words);
  await expect(button(page, "Remove fence.txt")).toBeVisible();

  await button(page, "Review").click();
  await confirm(page);
  await expect(await statement()).toHaveValue("");
  expect(
    await page.evaluate(() => localStorage.getItem(Object.keys(localStorage).find((key) => key.endsWith(":typed")))),
  ).not.toContain("fence");
});

test("the forms that fill a page come back whole, and can be cleared", async ({ page }) => {
  await page.goto("/names/");
  await fill(page, { Address: "0x12", Name: "The baker" });
  await page.goto("/banks/new/");
  await page.getByLabel("Someone else will own it").check();
  await fill(page, { Name: "Club", Owner });
  await page.goto("/juries/new/");
  await button(page, "Add a member").click();
  await fill(page, { Name: "Elders", "Member 4": Seller });

  await page.reload();
  await expect(field(page, "Member 4")).toHaveValue(Seller);
  await expect(field(page, "Name")).toHaveValue("Elders");
  await button(page, "Clear it").click();
  await expect(field(page, "Member 4")).toBeHidden();
  await page.reload();
  await expect(field(page, "Name")).toHaveValue("");
  await page.goBack();
  await expect(field(page, "Owner")).toHaveValue(Owner);
  await page.goBack();
  await expect(field(page, "Address")).toHaveValue("0x12");
  await expect(field(page, "Name")).toHaveValue("The baker");
  await fill(page, { Address: Seller });
  await button(page, "Save").click();
  await expect(page.getByRole("list", { name: "Names" })).toContainText("The baker");
  await page.reload();
  await expect(field(page, "Name")).toHaveValue("");
});

test("a payment that is on its way or was mined unseen is not offered again, and one that failed is", async ({
  page,
  chain,
}) => {
  await showBank(page, chain);
  await chain.rpc("evm_setAutomine", false);
  const sendAndReload = async (action, amount) => {
    await submit(page, action, { Amount: amount });
    await confirmButton(page).click();
    await expect(review(page)).toContainText("waiting for the network");
    await page.reload();
  };
  const expectAmount = async (action, amount) => {
    await expect(field(await open(page, action), "Amount")).toHaveValue(amount);
    await page.keyboard.press("Escape");
  };

  await sendAndReload("Deposit", "2");
  await expectAmount("Deposit", "");
  await chain.rpc("evm_mine");
  await expect(balance(page)).toHaveText("7 ETH");
  await expectAmount("Deposit", "");

  await sendAndReload("Withdraw", "3");
  // With nothing to pay from, the withdrawal reverts.
  await chain.rpc("hardhat_setBalance", await firstBank(chain), "0x0");
  await chain.rpc("evm_mine");
  await expect(button(page, "Try again")).toBeVisible();
  await expectAmount("Withdraw", "3");
  await expectAmount("Deposit", "");
});

test("an amount is read with its unit and in any digits, and one with two meanings is asked about", async ({
  page,
  chain,
}) => {
  await showBank(page, chain);
  const form = await open(page, "Deposit");
  for (const [text, says] of [
    ["0.1eth", "0.1 ETH"],
    ["٢٫٥", "2.5 ETH"],
  ]) {
    await field(form, "Amount").fill(text);
    await button(form, "Review").click();
    await expect(review(page)).toContainText(says);
    await button(review(page), "Back").click();
  }
  for (const [text, cause] of [
    ["$250", "in ETH, not “$”"],
    ["1.500", "could mean 1500 or 1.5"],
  ]) {
    await field(form, "Amount").fill(text);
    await button(form, "Review").click();
    await expect(form.getByRole("alert")).toContainText(cause);
  }
  await expect(button(form, "1.5 ETH")).toBeVisible();
  await button(form, "1500 ETH").click();
  await button(form, "Review").click();
  await confirm(page, "1,500.00 ETH");
  await expect(balance(page)).toHaveText("1,505.00 ETH");
});

test("a link gives its address, and one for another chain brings a warning", async ({ page, chain }) => {
  await showBank(page, chain);
  const form = await open(page, "Pay");
  for (const text of [`eth:${Seller}`, `eip155:1:${Seller}`, `https://etherscan.io/address/${Seller}`]) {
    await fill(form, { Recipient: text, Amount: "1" });
    await expect(field(form, "Recipient")).toHaveAccessibleDescription(/Seller.*given for Ethereum/);
  }
  await field(form, "Recipient").fill(`ethereum:${Arbitrator}@${chain.config.chain.id}`);
  await expect(form.getByText("given for")).toBeHidden();
  await page.keyboard.press("Enter");
  await confirm(page, Arbitrator);
  await expect(field(await open(page, "Pay"), "Recipient")).toHaveValue("");
});

test("a mistake shows on leaving its field without costing the click, and room is told in characters", async ({
  page,
}) => {
  await page.goto("/juries/new/");
  await field(page, "Member 2").focus();
  await field(page, "Name").fill("語".repeat(60));
  await expect(field(page, "Name")).toHaveAccessibleDescription(/\. 6 characters left$/);
  await field(page, "Name").fill("語".repeat(70));
  await page.keyboard.press("Tab");
  await expect(page.getByRole("main").getByRole("alert")).toHaveText(["This is 4 characters too long."]);
  await field(page, "Name").fill("Elders");
  await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);

  await field(page, "Member 1").fill("0x12");
  const isRefused = () => field(page, "Member 1").getAttribute("aria-invalid");
  await field(page, "Member 3").hover();
  await page.mouse.down();
  await expect(field(page, "Member 3")).toBeFocused();
  expect(await isRefused()).toBe("false");
  await page.mouse.up();
  await expect(field(page, "Member 1")).toHaveAccessibleDescription(/40 characters after 0x/);
});
