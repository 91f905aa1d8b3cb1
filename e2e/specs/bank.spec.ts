import { readFile } from "node:fs/promises";
import {
  DAY,
  DEMO_ACCOUNTS,
  getBank,
  listBanks,
  newBankAddress,
  planBankDeposit,
  planDestroyBank,
  planNewBank,
} from "@guildhall/sdk";
import { parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { balance, bankPath, button, destructionFold, firstBank, gainOf, submit } from "./support/bank.ts";

const { Owner, Buyer, Seller, Chair } = DEMO_ACCOUNTS;
const NOTICE = "This bank has been destroyed";

async function destroy(page, ...says) {
  await expect(button(page, "Destroy the bank")).toBeHidden();
  await destructionFold(page).click();
  await button(page, "Destroy the bank").click();
  await expect(confirmButton(page)).toBeDisabled();
  await review(page).getByLabel("Type “destroy” to confirm").fill("destroy");
  await confirm(page, ...says);
}

test("members deposit, transfer and withdraw; the owner destroys the bank and sweeps after the claim period", async ({
  page: member,
  chain,
  visit,
  injectWallet,
}) => {
  const bank = await firstBank(chain);
  const wallet = await injectWallet();
  await member.goto("/banks/");
  await member.getByRole("link", { name: "Members' bank" }).click();
  await expect(member.getByText("depositors have 30 days to withdraw")).toBeVisible();
  await wallet.connect(member);
  const seller = await visit(bankPath(bank), "Seller");
  const owner = await visit(bankPath(bank), "Owner");
  const onlooker = await visit(bankPath(bank));

  await test.step("a deposit, a transfer with a note, and a withdrawal", async () => {
    await submit(member, "Deposit", { Amount: "5" });
    expect(await gainOf(chain, wallet.address, () => confirm(member, "You pay 5 ETH"))).toBe(ether("-5"));
    await expect(balance(member)).toHaveText("5 ETH");

    await submit(member, "Pay", { Recipient: Seller, Amount: "5.5", Note: "=1+1 <b>rent</b>" });
    await expect(member.getByText("That is more than your balance of 5 ETH.")).toBeVisible();
    await member.getByLabel("Amount").fill("2");
    await button(member, "Review").click();
    await confirm(member, "You move 2 ETH", "never used this bank");
    await expect(balance(seller)).toHaveText("2 ETH");

    await submit(seller, "Withdraw", { Amount: "0,25" });
    expect(await gainOf(chain, Seller, () => confirm(seller))).toBe(ether("0.25"));
    await chain.send(planBankDeposit(chain.hall, { account: Owner, bank, amount: ether("1") }));
    await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: ether("0.5") }));
    expect(await chain.balanceOf(bank)).toBe(ether("6.25"));
    await expect(balance(onlooker)).toHaveText("6.25 ETH");
  });

  await test.step("the statement, its chart and its CSV", async () => {
    const statement = seller.getByRole("region", { name: "Your statement" });
    await expect(statement.getByRole("listitem")).toHaveText([
      /Withdrawal.*−0.25 ETH.*Balance 1.75 ETH/,
      /Received from.*=1\+1 <b>rent<\/b>.*\+2 ETH.*Balance 2 ETH/,
    ]);
    await expect(statement.getByRole("img", { name: "2 ETH at first, and 1.75 ETH now" })).toBeVisible();
    const [file] = await Promise.all([seller.waitForEvent("download"), button(seller, "Download CSV").click()]);
    expect((await readFile(await file.path(), "utf8")).split("\r\n").slice(1, 3)).toEqual([
      expect.stringContaining(`Transfer received,${wallet.address},'=1+1 <b>rent</b>,2,,2,0x`),
      expect.stringContaining("Withdrawal,,,,0.25,1.75,0x"),
    ]);
  });

  await test.step("destruction shows on every open page", async () => {
    await expect(destructionFold(member)).toBeHidden();
    const says = ["own balance of 1 ETH", "Other depositors have 5.25 ETH in it. They get 30 days"];
    expect(await gainOf(chain, Owner, () => destroy(owner, ...says))).toBe(ether("1"));
    for (const page of [member, seller, owner, onlooker]) {
      await expect(page.getByRole("alert").getByText(NOTICE)).toBeVisible();
      await expect(button(page, "Deposit").or(button(page, "Pay"))).toBeHidden();
    }
  });

  await test.step("one depositor claims, one is sent their balance, and the owner sweeps the third's", async () => {
    await submit(member, "Withdraw", {});
    expect(await gainOf(chain, wallet.address, () => confirm(member))).toBe(ether("3"));
    await button(seller, `Send back to ${Buyer}`).click();
    expect(await gainOf(chain, Buyer, () => confirm(seller))).toBe(ether("0.5"));

    await expect(owner.getByText("You can sweep what is unclaimed from")).toBeVisible();
    await expect(button(owner, "Sweep what is left")).toBeHidden();
    await button(owner, "Skip 30 days").click();
    await button(owner, "Sweep what is left").click();
    expect(await gainOf(chain, Owner, () => confirm(owner, "1.75 ETH"))).toBe(ether("1.75"));
    expect(await chain.balanceOf(bank)).toBe(0n);
    await expect(balance(seller)).toHaveText("0 ETH");
    await expect(seller.getByRole("list", { name: "Entries" }).getByRole("listitem").first()).toHaveText(
      /Swept by the owner.*−1.75 ETH/,
    );
  });
});

