import { bankFactoryAbi, testDollarAbi } from "@guildhall/abi";
import { bankFactoryCode } from "@guildhall/abi/bytecode";
import * as sdk from "@guildhall/sdk";
import { ROLL_PAGE_SIZE } from "@guildhall/sdk/ballots";
import { castVotes, holdBallot, rollOf, strangers, VOTERS } from "@guildhall/sdk/testing/ballots";
import { createAgreement, formJury } from "@guildhall/sdk/testing/escrow";
import { encodeFunctionData, parseEther as ether, numberToHex } from "viem";
import { actAs, confirm, expect, test } from "../harness/index.ts";
import { ballotPath, canDo, paper, region, stands } from "./support/ballots.ts";
import { balance, bankPath, button, firstBank, gainOf, submit } from "./support/bank.ts";

const { Arbitrator, Buyer, Seller, Owner } = sdk.DEMO_ACCOUNTS;
const heading = (page) => page.getByRole("heading", { level: 1 });
const rows = (page, name) => page.getByRole("list", { name }).getByRole("listitem");
const latestBlock = async (chain) => Number(await chain.rpc("eth_blockNumber"));

/** One record of each kind, with `gap` empty blocks after each of ten steps. */
async function spreadRecords(chain, gap) {
  const { hall, send } = chain;
  const step = async (done) => {
    const result = await done;
    await chain.rpc("hardhat_mine", numberToHex(gap));
    return result;
  };
  const bank = await firstBank(chain);
  const deadline = (await chain.now()) + 60 * sdk.DAY;
  await step(formJury(chain));
  const deal = await step(createAgreement(chain, { title: "A bicycle", terms: "In working order.", deadline }));
  await step(deal.act(Buyer, sdk.planDispute));
  await step(deal.act(Seller, sdk.planSubmitEvidence, { text: "It rode well." }));
  const ballot = await step(holdBallot(chain, { roll: rollOf([...VOTERS, ...strangers(ROLL_PAGE_SIZE)]) }));
  await step(castVotes(chain, ballot, [[VOTERS[0], [2]]]));
  await step(castVotes(chain, ballot, [[VOTERS[1], [3]]]));
  await step(send(sdk.planBankDeposit(hall, { account: Buyer, bank, amount: ether("3") })));
  await step(send(sdk.planBankTransfer(hall, { account: Buyer, bank, to: Seller, amount: ether("1"), note: "Rent" })));
  await step(send(sdk.planBankWithdrawal(hall, { account: Buyer, bank, amount: ether("0.5") })));
}

async function readEverything(page) {
  const open = (name) => page.getByRole("link", { name }).first().click();
  await expect(rows(page, "Agreements")).toHaveText([/A bicycle/]);
  await open("A bicycle");
  await expect(region(page, "Terms")).toContainText("In working order.");
  await expect(region(page, "Timeline")).toContainText(/created.*dispute.*It rode well/s);
  await open("Escrow");
  await open("Juries");
  await expect(rows(page, "Juries").first()).toContainText("Panel");

  await open("Banks");
  await open("Members' bank");
  await expect(rows(page, "Entries")).toHaveText([/−0.5 ETH/, /Rent.*−1 ETH/, /\+3 ETH/]);

  await open("Ballots");
  await open("What shall we plant?");
  await button(page, "Browse the roll").click();
  await expect(rows(page, "Voters")).toHaveCount(8);
  await button(page, "Recount").click();
  await expect(region(page, "Recount")).toContainText(/agrees with the official count.*counted 2 votes/);
}

