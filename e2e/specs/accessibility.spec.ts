import { readdir } from "node:fs/promises";
import {
  DEMO_ACCOUNTS,
  listBanks,
  newBankAddress,
  planBankDeposit,
  planBankTransfer,
  planNewBank,
} from "@guildhall/sdk";
import { addDemoData } from "@guildhall/sdk/demo";
import { castVotes, holdBallot, rollOf, VOTERS } from "@guildhall/sdk/testing/ballots";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { devices } from "@playwright/test";
import { actAs, confirmButton, expect, review, test } from "../harness/index.ts";
import { BUILD } from "../harness/site.ts";
import { ballotPath, canDo, openMoreRules, stepButton, writeQuestion, writeRoll } from "./support/ballots.ts";
import { bankPath, button, destructionFold, submit } from "./support/bank.ts";
import { twoYearsOfWork } from "./support/books.ts";
import { fillAgreement, reach, reviewAgreement, take } from "./support/escrow.ts";
import { inspect, PHONE } from "./support/inspect.ts";

const { Buyer, Seller } = DEMO_ACCOUNTS;

test.use({ viewport: PHONE });

async function inspectPage(page, path, role) {
  await page.goto(path);
  if (role) await actAs(page, role);
  await inspect(page, `${path} as ${role ?? "a visitor"}`);
}

async function inspectDialogs(page, ...openers) {
  for (const opener of openers) {
    await take(page, opener);
    await expect(page.getByRole("dialog")).toBeVisible();
    await inspect(page, `The dialog of “${opener}”`);
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toBeHidden();
  }
}

/** What a visitor can open with no record's link. */
/** Each step of the form, with its refusals showing. */
async function inspectAgreementForm(page) {
  const refusals = page.getByRole("main").getByRole("alert");
  const refused = async (step) => {
    await reviewAgreement(page);
    await expect(refusals.first()).toBeVisible();
    await inspect(page, `/agreements/new/, ${step}`);
  };
  const mend = async (fields) => {
    await fillAgreement(page, fields);
    await expect(refusals).toHaveCount(0);
  };
  await inspect(page, "/agreements/new/, the choice of job");
  await reach(page, "Price");
  await button(page, "Add a milestone").click();
  await refused("the deal");
  await mend({ Title: "Fence", Price: "1", "Milestone 1": "Posts", "Amount for milestone 1": "1" });
  await fillAgreement(page, { Client: "nobody", "Fee for a ruling": "11" });
  await refused("people");
  await inspectDialogs(page, "Choose a jury");
  await mend({ Client: Buyer, Seller, Arbitrator: DEMO_ACCOUNTS.Arbitrator, "Fee for a ruling": "1" });
  await reach(page, "No deadline");
  await fillAgreement(page, { Deadline: "" });
  await refused("time and privacy");
}

const PLAIN_PAGES = [
  "/",
  "/agreements/",
  "/agreements/books/",
  "/agreements/new/",
  "/pay/",
  "/juries/",
  "/juries/new/",
  "/ballots/",
  "/ballots/new/",
  "/meetings/",
  "/meetings/new/",
  "/vote/new/",
  "/vote/demo/",
  "/banks/",
  "/banks/new/",
  "/names/",
  "/help/",
  "/mail/",
];
const RECORD_PAGES = [
  "/agreement/",
  "/agreement/receipt/",
  "/ballot/",
  "/ballot/edit/",
  "/bank/",
  "/meeting/",
  "/meeting/edit/",
  "/meeting/letters/",
  "/meeting/minutes/",
  "/teller/",
  "/vote/",
];

async function inspectDraftForm(page) {
  const inspectRefusal = async (press, what) => {
    await stepButton(page, press).click();
    await expect(page.getByRole("main").getByRole("alert").first()).toBeVisible();
    await inspect(page, what);
  };
  await inspectRefusal("Next", "A ballot's question");
  await writeQuestion(page, "Picnic", ["Park", "Beach"]);
  await inspectDialogs(page, "Start again");
  await writeRoll(page, `${Buyer}\n0x123\n${Seller}`);
  await expect(page.getByRole("list", { name: "Problems" })).toBeVisible();
  await inspectRefusal("Next", "A ballot's voters");
  await page.getByLabel("Go on without this entry").check();
  await openMoreRules(page);
  await page.getByLabel("Quorum").fill("3");
  await inspectRefusal("Review", "A ballot's rules");
}

