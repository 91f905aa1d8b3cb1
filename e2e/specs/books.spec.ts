import { readFile } from "node:fs/promises";
import { DEMO_ACCOUNTS, getHead } from "@guildhall/sdk";
import { planRelease } from "@guildhall/sdk/escrow";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { actAs, expect, test } from "../harness/index.ts";
import { button } from "./support/bank.ts";
import { twoYearsOfWork } from "./support/books.ts";
import { field, region } from "./support/escrow.ts";

const { Buyer, Seller } = DEMO_ACCOUNTS;

test.use({ viewport: { width: 390, height: 844 }, timezoneId: "Europe/Lisbon" });

const entries = (page) => page.getByRole("list", { name: "Payments" }).getByRole("listitem");

test("a seller's books by period, with totals and a CSV", async ({ page, chain }) => {
  const { key, year, transactionHash } = await twoYearsOfWork(chain);
  await page.goto("/agreements/books/");
  await expect(page.getByText("Connect to see your books")).toBeVisible();
  await actAs(page, "Seller");
  await expect(entries(page)).toHaveText([/Agreement 2.*\+285 tUSD.*fee of 30 tUSD/, /Agreement 2.*\+400 tUSD/]);
  await expect(page.getByText("1 private agreement has no title here")).toBeVisible();
  await expect(region(page, "Totals")).toContainText("+685 tUSD");
  await expect(page.getByText(/in the time zone Europe\/Lisbon/)).toBeVisible();

  await entries(page).last().getByRole("link").click();
  await field(page, "Private link or key").fill(key);
  await button(page, "Unlock").click();
  await page.goBack();
  await expect(entries(page).last()).toContainText(/Shop sign.*Sketches and Painting/);

  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download CSV").click()]);
  expect(file.suggestedFilename()).toBe(`books-${Seller.slice(0, 8)}-from-${year}-01-01-to-${year}-12-31.csv`);
  const [headings, first, ...rest] = (await readFile(await file.path(), "utf8")).trim().split("\r\n");
  expect(headings).toMatch(/^Date \(Europe\/Lisbon\),/);
  expect(first).toContain(`,Payment,2,Shop sign,"Sketches (150), Painting (250)",${Buyer},400,,,,tUSD,`);
  expect(first).toContain(transactionHash);
  expect(rest).toHaveLength(1);

  await button(page, "Last year").click();
  await expect(entries(page)).toHaveText([/Menu cards.*\+0.25 ETH/]);
  await button(page, "All time").click();
  await expect(entries(page)).toHaveCount(3);
  await button(page, "Dates").click();
  await field(page, "First day").fill(`${year}-09-01`);
  await expect(page.getByText("No payments in this period")).toBeVisible();
  await field(page, "Last day").fill(`${year}-01-01`);
  await expect(page.getByText("The period ends before it begins.")).toBeVisible();
});

test("a receipt adds up, and prints on one page with no controls and no key", async ({ page, chain }) => {
  const { key, receipt, transactionHash } = await twoYearsOfWork(chain);
  await page.goto(`${receipt}#key=${key}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Shop sign");
  await expect(region(page, "Summary").getByRole("definition")).toHaveText([
    "1,000.00 tUSD",
    "685 tUSD",
    "285 tUSD",
    "30 tUSD",
  ]);
  await expect(region(page, "People")).toContainText(Seller);
  await expect(region(page, "Payments").getByRole("listitem").nth(1)).toContainText(transactionHash);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.evaluate(() => addEventListener("beforeprint", () => sessionStorage.setItem("printed", location.href)));
  const pdf = await page.pdf({ format: "A4" });
  expect(await page.evaluate(() => sessionStorage.getItem("printed"))).toMatch(/\?id=2$/);
  await expect(page).toHaveURL(`${receipt}#key=${key}`);
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("books and receipts say when the node has pruned part", async ({ page, chain, faultyNode }) => {
  const deal = await createAgreement(chain);
  await deal.act(Buyer, planRelease, { amount: 10n ** 17n });
  (await faultyNode()).pruned = { before: (await getHead(chain.hall)).number, saysSo: false };
  await page.goto("/agreements/books/");
  await actAs(page, "Seller");
  await expect(page.getByText("Some payments may be missing")).toBeVisible();
  await entries(page).getByRole("link").click();
  await expect(page.getByText("payments may be missing and there are no totals")).toBeVisible();
  await expect(region(page, "Summary")).toBeHidden();
});
