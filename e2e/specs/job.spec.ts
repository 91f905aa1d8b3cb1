// A designer's job from her link to her books: three people, each on a phone of their own. She never holds ether,
// and hears of each step by e-mail.
import { readFile } from "node:fs/promises";
import { startLocalRelay } from "@guildhall/relay";
import { DEFAULT_LIMITS } from "@guildhall/relay/limits";
import { DAY, DEMO_ACCOUNTS, drawFromFaucet, knownAssets } from "@guildhall/sdk";
import { getAgreement } from "@guildhall/sdk/escrow";
import { toHex } from "viem";
import { confirm, expect, newAccount, review, test, WALLET_ACCOUNT } from "../harness/index.ts";
import { watchForLeaks } from "../harness/secrets.ts";
import { button } from "./support/bank.ts";
import { actions, field, mainAction, openForm, region, standing, submitForm, track } from "./support/escrow.ts";
import { acceptLink, askForMoney, payLink } from "./support/payLinks.ts";
import { watchFor } from "./support/reminders.ts";

const { Arbitrator } = DEMO_ACCOUNTS;
const DESIGNERS_KEY = newAccount();
const Designer = DESIGNERS_KEY.address;
const Client = WALLET_ACCOUNT;
const dollars = (whole) => BigInt(whole) * 1_000_000n;

const TITLE = "Identity for Marlowe Bakery";
const TERMS = "A logo and its packaging, with two rounds of changes for each.";
const MILESTONES = [
  ["First sketches", "300"],
  ["Finished logo", "500"],
  ["Packaging set", "400"],
];
const FOURTH = "Shop window lettering";
const NOTES = [
  "Three directions are in our folder.",
  "The logo is ready, in every format.",
  "Bags, boxes and labels are at the printer.",
  "The lettering is drawn at full size.",
];

const running = [];
test.afterEach(() => Promise.all(running.splice(0).map((service) => service.stop())));