test("at five blocks a log query, everything loads in as many requests on a million blocks as on a hundred", async ({
  chain,
  visit,
  faultyNode,
}) => {
  const node = await faultyNode();
  node.logSpan = 5;
  expect(await chain.rpc("eth_getCode", "0xcA11bde05977b3631167028862bE2a173976CA11", "latest")).toBe("0x");

  const counts = [];
  for (const gap of [10, 100_000]) {
    const restore = await chain.snapshot();
    await spreadRecords(chain, gap);
    expect(await latestBlock(chain)).toBeGreaterThan(10 * gap);
    node.calls.length = 0;
    const page = await visit("/agreements/", "Buyer");
    await readEverything(page);
    await page.close();

    // How often the head is polled, and how many queries meet the limit before it is learned, depend on timing.
    const reads = node.calls.filter(
      ({ method, params }) => method !== "eth_getBlockByNumber" || params[0] !== "latest",
    );
    const isServed = ({ method, params }) => method === "eth_getLogs" && params[0].toBlock - params[0].fromBlock < 5;
    counts.push(new Set(reads.filter(isServed).map(({ params }) => JSON.stringify(params))).size);
    expect(reads.length).toBeLessThan(120);
    await restore();
  }
  expect(counts[1]).toBe(counts[0]);
});

test("with old logs pruned, words are marked as missing and every way of taking money out works", async ({
  page,
  chain,
  faultyNode,
}) => {
  const { hall, send } = chain;
  const node = await faultyNode();
  const bank = await firstBank(chain);
  const [, dollar] = sdk.knownAssets(chain.config);
  const unjoined = await createAgreement(chain, { secondStake: ether("1") });
  const overdue = await createAgreement(chain, { deadline: (await chain.now()) + sdk.HOUR });
  const purchase = await createAgreement(chain);
  const disputed = await createAgreement(chain);
  await purchase.act(Seller, sdk.planOffer, { toFirst: ether("0.25"), toSecond: ether("0.75") });
  await disputed.act(Buyer, sdk.planDispute);
  const released = await createAgreement(chain);
  const tried = await createAgreement(chain, { arbitrator: await formJury(chain) });
  await tried.act(Buyer, sdk.planDispute);
  await castVotes(chain, 1n, [[VOTERS[0], [2]]]);
  const ballot = await holdBallot(chain);
  await castVotes(chain, ballot, [[VOTERS[0], [2]]]);

  await sdk.drawFromFaucet(hall, { account: Buyer });
  const credited = await createAgreement(chain, { asset: dollar, firstStake: 5_000_000n });
  const data = encodeFunctionData({ abi: testDollarAbi, functionName: "setBlocked", args: [Seller, true] });
  await chain.rpc("eth_sendTransaction", { from: sdk.LOCAL_DEPLOYER, to: dollar.address, data });
  await credited.act(Buyer, sdk.planRelease, { amount: 5_000_000n });

  await send(sdk.planBankDeposit(hall, { account: Buyer, bank, amount: ether("3") }));
  await send(sdk.planBankDeposit(hall, { account: Seller, bank, amount: ether("2") }));
  await send(sdk.planDestroyBank(hall, { account: Owner, bank }));
  await chain.skipTime(sdk.DAY);
  const before = await latestBlock(chain);

  const open = async (path, role, saysSo = true) => {
    node.pruned = { before, saysSo };
    await page.goto(path);
    await actAs(page, role);
  };
  const pays = async (account, amount) => expect(await gainOf(chain, account, () => confirm(page))).toBe(ether(amount));

  await test.step("amounts and status stay, and words are marked", async () => {
    for (const saysSo of [true, false]) {
      await open("/agreements/", "Arbitrator", saysSo);
      await expect(rows(page, "Agreements").last()).toContainText(/Title missing.*2 ETH/);
      await open(disputed.url, "Buyer", saysSo);
      await expect(region(page, "Terms")).toContainText("Terms missing");
      await expect(region(page, "Timeline")).toContainText("Earlier history missing");
      await expect(region(page, "Progress")).toContainText(/Disputed.*1 ETH/);
      await open(ballotPath(ballot), "Voter 2", saysSo);
      await expect(page.getByText("no longer keeps this ballot's words")).toBeVisible();
      await expect(page.getByTestId("weight")).toHaveText(["0", "1", "0"]);
      await expect(canDo(page)).toContainText("roll is missing");
      await open(bankPath(bank), "Buyer", saysSo);
      await expect(heading(page)).toContainText("Name missing");
      await expect(page.getByText("Earlier entries are missing")).toBeVisible();
      await expect(balance(page)).toHaveText("3 ETH");
    }
  });

  await test.step("a bank pays out", async () => {
    await submit(page, "Withdraw", {});
    await pays(Buyer, "3");
    await submit(page, "Send back by address", { Depositor: Seller });
    await pays(Seller, "2");
  });

  await test.step("agreements pay out", async () => {
    for (const [agreement, action, amount] of [
      [unjoined, "Refund", "1"],
      [overdue, "Refund", "1"],
      [purchase, "Accept offer", "0.25"],
    ]) {
      await open(agreement.url, "Buyer");
      await button(page, action).click();
      await pays(Buyer, amount);
    }
    await open(released.url, "Buyer");
    await submit(page, "Release payment", { Amount: "1" });
    await pays(Seller, "1");
    await open(disputed.url, "Arbitrator");
    await submit(page, "Give a ruling", {});
    await pays(Seller, "0.5");
    await open(credited.url, "Seller");
    await submit(page, "Withdraw credit", { "Send to": Arbitrator });
    await confirm(page);
    expect(await chain.balanceOf(Arbitrator, dollar)).toBe(5_000_000n);
  });

  await test.step("a jury reaches its verdict", async () => {
    await open(ballotPath(1), "Voter 2");
    await paper(page).getByRole("radio", { name: "All to the seller" }).check();
    await button(page, "Vote").click();
    await pays(Seller, "1");
    await expect(stands(page)).toContainText("The verdict is");
  });
});