test("every list and form, with its errors and dialogs", async ({ page, chain, site }) => {
  const built = (await readdir(BUILD, { recursive: true })).filter((file) => file.endsWith("index.html"));
  const paths = built.map((file) => `/${file.replaceAll("\\", "/").replace("index.html", "")}`);
  expect(paths.filter((path) => !/404|_not-found/.test(path)).sort()).toEqual([...PLAIN_PAGES, ...RECORD_PAGES].sort());

  const mail = { id: "1", account: Buyer, subject: "Pay in", text: "Hello", path: "/", time: await chain.now() };
  site.files.set("mail.json", JSON.stringify([mail]));
  await addDemoData(chain.hall);
  await inspectPage(page, "/");
  await inspectDialogs(page, "Connect wallet");
  await actAs(page, "Buyer");
  await inspectDialogs(page, "Buyer");

  for (const path of PLAIN_PAGES) {
    await page.goto(path);
    if (path === "/agreements/new/") {
      await inspectAgreementForm(page);
      continue;
    }
    if (path === "/ballots/new/") {
      await inspectDraftForm(page);
      continue;
    }
    if (path === "/names/") {
      await page.getByLabel("Address", { exact: true }).fill(Seller);
      await page.getByLabel("Name", { exact: true }).fill("The baker");
      await button(page, "Save").click();
      await expect(page.getByText("Saved The baker")).toBeVisible();
    }
    if (path === "/help/") {
      await expect(page.getByText("What is the network fee?")).toBeVisible();
      for (const question of await page.locator("main summary").all()) await question.click();
    }
    if (path.endsWith("/new/") && path !== "/vote/new/") {
      await button(page, "Review").or(button(page, "Next")).click();
      await expect(page.getByRole("main").getByRole("alert").first()).toBeVisible();
    }
    await inspect(page, path);
  }
});

async function inspectScenes(page, scenes) {
  for (const [path, role, ...openers] of scenes) {
    await inspectPage(page, path, role);
    await inspectDialogs(page, ...openers);
  }
}

test("every kind of agreement, with its dialogs", async ({ page, chain }) => {
  await addDemoData(chain.hall);
  await inspectScenes(page, [
    ["/agreement/?id=1"],
    ["/agreement/?id=3", "Arbitrator", "Give a ruling", "Add evidence"],
    ["/agreement/?id=4", "Seller", "Make a counter-offer"],
    ["/agreement/?id=5", "Buyer", "Pay another amount", "Dispute"],
    ["/agreement/?id=6", "Buyer", "Pay in"],
    ["/agreement/?id=7", "Buyer", "Ask for changes", "Add work", "Move the deadline"],
    ["/agreement/?id=7", "Seller", "Mark as delivered", "Be paid at another address"],
  ]);
});

test("books, a receipt, and a private agreement", async ({ page, chain }) => {
  const { key, receipt } = await twoYearsOfWork(chain);
  await inspectScenes(page, [
    ["/agreements/books/", "Buyer"],
    [`${receipt}#key=short`],
    [`/agreement/?id=2#key=${key}`, "Buyer", "Share private link"],
  ]);
});

