import { DEMO_ACCOUNTS, execute, localWallet } from "@guildhall/sdk";
import { listBanks, planBankDeposit, planBankTransfer } from "@guildhall/sdk/bank";
import { expect } from "@playwright/test";
import { parseEther } from "viem";
import { ANY_PORTS, test, untilStarted } from "../harness/command.ts";

const { Buyer: account, Seller } = DEMO_ACCOUNTS;

test("guildhall start lists the demo's mail, adds to it as things happen, and keeps it", async ({
  guildhall,
  page,
}) => {
  test.slow();
  const first = await untilStarted(guildhall(["start", ...ANY_PORTS]));
  const { hall } = first;
  const messages = page.getByRole("list", { name: "Mail" }).getByRole("listitem");
  const payments = messages.filter({ hasText: "You were paid" });
  await page.goto(first.url);
  await page.getByRole("link", { name: "Mail" }).click();
  await expect(messages.filter({ hasText: "Cast your vote" }).filter({ hasText: "To Voter 3" })).not.toHaveCount(0);

  const [{ address: bank }] = await listBanks(hall);
  const amount = parseEther("0.75");
  const wallet = localWallet(hall.config, account);
  await execute(hall, wallet, await planBankDeposit(hall, { account, bank, amount }));
  await execute(hall, wallet, await planBankTransfer(hall, { account, bank, amount, to: Seller }));
  await expect(payments).toHaveCount(1);
  await page.getByRole("button", { name: /^Buyer \(/ }).click();
  await expect(payments).toHaveCount(0);
  await page.getByRole("button", { name: /^Seller \(/ }).click();
  await payments.getByText("You were paid 0.75 ETH – “Members' bank”").click();
  await expect(payments).toContainText("Hello Seller,");
  await expect(payments.getByRole("link", { name: /^http/ })).toHaveAttribute(
    "href",
    `${first.url}/bank/?address=${bank}`,
  );
  await payments.getByRole("link", { name: "Follow its link" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Members' bank");

  await page.goto("about:blank");
  first.child.kill();
  await first.ended;
  await page.goto(`${(await untilStarted(guildhall(["start", ...ANY_PORTS]))).url}/mail/`);
  await expect(payments).toHaveCount(1);
});
