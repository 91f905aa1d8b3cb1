// Today's app on 0.1.0's contracts, before and after an upgrade.
import { DEMO_ACCOUNTS, planBankDeposit, planDispute } from "@guildhall/sdk";
import { firstEdition, upgraded } from "@guildhall/sdk/testing/editions";
import { createAgreement, formJury } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, expect, test } from "../harness/index.ts";
import { balance, bankPath, button, firstBank, gainOf, submit } from "./support/bank.ts";
import { fill, fillAgreement, openForm, reviewAgreement } from "./support/escrow.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;

const heading = (page) => page.getByRole("heading", { level: 1 });

async function release(page, chain, amount) {
  const form = await openForm(page, "Release payment");
  await fill(form, { Amount: amount });
  await button(form, "Review").click();
  expect(await gainOf(chain, Seller, () => confirm(page))).toBe(ether(amount));
}

async function buy(page, title) {
  await page.goto("/agreements/new/");
  await fillAgreement(page, { Title: title, Seller, Arbitrator, Price: "2" });
  await reviewAgreement(page);
  await confirm(page, "2 ETH");
  await expect(heading(page)).toHaveText(title);
}

test("on a site that was never upgraded, a purchase is made and paid", async ({ page, chain, site }) => {
  site.config = (await firstEdition(chain)).config;
  await page.goto("/");
  await actAs(page, "Buyer");
  await buy(page, "A bicycle");
  await expect(page).toHaveURL(/\/agreement\/\?id=1\b/);
  await release(page, chain, "2");
});

test("money from before an upgrade is paid out after it, from the same links and lists", async ({
  page,
  chain,
  site,
  visit,
}) => {
  const before = await firstEdition(chain);
  const sign = await createAgreement(before, { title: "Shop sign" });
  const table = await createAgreement(before, { title: "Oak table", arbitrator: await formJury(before) });
  await table.act(Buyer, planDispute);
  const bank = await firstBank(before);
  await before.send(planBankDeposit(before.hall, { account: Buyer, bank, amount: ether("3") }));
  const listed = (title) => page.getByRole("link", { name: title }).first();

  site.config = before.config;
  await page.goto("/agreements/");
  await actAs(page, "Buyer");
  await expect(listed("Shop sign")).toBeVisible();
  const storedKeys = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("guildhall:")));
  await expect.poll(storedKeys).toContainEqual(expect.stringContaining(":agreements:"));
  const kept = await storedKeys();
  site.config = (await upgraded(before)).config;

  await test.step("a new agreement goes to the new contract, and joins the old ones", async () => {
    await buy(page, "A bicycle");
    await expect(page).toHaveURL(/\/agreement\/\?id=1000000001\b/);
    await page.goto("/agreements/");
    for (const title of ["A bicycle", "Oak table", "Shop sign"]) await expect(listed(title)).toBeVisible();
    expect(await storedKeys()).toEqual(expect.arrayContaining(kept));
  });

  await test.step("an old agreement is released", async () => {
    await page.goto(sign.url);
    await expect(heading(page)).toHaveText("Shop sign");
    await release(page, chain, "1");
  });

  await test.step("an old jury gives its verdict", async () => {
    const juror = await visit(`/ballot/?id=${(await table.read()).ballotId}`, "Voter 1");
    const vote = async () => {
      await juror.getByRole("radio").first().check();
      await button(juror, "Vote").click();
      await confirm(juror);
    };
    await vote();
    await actAs(juror, "Voter 2");
    expect(await gainOf(chain, Buyer, vote)).toBe(ether("1"));
  });

  await test.step("an old bank pays a balance back", async () => {
    await page.goto(bankPath(bank));
    await submit(page, "Withdraw", { Amount: "3" });
    expect(await gainOf(chain, Buyer, () => confirm(page))).toBe(ether("3"));
    await expect(balance(page)).toHaveText("0 ETH");
  });
});