test("a bank with no claim period is opened, warns its depositors, changes hands, and pays its owner everything", async ({
  page,
  chain,
  visit,
}) => {
  await page.goto("/banks/new/");
  await actAs(page, "Chair");
  await page.getByLabel("Name").fill("Tip jar");
  await button(page, "Next").click();
  await page.getByLabel("Claim period", { exact: true }).fill("");
  await button(page, "Review").click();
  await expect(page.getByText("between 7 and 365 days")).toBeVisible();
  await page.getByRole("radio", { name: "The owner gets everything at once" }).check();
  await button(page, "Review").click();
  await confirm(page, "the owner can take everyone's money");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Tip jar");
  const { address: jar, claimDays, owner } = (await listBanks(chain.hall)).at(-1);
  expect([claimDays, owner]).toEqual([0, Chair]);

  const buyer = await visit(bankPath(jar), "Buyer");
  await expect(buyer.getByText("receive everyone's money at once, yours included")).toBeVisible();
  await submit(buyer, "Deposit", { Amount: "2" });
  await confirm(buyer, "yours included");

  await submit(page, "Hand over the bank", { "Next owner": Buyer });
  await confirm(page, "You stay its owner until they accept");
  await expect(button(buyer, "Become the owner")).toBeVisible();
  await button(page, "Cancel the handover").click();
  await confirm(page);
  await expect(button(buyer, "Become the owner")).toBeHidden();
  await submit(page, "Hand over the bank", { "Next owner": Seller });
  await confirm(page);
  expect((await getBank(chain.hall, { bank: jar })).owner).toBe(Chair);

  await actAs(page, "Seller");
  await button(page, "Become the owner").click();
  await confirm(page);
  expect(await gainOf(chain, Seller, () => destroy(page, "2 ETH of that belongs to other depositors"))).toBe(
    ether("2"),
  );
  expect(await chain.balanceOf(jar)).toBe(0n);
  await expect(buyer.getByText(NOTICE)).toBeVisible();
  await expect(balance(buyer)).toHaveText("0 ETH");
});

test("the list tells a person's own banks, and destroyed ones, from the rest", async ({ page, chain }) => {
  const { hall, send } = chain;
  const trip = newBankAddress(hall, await send(planNewBank(hall, { account: Chair, name: "Trip fund", claimDays: 7 })));
  await send(planBankDeposit(hall, { account: Buyer, bank: trip, amount: ether("1.5") }));
  await send(planDestroyBank(hall, { account: Chair, bank: trip }));
  await chain.skipTime(7 * DAY);
  const rows = page.getByRole("list", { name: "Banks" }).getByRole("listitem");

  await page.goto("/banks/");
  await expect(rows).toHaveText([/Members' bank.*Open/, /Trip fund.*holds 1.5 ETH.*Destroyed/]);
  await button(page, "Open").click();
  await expect(rows).toHaveText([/Members' bank/]);
  await actAs(page, "Buyer");
  await button(page, "Mine").click();
  await expect(rows).toHaveText([/Trip fund.*Yours 1.5 ETH/]);

  // The claim period is over, but until the sweep the money is still the depositor's.
  await rows.getByRole("link").click();
  await submit(page, "Withdraw", {});
  expect(await gainOf(chain, Buyer, () => confirm(page))).toBe(ether("1.5"));
});

test("on a phone, the balance and the three actions are in view, and an action leads through connecting", async ({
  page,
  chain,
  injectWallet,
}) => {
  const bank = await firstBank(chain);
  await injectWallet();
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(bankPath(bank));
  for (const part of [balance(page), ...["Deposit", "Pay", "Withdraw"].map((name) => button(page, name))]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }

  await button(page, "Pay").click();
  await page.getByRole("dialog").getByRole("button", { name: "Test Wallet" }).click();
  await expect(page.getByRole("dialog", { name: "Pay a member" })).toContainText("You have no balance in this bank");
  await page.keyboard.press("Escape");

  await submit(page, "Deposit", { Amount: "1.23456789" });
  await expect(confirmButton(page)).toHaveText("Deposit 1.23456789 ETH");
  await confirm(page, bank, Owner);
  await expect(balance(page)).toHaveText("≈1.235 ETH");
  await button(page, "Withdraw").click();
  await button(page, "All").click();
  await expect(page.getByLabel("Amount")).toHaveValue("1.23456789");
});