test("a job is asked for, paid in, delivered, extended, added to, paid out by silence and booked", async ({
  chain,
  site,
  visit,
  injectWallet,
}) => {
  test.slow();
  const dollar = knownAssets(chain.config)[1];
  const { allowance } = DEFAULT_LIMITS;
  const relay = await startLocalRelay(chain.config, { accounts: [Designer], allowance });
  site.config = { ...chain.config, relayUrl: relay.url };
  const watcher = await watchFor(site, { name: "Designer", wallet: Designer, email: "designer@example.org" });
  running.push(relay, watcher);
  const designer = await visit();
  const client = await visit();
  const arbitrator = await visit();
  const leaks = watchForLeaks(chain, designer, client, arbitrator);
  for (const page of [designer, client, arbitrator]) await page.setViewportSize({ width: 390, height: 844 });
  async function connect(page, account) {
    const wallet = await injectWallet({ page, account });
    await page.goto("/");
    await wallet.connect(page);
    return wallet;
  }
  const herWallet = await connect(designer, DESIGNERS_KEY);
  await connect(arbitrator, Arbitrator);
  await injectWallet({ page: client });
  await drawFromFaucet(chain.hall, { account: Client });
  const funds = await chain.balanceOf(Client, dollar);

  async function expectMoney({ held, paid }) {
    expect(await chain.balanceOf(chain.config.contracts.escrow, dollar), "held").toBe(dollars(held));
    expect(await chain.balanceOf(Designer, dollar), "the designer's").toBe(dollars(paid));
    expect(await chain.balanceOf(Client, dollar), "the client's").toBe(funds - dollars(held + paid));
  }
  /** All that the watcher's next round tells her. */
  async function expectMail(...headings) {
    const letters = await watcher.round();
    expect(letters.map(({ subject }) => subject.replace(/ – .*/, ""))).toEqual(headings);
    return letters;
  }
  async function pressMain(page, label) {
    await expect(mainAction(page)).toHaveText(label);
    await expect(mainAction(page)).toBeInViewport();
    await mainAction(page).click();
  }
  async function confirmForFree(...says) {
    await expect(review(designer).getByRole("radio", { name: "Send it for free" })).toBeChecked();
    await expect(review(designer).getByRole("alert")).toHaveCount(0);
    await confirm(designer, ...says);
  }
  async function deliver(position, name) {
    await expect(track(designer).nth(position)).toContainText("Next");
    await pressMain(designer, "Mark as delivered");
    const form = designer.getByRole("dialog", { name: "Mark as delivered" });
    await field(form, "Note (optional)").fill(NOTES[position]);
    await button(form, "Review").click();
    await confirmForFree(name, "You only sign");
    await expect(track(designer).nth(position)).toContainText("Delivered. The review ends in 14 days");
  }
  async function deliverAndPay(position) {
    const [name, amount] = MILESTONES[position];
    await deliver(position, name);
    await expect(actions(client)).toContainText(NOTES[position]);
    await pressMain(client, `Approve and pay ${amount} tUSD`);
    await confirm(client, name);
    await expect(track(designer).nth(position)).toContainText("Paid");
  }

  const link = await test.step("she asks for 1,200 dollars with a link, which costs her no transaction", async () => {
    const job = { title: TITLE, terms: TERMS, asset: "tUSD", price: "1200", milestones: MILESTONES };
    const made = await askForMoney(designer, { ...job, arbitrator: Arbitrator });
    expect(await chain.rpc("eth_getTransactionCount", Designer, "latest")).toBe("0x0");
    await expectMail();
    return made;
  });
  const key = link.match(/key=([\w-]+)/)[1];

  const id = await test.step("the arbitrator accepts, and a client she never named pays", async () => {
    await acceptLink(arbitrator, link);
    const paid = await payLink(client, link);
    await expectMoney({ held: 1200, paid: 0 });
    await expect(client.getByRole("heading", { level: 1 })).toHaveText(TITLE);
    await expect(region(client, "Terms")).toContainText(TERMS);
    await expect(region(client, "People")).toContainText(/Client.*You.*Accepted/);
    await expect(actions(client)).toContainText("Nothing needs you until work is delivered");
    return paid;
  });
  const read = () => getAgreement(chain.hall, { id });
  expect(await read()).toMatchObject({ first: Client, second: Designer, arbitrator: Arbitrator });

  await test.step("an e-mail leads her to the job, and two milestones are delivered and paid", async () => {
    const [{ links }] = await expectMail("1,200.00 tUSD was paid in, and is held for you");
    await designer.goto(links[0]);
    await expect(designer.getByRole("heading", { level: 1 })).toHaveText(TITLE);
    await designer.goto("/agreements/");
    await designer.getByRole("list", { name: "Agreements" }).getByRole("link", { name: TITLE }).click();
    await deliverAndPay(0);
    await expectMoney({ held: 900, paid: 300 });
    await deliverAndPay(1);
    await expectMoney({ held: 400, paid: 800 });
    await expectMail("You were paid 300 tUSD", "You were paid 500 tUSD");
  });

  await test.step("the third runs late, so they extend the deadline and it is delivered after the old one", async () => {
    const { deadline } = await read();
    await chain.skipTime(deadline - 2 * DAY - (await chain.now()));
    await expect(region(designer, "Conditions")).toContainText(/in (2 days|4\d hours)/);
    const [{ text }] = await expectMail("Ask to be paid, or for more time, before the deadline");
    expect(text).toMatch(/Do it by .*If you do nothing: .*400\stUSD\sgoes\sback/s);
    const form = await openForm(designer, "Move the deadline");
    await form.getByRole("button", { name: "30 days" }).click();
    await button(form, "Review").click();
    await confirmForFree("Propose a change");
    expect((await read()).deadline).toBe(deadline);
    await pressMain(client, "Accept the change");
    await confirm(client);
    expect((await read()).deadline).toBeGreaterThan(deadline + 27 * DAY);
    await expectMail("The agreement was changed");
    await chain.skipTime(4 * DAY);
  });

  await test.step("he adds a fourth, and pays for the third", async () => {
    await submitForm(client, "Add work", { "Milestone 4": FOURTH, "Amount for milestone 4": "250" });
    await confirm(client, FOURTH);
    await expectMoney({ held: 650, paid: 800 });
    await expect(track(designer)).toHaveText([/Paid/, /Paid/, /Next/, new RegExp(`${FOURTH}.*250 tUSD.*To come`)]);
    await deliverAndPay(2);
    await expectMoney({ held: 250, paid: 1200 });
    await expectMail("250 tUSD was paid in, and is held for you", "You were paid 400 tUSD");
  });

  await test.step("he goes quiet, and the review period pays her", async () => {
    await client.close();
    await deliver(3, FOURTH);
    await expect(region(designer, "If nobody acts")).toContainText(/in 14 days.*250 tUSD to you/);
    await chain.skipTime(13 * DAY);
    await expect(track(designer).last()).toContainText(/The review ends in 2\d hours/);
    await expect(mainAction(designer)).toHaveCount(0);
    await chain.skipTime(DAY);
    const [{ links }] = await expectMail("Collect 250 tUSD");
    await designer.goto(links[0]);
    await pressMain(designer, "Collect 250 tUSD");
    await confirmForFree("Nothing to sign");
    await expectMoney({ held: 0, paid: 1450 });
    await expectMail("You were paid 250 tUSD");
    await expect(standing(designer)).toContainText("In all, 1,450.00 tUSD went to you");
    await expect(region(designer, "Timeline")).toContainText(/passed with no answer.*250 tUSD was paid out to you/s);
  });

  await test.step("the arbitrator, who had the link, reads it all; a passer-by reads only the amounts", async () => {
    await arbitrator.goto(`/agreement/?id=${id}`);
    await expect(region(arbitrator, "Timeline")).toContainText(NOTES[3]);
    const stranger = await visit(`/agreement/?id=${id}`);
    await expect(standing(stranger)).toContainText("1,450.00 tUSD");
    await expect(stranger.getByRole("main")).toContainText("The words of this agreement are private");
    await expect(stranger.getByRole("main")).not.toContainText(TITLE);
  });

  await test.step("she exports the year's payments", async () => {
    await designer.goto("/agreements/");
    await designer.getByRole("link", { name: "Books" }).click();
    // The chain starts on the day of the test, so the job may span a new year.
    const rows = [];
    for (const period of ["Last year", "This year"]) {
      await button(designer, period).click();
      const none = designer.getByText("No payments in this period");
      await expect(button(designer, "Download CSV").or(none)).toBeVisible();
      if (await none.isVisible()) continue;
      const [file] = await Promise.all([designer.waitForEvent("download"), button(designer, "Download CSV").click()]);
      rows.push(...(await readFile(await file.path(), "utf8")).trim().split("\r\n").slice(1));
    }
    const payments = [...MILESTONES, [FOURTH, "250"]].map(([name, amount]) =>
      expect.stringMatching(`,Payment,${id},${TITLE},${name},${Client},${amount},.*,tUSD,.*,0x[0-9a-f]{64}$`),
    );
    expect(rows).toEqual(payments);
  });

  await test.step("she held no ether in any block, and only ever signed", async () => {
    const latest = Number(await chain.rpc("eth_blockNumber"));
    const balances = Array.from({ length: latest + 1 }, (_, block) =>
      chain.rpc("eth_getBalance", Designer, toHex(block)),
    );
    expect(new Set(await Promise.all(balances))).toEqual(new Set(["0x0"]));
    expect(herWallet.promptsFor("eth_sendTransaction")).toEqual([]);
    // The link, four deliveries and the new deadline.
    expect(herWallet.promptsFor("eth_signTypedData_v4")).toHaveLength(6);
  });

  await test.step("no transaction, request or e-mail holds the private words or their key", async () => {
    const secrets = [key, TITLE, TERMS, ...MILESTONES.map(([name]) => name), FOURTH, ...NOTES];
    await leaks.expectNone(secrets);
    const mailed = watcher.mail.received.map(({ subject, text }) => `${subject} ${text}`.replace(/\s+/g, " ")).join();
    expect(secrets.filter((secret) => mailed.includes(secret))).toEqual([]);
    expect(await leaks.find([Client.slice(2).toLowerCase()]), "what is public is found").not.toEqual([]);
  });
});
