// Ways in which a person could come to send the same thing twice without meaning to.
import { DEMO_ACCOUNTS, getAgreement, getAgreementsOf } from "@guildhall/sdk";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether } from "viem";
import { actAs, confirm, confirmButton, expect, review, test } from "../harness/index.ts";
import { goToStep, writeQuestion, writeRoll } from "./support/ballots.ts";
import { button } from "./support/bank.ts";
import { field, fillAgreement, reach, reviewAgreement } from "./support/escrow.ts";

const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;
const heading = (page) => page.getByRole("heading", { level: 1 });

async function sendAndLeavePending(page, chain) {
  await button(page, "Review").click();
  await chain.rpc("evm_setAutomine", false);
  await confirmButton(page).click();
  await expect(review(page)).toContainText("waiting for the network");
}

test("a review left open on one device cannot pay a milestone that another has paid", async ({ chain, visit }) => {
  const milestones = ["Design", "Build"].map((name) => ({ name, amount: ether("0.5") }));
  const deal = await createAgreement(chain, { milestones });
  const laptop = await visit(deal.url, "Buyer");
  const phone = await visit(deal.url, "Buyer");
  for (const page of [laptop, phone]) await page.getByRole("button", { name: /Pay for.*Design/ }).click();
  await expect(review(laptop)).toContainText("Network fee");
  await confirm(phone, "MilestoneDesign");

  await expect(review(laptop).getByRole("alert")).toContainText("it may already be done");
  await confirmButton(laptop).click();
  await expect(confirmButton(laptop)).toBeEnabled();
  await button(review(laptop), "Back").click();
  await expect(laptop.getByRole("button", { name: /Pay for.*Build/ })).toBeVisible();
  expect((await getAgreement(chain.hall, { id: deal.id })).pot).toBe(ether("0.5"));
});

test("a release cannot be sent again while it is pending, after a reload or from another device", async ({
  chain,
  visit,
}) => {
  const milestones = ["Design", "Build"].map((name) => ({ name, amount: ether("0.5") }));
  const deal = await createAgreement(chain, { milestones });
  const laptop = await visit(deal.url, "Buyer");
  const phone = await visit(deal.url, "Buyer");
  const release = (page) => page.getByRole("button", { name: /Pay for.*Design/ }).click();
  await chain.rpc("evm_setAutomine", false);
  await release(laptop);
  await confirmButton(laptop).click();
  await expect(review(laptop)).toContainText("waiting for the network");
  await laptop.reload();

  for (const page of [laptop, phone]) {
    await release(page);
    await expect(review(page).getByRole("alert")).toContainText("still on its way");
    await confirmButton(page).click();
    await expect(confirmButton(page)).toBeEnabled();
    await expect(review(page).getByRole("alert")).toContainText("still on its way");
  }
  await chain.rpc("evm_mine");
  expect((await deal.read()).pot).toBe(ether("0.5"));
});

test("a reload while an agreement is being created leads to it, and leaves the form empty", async ({ page, chain }) => {
  await page.goto("/agreements/new/");
  await actAs(page, "Buyer");
  await fillAgreement(page, { Title: "Fence", Seller, Arbitrator, Price: "2" });
  await reach(page, "Deadline");
  await sendAndLeavePending(page, chain);
  await page.reload();
  await expect(field(page, "Title")).toHaveValue("Fence");

  await chain.rpc("evm_mine");
  await expect(heading(page)).toHaveText("Fence");
  await page.goto("/agreements/new/");
  await expect(field(page, "Title")).toHaveValue("");
  expect((await getAgreementsOf(chain.hall, { account: Buyer })).agreements).toHaveLength(1);
});

test("a ballot that was mined long before its chair came back is not offered again", async ({ page, chain }) => {
  await page.goto("/ballots/new/");
  await actAs(page, "Chair");
  await writeQuestion(page, "Picnic", ["Park", "Beach"]);
  await writeRoll(page, `${Buyer}\n${Seller}`);
  await goToStep(page, "The rules");
  await sendAndLeavePending(page, chain);
  await page.goto("/ballots/");
  await chain.rpc("evm_mine");
  await expect(page.getByText("Waiting for the network")).toBeHidden();
  await expect(page.getByRole("link", { name: /Picnic/ })).toBeVisible();
  await chain.rpc("hardhat_mine", "0x100");

  await page.goto("/ballots/new/");
  await expect(heading(page)).toHaveText("Picnic");
  await page.goto("/ballots/new/");
  await expect(page.getByLabel("Title")).toHaveValue("");
});

test("a cleared form can be had back, and the browser's Back closes a review", async ({ page }) => {
  await page.goto("/agreements/");
  await actAs(page, "Buyer");
  await page.getByRole("link", { name: "New agreement" }).click();
  await fillAgreement(page, { Title: "Fence", Seller, Arbitrator, Price: "2" });
  await reach(page, "Pay someone safely");
  await button(page, "Clear the form").click();
  await expect(field(page, "Price")).toHaveValue("");
  await button(page, "Undo").click();
  await reviewAgreement(page);
  await expect(review(page)).toContainText("2 ETH");

  await page.goBack();
  await expect(review(page)).toBeHidden();
});