test("every kind of ballot and bank, with their dialogs", async ({ page, chain }) => {
  await addDemoData(chain.hall);
  const banks = (await listBanks(chain.hall)).map(({ address }) => bankPath(address));
  await inspectScenes(page, [
    [ballotPath(3), "Voter 1"],
    [ballotPath(5), "Chair"],
    ["/ballot/edit/?id=5", "Chair"],
    [ballotPath(6), "Voter 1"],
    [banks[0], "Buyer", "Deposit", "Withdraw", "Pay"],
    [banks[1], "Owner", "Hand over the bank"],
    [banks[2], "Voter 3"],
    [banks[3], "Owner"],
  ]);

  await page.goto(banks[1]);
  await destructionFold(page).click();
  await inspectDialogs(page, "Destroy the bank");

  await page.goto(ballotPath(4));
  await actAs(page, "Voter 1");
  await button(page, "Rank The Dibber").click();
  await inspect(page, "A ranked paper");
  await page.goto(ballotPath(1));
  await button(page, "Recount").click();
  await expect(page.getByText("The recount agrees")).toBeVisible();
  await inspect(page, "A runoff and its recount");
});

test("the longest words and amounts, and every notice", async ({ page, chain, site, watchdog, injectWallet }) => {
  const { hall, send } = chain;
  const word = "W".repeat(190);
  const amount = 1_234_567_890_123_456_789_012n;
  const bank = newBankAddress(hall, await send(planNewBank(hall, { account: Buyer, name: word })));
  await send(planBankDeposit(hall, { account: Buyer, bank, amount: 2n * amount }));
  await send(planBankTransfer(hall, { account: Buyer, bank, to: Seller, amount, note: word }));
  const milestones = [{ name: word, amount }];
  const deal = await createAgreement(chain, { title: word, terms: word, firstStake: amount, milestones });
  const roll = rollOf(VOTERS, [amount, amount, amount]);
  const ballot = await holdBallot(chain, { title: word, description: word, proposals: [word, `${word}!`], roll });
  await castVotes(chain, ballot, [[VOTERS[0], [1]]]);

  await inspectPage(page, ballotPath(ballot), "Voter 2");
  await expect(canDo(page)).toContainText("You are on the roll");
  for (const path of ["/", "/agreements/", "/ballots/", "/banks/", deal.url, bankPath(bank)]) {
    await inspectPage(page, path, "Buyer");
  }

  await submit(page, "Pay", { Recipient: Seller, Amount: "1.234567890123456789", Note: word });
  await expect(review(page)).toContainText("Network fee");
  await inspect(page, "A review");
  await chain.rpc("evm_setAutomine", false);
  await confirmButton(page).click();
  await expect(review(page)).toContainText("waiting for the network");
  await button(review(page), "Hide").click();
  await inspect(page, "A pending transaction");
  const [{ hash }] = await chain.rpc("eth_pendingTransactions");
  await chain.rpc("hardhat_dropTransaction", hash);
  await chain.skipTime(600);
  await expect(page.getByText("Not yet known: ").first()).toBeVisible();
  await inspect(page, "A transaction that no node shows");

  const wallet = await injectWallet();
  await page.goto(bankPath(Buyer));
  await page.getByTestId("account").click();
  await button(page, "Disconnect").click();
  await wallet.connect(page);
  await wallet.setChain(1);
  await expect(button(page, "Switch to Local chain")).toBeVisible();
  await inspect(page, "A bad link, on the wrong chain");

  watchdog.allowError(/404/);
  await inspectPage(page, "/nowhere/");
  site.config = undefined;
  await inspectPage(page, "/");
});

test.describe("on a phone", () => {
  test.use({ userAgent: devices["Pixel 7"].userAgent });

  test("a wallet's own browser can connect, and one with no wallet is told how to get one", async ({
    page,
    chain,
    site,
    injectWallet,
  }) => {
    // The demo accounts go with the local chain's id. The node then does not fit, but the header still works.
    site.config = { ...chain.config, chain: { ...chain.config.chain, id: 10 } };
    await page.goto("/");
    await button(page, "Connect wallet").click();
    await expect(page.getByRole("dialog", { name: "This browser has no wallet" })).toBeVisible();
    await inspect(page, "No wallet");

    site.config = { ...chain.config, walletConnectId: "0123456789abcdef0123456789abcdef" };
    const wallet = await injectWallet();
    await page.goto("/");
    await inspectDialogs(page, "Connect wallet");
    await wallet.connect(page);
    await expect(page.getByTestId("account").getByTitle(wallet.address)).toBeVisible();
  });
});
