// What people mistype, and what strangers write straight to the contract.
import { escrowAbi } from "@guildhall/abi";
import { DEMO_ACCOUNTS, knownAssets, planNewAgreement } from "@guildhall/sdk";
import { createAgreement, purchase } from "@guildhall/sdk/testing/escrow";
import { decodeFunctionData, encodeFunctionData, toHex } from "viem";
import { actAs, confirm, expect, test } from "../harness/index.ts";
import { field, fillAgreement, payInAsInvited, reach, region, reviewAgreement } from "./support/escrow.ts";

const { Arbitrator, Buyer, Owner, Seller } = DEMO_ACCOUNTS;

test("the form names the cause of each mistake at its field, and keeps the rest", async ({ page, chain }) => {
  const good = { Title: "Fence", Seller, Arbitrator, Price: "1 000.50", "Time to rule": "14" };
  await page.goto("/agreements/new/");
  await actAs(page, "Buyer");
  await fillAgreement(page, good);

  for (const [label, text, cause] of [
    ["Price", "1,000", "could mean 1000 or 1"],
    ["Price", "0.0000000000000000001", "never rounded"],
    ["Price", "1.500", "could mean 1500 or 1.5"],
    ["Price", "-1", "cannot be negative"],
    ["Price", "0", "above zero"],
    ["Price", "99999", "more than your balance"],
    ["Seller", Seller.replace("C44C", "c44C"), "probably has a typo"],
    ["Seller", "seller.eth", "not set up to look up ENS names"],
    ["Seller", chain.config.contracts.escrow, "could never spend"],
    ["Arbitrator", Seller, "three different addresses"],
    ["Time to rule", "91", "between 1 and 90 days"],
  ]) {
    await fillAgreement(page, { [label]: text });
    await reviewAgreement(page);
    await expect(field(page, label)).toBeVisible();
    await expect(field(page, label)).toHaveAccessibleDescription(new RegExp(cause));
    await field(page, label).fill(good[label]);
    await expect(field(page, label)).toHaveAttribute("aria-invalid", "false");
  }
  await (await reach(page, "No deadline")).check();
  await expect(page.getByText("even after the work is done")).toBeVisible();
  await reviewAgreement(page);
  await confirm(page, "You pay in 1,000.50 ETH now", "There is no deadline");
});

test("another script's digits count in every number, and choosing the dollar mends a price in dollars", async ({
  page,
}) => {
  await page.goto("/agreements/new/");
  await actAs(page, "Arbitrator");
  await page.getByRole("radio", { name: "Do something else" }).check();
  await fillAgreement(page, {
    Title: "Fence",
    Terms: "a".repeat(16_000),
  });
  await expect(field(page, "Terms")).toHaveAccessibleDescription(/359 characters left/);
  await fillAgreement(page, { "First party's stake": "$250", "Second party's stake": "٧٥" });
  await expect(field(page, "First party's stake")).toHaveAccessibleDescription(/in ETH, not “\$”/);
  await field(page, "Paid in").selectOption("tUSD");
  await expect(field(page, "First party's stake")).toHaveAttribute("aria-invalid", "false");
  await fillAgreement(page, { "First party": Seller, "Second party": Owner, Arbitrator, "Time to rule": "٢١" });
  await reviewAgreement(page);
  await confirm(page, "250 tUSD", "75 tUSD", "21 days");
});

test("markup, invalid UTF-8, overrides and malformed terms stay text", async ({ page, chain }) => {
  const [step] = (await planNewAgreement(chain.hall, { account: Buyer, ...(await purchase(chain)) })).steps;
  const [conditions] = decodeFunctionData({ abi: escrowAbi, data: step.data }).args;
  const create = (title, terms) => {
    const data = encodeFunctionData({
      abi: escrowAbi,
      functionName: "newAgreement",
      args: [conditions, title, terms, false],
    });
    // Strings cannot hold invalid UTF-8, so its bytes go in afterwards.
    return chain.rpc("eth_sendTransaction", {
      from: Buyer,
      to: step.to,
      data: data.replaceAll(toHex("@@@").slice(2), "c0fffe"),
    });
  };
  await create("<img src=x onerror=alert(1)>\u202e@@@", '{"guildhall":1,"text":7,"milestones":[{"amount":[]}]} @@@');
  await create("W".repeat(200), "javascript:alert(1) data:text/html,x <a href='/'>a</a> ipfs://bafy/file");

  await page.goto("/agreements/");
  await page.getByRole("link", { name: "<img src=x onerror=alert(1)>\ufffd\ufffd\ufffd\ufffd" }).click();
  await expect(region(page, "Terms")).toContainText('"milestones":[{"amount":[]}]} \ufffd');

  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto("/agreement/?id=2");
  await expect(region(page, "Terms").getByRole("link")).toHaveText(["ipfs://bafy/file"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test("a token that is not in the configuration is unverified, whatever it calls itself", async ({
  page,
  chain,
  site,
}) => {
  const dollar = knownAssets(chain.config)[1];
  const deal = await createAgreement(chain, { asset: dollar, firstStake: 5_000_000n }, Seller);
  site.config = { ...chain.config, tokens: [{ address: Arbitrator, symbol: "tUSD", decimals: 6 }] };

  await page.goto("/agreements/");
  await page.getByRole("link", { name: "5 tUSD (unverified)" }).click();
  await expect(page).toHaveURL(deal.url);
  await actAs(page, "Buyer");
  await expect(page.getByText("so it may be worthless")).toBeVisible();
  await payInAsInvited(page);
  await expect(page.getByRole("dialog")).toContainText("more than your balance of 0 tUSD (unverified)");
});