test("when a reorg puts another agreement under the same number, its words replace the old ones", async ({
  page,
  chain,
}) => {
  const restore = await chain.snapshot();
  await page.goto((await createAgreement(chain, { title: "Honest", terms: "A bicycle." })).url);
  await expect(region(page, "Terms")).toContainText("A bicycle.");

  // The page is kept from the node meanwhile, so that it never sees a chain without the agreement.
  const { promise: replaced, resolve } = Promise.withResolvers();
  await page.route(chain.url, (route) => replaced.then(() => route.continue()));
  await restore();
  await createAgreement(chain, { title: "Swapped", terms: "A picture of a bicycle." });
  await chain.rpc("hardhat_mine", "0x2");
  resolve();
  await expect(heading(page)).toHaveText("Swapped");
  await expect(region(page, "Terms")).toContainText("A picture of a bicycle.");
});

test("a bad link names its fault, and a look-alike bank gets no deposit form", async ({ page, chain, watchdog }) => {
  // The very same code, from a factory that is not this site's.
  const send = async (call) =>
    chain.rpc("eth_getTransactionReceipt", await chain.rpc("eth_sendTransaction", { from: Seller, ...call }));
  const { contractAddress: to } = await send({ data: bankFactoryCode.creation });
  const args = ["Members' bank", Seller, 30];
  const { logs } = await send({ to, data: encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args }) });
  const lookAlike = logs[0].address;
  expect(await chain.rpc("eth_getCode", lookAlike)).toBe(await chain.rpc("eth_getCode", await firstBank(chain)));

  const links = {
    [bankPath(lookAlike)]: "This address is not a Guildhall bank. Do not send it money",
    [bankPath(Buyer)]: "This address is not a Guildhall bank",
    [bankPath(Buyer.slice(0, 30))]: "has 40 characters after 0x, and this has 28",
    "/bank/": "The bank's address is missing",
    "/agreement/?id=7": "There is no agreement with this number",
    "/agreement/?id=0": "There is no agreement with this number",
    "/agreement/?id=-1": "has digits only",
    "/agreement/": "number is missing",
    [ballotPath("9".repeat(30))]: "There is no ballot with this number",
    [ballotPath("0x1")]: "has digits only",
    "/ballot/edit/?id=7": "There is no ballot with this number",
  };
  await page.goto("/");
  await actAs(page, "Buyer");
  for (const [link, cause] of Object.entries(links)) {
    await page.goto(link);
    await expect(page.getByRole("main").getByRole("alert"), link).toContainText(cause);
    await expect(page.getByRole("main").getByRole("button"), link).toHaveText(["Try again"]);
  }

  watchdog.allowError(/404.*\/nowhere\//);
  await page.goto("/nowhere/");
  await expect(heading(page)).toHaveText("There is no such page");
});
