import {
  DAY,
  DEMO_ACCOUNTS,
  planBankDeposit,
  planDestroyBank,
  planDispute,
  planNewBallot,
  planOffer,
  planSubmitEvidence,
} from "@guildhall/sdk";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther as ether, getAddress, toFunctionSelector } from "viem";
import { actAs, expect, test } from "../harness/index.ts";
import { button, firstBank } from "./support/bank.ts";
import { field, fill, fillAgreement, region } from "./support/escrow.ts";

const { Arbitrator, Buyer, Seller, Chair, Owner } = DEMO_ACCOUNTS;
const rowsOf = (page, name) => page.getByRole("list", { name }).getByRole("listitem");

test("home explains Guildhall, then lists what needs an account, soonest first", async ({ page, chain }) => {
  const { hall } = chain;
  const now = await chain.now();
  const bank = await firstBank(chain);
  await chain.send(planBankDeposit(hall, { account: Buyer, bank, amount: ether("2") }));
  await chain.send(planDestroyBank(hall, { account: Owner, bank }));
  const judged = await createAgreement(chain, { title: "Hedge", first: Chair, arbitrator: Buyer });
  await judged.act(Seller, planDispute);
  await createAgreement(chain, { title: "Bet", secondStake: 1n, payNow: false, deadline: now + 20 * DAY });
  const offered = await createAgreement(chain, { title: "Roof" });
  await offered.act(Seller, planOffer, { toFirst: 0n, toSecond: ether("1"), expiry: now + 2 * DAY });
  await createAgreement(chain, { title: "Free money" }, Arbitrator);
  const roll = { entries: [Buyer, Seller].map((address) => ({ address, weight: 1n })), weightDecimals: 0 };
  const picnic = { title: "Picnic", proposals: ["Park", "Beach"], roll, closesAt: now + 5 * DAY, open: true };
  await chain.send(planNewBallot(hall, { account: Chair, ...picnic }));

  await page.goto("/");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Hold money and make decisions");
  await actAs(page, "Buyer");
  await expect(rowsOf(page, "Needs you")).toHaveText([
    /Answer an offer.*Roof.*in 4\d hours/,
    /Cast your vote.*Picnic.*in 5 days/,
    /Rule on the dispute.*Hedge.*in 14 days/,
    /Pay in 1 ETH.*Bet.*in 20 days/,
    /Withdraw 2 ETH from a destroyed bank.*Members' bank.*in 30 days/,
  ]);

  await expect(region(page, "Your money").getByRole("definition")).toHaveText(["2 ETH", "1 ETH", "Nothing"]);

  await test.step("an invitation stands apart, and stays hidden after a reload", async () => {
    await expect(rowsOf(page, "Invitations")).toHaveText([/Free money/]);
    await page.getByRole("button", { name: "Hide the invitation" }).click();
    await page.reload();
    await expect(button(page, "Show 1 hidden invitation")).toBeVisible();
    await expect(page.getByText("Free money")).toBeHidden();
    await page.goto("/agreements/");
    await expect(rowsOf(page, "Agreements")).toHaveCount(3);
    await button(page, "Show 1 hidden invitation").click();
    await expect(rowsOf(page, "Agreements").first()).toContainText(/Free money.*Invitation/);
  });

  await page.goto("/");
  await actAs(page, "Voter 3");
  await expect(page.getByText("Nothing needs you")).toBeVisible();
});

test("a dispute is put to the other party, with what silence would cost, until they answer", async ({
  page,
  chain,
}) => {
  const deal = await createAgreement(chain, { title: "Roof" });
  await deal.act(Buyer, planDispute);

  await page.goto("/");
  await actAs(page, "Seller");
  await expect(rowsOf(page, "Needs you")).toHaveText([
    /Give your side of the dispute.*Roof.*If nobody acts:.*give you none of the 1 ETH.*in 14 days/,
  ]);

  await deal.act(Seller, planSubmitEvidence, { text: "It was finished on time." });
  await expect(page.getByText("Nothing needs you")).toBeVisible();
  await chain.skipTime(8 * DAY);
  await expect(rowsOf(page, "Needs you")).toHaveText([/Ask the arbitrator to rule.*1 ETH goes back to the buyer/]);
});

test("a feature that cannot be read hides no other's tasks, and no part of a sum passes for the whole", async ({
  page,
  chain,
}) => {
  await createAgreement(chain, { title: "Bet", secondStake: 1n, payNow: false });
  const getBanks = toFunctionSelector("getBanks(uint256,uint256,address)");
  await page.route(`${chain.config.rpcUrls[0]}/**`, (route) => {
    const { id, params } = route.request().postDataJSON() ?? {};
    if (!params?.[0]?.data?.startsWith(getBanks)) return route.fallback();
    const json = { jsonrpc: "2.0", id, error: { code: 3, message: "execution reverted" } };
    return route.fulfill({ json, headers: { "access-control-allow-origin": "*" } });
  });

  await page.goto("/");
  await actAs(page, "Buyer");
  await expect(page.getByText("Could not load your banks")).toBeVisible();
  await expect(rowsOf(page, "Needs you")).toHaveText([/Pay in 1 ETH.*Bet/]);
  await expect(region(page, "Your money").getByRole("definition")).toHaveText(Array(3).fill("Not known yet"));
});

test("the address book names an address everywhere, and warns of a look-alike", async ({ page, chain }) => {
  const [baker, impostor] = ["1", "2"].map((digit) => getAddress(`0xabcd${digit.repeat(32)}ef01`));
  const real = await createAgreement(chain, { second: baker });
  const fake = await createAgreement(chain, { second: impostor });

  await page.goto("/");
  await page.getByRole("link", { name: "Address book" }).click();
  await fill(page, { Address: baker.toLowerCase(), Name: "The baker" });
  await button(page, "Save").click();
  await expect(rowsOf(page, "Names")).toHaveText([new RegExp(`The baker.*${baker}`)]);

  await page.goto(real.url);
  await expect(region(page, "People")).toContainText("The baker");
  await expect(page.getByText("is another address")).toHaveCount(0);
  await page.goto(fake.url);
  await expect(region(page, "People")).toContainText("Looks like The baker, but is another address");
  await page.goto("/agreements/new/");
  await fillAgreement(page, { Title: "Bread", Price: "1", Seller: impostor });
  await expect(field(page, "Seller")).toHaveAccessibleDescription(/Looks like The baker/);

  await field(page, "Seller").fill("the baker");
  await field(page, "Seller").blur();
  await expect(field(page, "Seller")).toHaveValue(baker);

  await page.goto("/names/");
  await button(page, "Remove The baker").click();
  await expect(page.getByText("No names yet")).toBeVisible();
});

test("the tab keeps its icon between pages, so the browser never asks for a favicon.ico", async ({ page }) => {
  await page.goto("/");
  const icon = await page.locator("link[rel=icon]").elementHandle();
  await expect(await page.request.get(await icon.getAttribute("href"))).toBeOK();

  await page.getByRole("link", { name: "Ballots", exact: true }).first().click();
  await expect(page).toHaveTitle("Ballots · Guildhall");

  expect(await icon.evaluate((link) => link.isConnected)).toBe(true);
});
