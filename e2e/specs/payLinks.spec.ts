import { createHash, randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { DAY, DEMO_ACCOUNTS, drawFromFaucet, knownAssets } from "@guildhall/sdk";
import {
  getAgreement,
  getInvoice,
  newAgreementKey,
  parsePayLink,
  planPayLink,
  planWithdrawLink,
} from "@guildhall/sdk/escrow";
import { firstEdition, upgraded } from "@guildhall/sdk/testing/editions";
import { formJury } from "@guildhall/sdk/testing/escrow";
import { pathOf, signLink } from "@guildhall/sdk/testing/payLinks";
import decodeQR from "qr/decode.js";
import { createClient, decodeFunctionData, erc20Abi, hashTypedData, http, parseEther } from "viem";
import { actAs, confirm, confirmButton, expect, newAccount, review, test } from "../harness/index.ts";
import { watchForLeaks } from "../harness/secrets.ts";
import { button } from "./support/bank.ts";
import { field, fillAgreement, reach, region, reviewAgreement } from "./support/escrow.ts";
import { inspect, PHONE } from "./support/inspect.ts";
import { acceptLink, askForMoney, payButton, payLink } from "./support/payLinks.ts";
import { newSafe } from "./support/safe.ts";

const { Arbitrator, Buyer, Seller, Owner } = DEMO_ACCOUNTS;
const heading = (page) => page.getByRole("heading", { level: 1 });
const main = (page) => page.getByRole("main");

const LOGO = {
  title: "Logo for the bakery",
  terms: "Three drafts, final files in May",
  price: "400",
  asset: "tUSD",
  milestones: [
    ["First sketches", "150"],
    ["Final artwork", "250"],
  ],
  arbitrator: Arbitrator,
};

test.use({ viewport: PHONE });

async function phone(visit, path, role) {
  const page = await visit(path, role);
  await page.setViewportSize(PHONE);
  return page;
}

/** Reads the code from the pixels that are on the screen. */
async function scan(page) {
  const png = await page.getByRole("img", { name: "QR code of the pay link" }).screenshot();
  const { width, height, data } = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      return {
        width: image.width,
        height: image.height,
        data: canvas.getImageData(0, 0, image.width, image.height).data,
      };
    },
    [...png],
  );
  return decodeQR({ width, height, data: Uint8Array.from(data) });
}

test.describe("on a phone's dense screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("a designer with no ether asks, the arbitrator accepts, and a client pays in three taps", async ({
    page,
    chain,
    visit,
    injectWallet,
  }) => {
    test.slow();
    const dollar = knownAssets(chain.config)[1];
    const judge = await phone(visit, "/", "Arbitrator");
    const client = await phone(visit);
    const leaks = watchForLeaks(chain, page, judge, client);
    const designer = await injectWallet({ account: newAccount() });
    const wallet = await injectWallet({ page: client, batching: true });
    await drawFromFaucet(chain.hall, { account: wallet.address });
    await page.addInitScript(() => {
      navigator.canShare = () => true;
      navigator.share = async (data) => void Object.assign(window, { shared: data });
    });
    await page.goto("/");
    await designer.connect(page);
    const url = await askForMoney(page, LOGO);

    await test.step("she only signed, and every way of sharing gives the same link", async () => {
      expect([designer.sent, designer.promptsFor("eth_signTypedData_v4").length]).toEqual([[], 1]);
      expect(await scan(page)).toBe(url);
      await expect(button(page, "Share")).toBeInViewport();
      await button(page, "Share").click();
      expect(await page.evaluate(() => window.shared)).toEqual({ url });
      await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
      await button(page, "Copy link").click();
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(url);
      await expect(region(page, "Arbitrator")).toContainText(/Has not answered yet.*Send it to the arbitrator/);
    });

    await acceptLink(judge, url);
    await expect(region(page, "Arbitrator")).toContainText("Has accepted");

    await test.step("the invoice is read with no wallet", async () => {
      await client.goto(url);
      await expect(heading(client)).toHaveText(LOGO.title);
      await expect(client.getByTestId("price")).toHaveText("400 tUSD");
      await expect(main(client)).toContainText(designer.address);
      await expect(client.getByRole("list", { name: "Milestones" })).toHaveText(
        /First sketches150 tUSDFinal artwork250/,
      );
      await expect(region(client, "Arbitrator")).toContainText("Has accepted");
      await expect(region(client, "What protects you")).toContainText(/14 days to pay.*held until/);
      await expect(payButton(client)).toBeInViewport();
      expect(wallet.prompts).toEqual([]);
    });

    await payButton(client).click();
    await client.getByRole("dialog").getByRole("button", { name: "Test Wallet" }).click();
    await expect(confirmButton(client)).toHaveText("Pay 400 tUSD");
    await confirm(client, designer.address, "Final artwork", "Has accepted", "14 days", "held until");
    await expect(client).toHaveURL(/agreement\/\?id=1#key=/);
    await expect(heading(client)).toHaveText(LOGO.title);

    const [batch, ...others] = wallet.prompts.filter(({ method }) => /send|sign/.test(method));
    const approval = decodeFunctionData({ abi: erc20Abi, data: batch.params[0].calls[0].data });
    expect([approval.args, others]).toEqual([[chain.config.contracts.escrow, 400_000_000n], []]);
    expect(await chain.balanceOf(chain.config.contracts.escrow, dollar)).toBe(400_000_000n);

    await test.step("all three hold the key, and no server or block does", async () => {
      await expect(heading(page)).toHaveText("This link has been paid");
      for (const reader of [page, judge, client]) {
        await reader.goto("/agreement/?id=1");
        await expect(heading(reader)).toHaveText(LOGO.title);
      }
      const body = url.split(".").at(-2);
      await leaks.expectNone([LOGO.title, LOGO.terms, "First sketches", parsePayLink(url).key, body]);
    });
  });

  test("the densest QR code that is offered can be read", async ({ page, chain }) => {
    await page.goto(pathOf(await signLink(chain, { terms: randomBytes(500).toString("base64") })));
    await actAs(page, "Seller");
    const url = await field(page, "Pay link").inputValue();
    expect(url.length).toBeGreaterThan(1_050);
    expect(await scan(page)).toBe(url);
  });
});

test("terms too long for a link travel as a file", async ({ page, chain, visit }) => {
  const terms = randomBytes(4_000).toString("hex");
  await page.goto("/");
  await actAs(page, "Seller");
  await askForMoney(page, { title: "A long brief", price: "2", arbitrator: Arbitrator, terms });
  await expect(main(page)).toContainText("too long for a link");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as a file").click()]);
  const buffer = await readFile(await download.path());
  expect(`${buffer}`).toMatch(/^This is a request for payment.*\/pay\//);

  const client = await phone(visit, "/pay/", "Buyer");
  const open = (content) =>
    client
      .getByLabel("Open a pay link's file")
      .setInputFiles({ name: "link.txt", mimeType: "text/plain", buffer: content });
  await open(buffer.subarray(0, 3_000));
  await expect(main(client).getByRole("alert")).toContainText("Part of this link is missing");
  await open(buffer);
  await expect(region(client, "The work")).toContainText(terms);
  const id = await payLink(client, client.url());
  expect((await getAgreement(chain.hall, { id })).pot).toBe(parseEther("2"));
});

test("a seller's links are listed with their state, and she withdraws one", async ({ page, chain }) => {
  await page.goto("/");
  await actAs(page, "Seller");
  const ask = (title) => askForMoney(page, { title, price: "1", arbitrator: Arbitrator });
  const poster = await ask("Poster");
  const menu = await ask("Menu");
  expect(parsePayLink(poster).key).not.toBe(parsePayLink(menu).key);
  await chain.send(planPayLink(chain.hall, { account: Buyer, link: poster }));

  await page.goto("/agreements/");
  const rows = page.getByRole("list", { name: "Your pay links" }).getByRole("listitem");
  await expect(rows).toHaveText([/Menu.*Not paid yet/, /Poster.*Paid/]);
  await inspect(page, "The list of links");
  await button(page, "Withdraw “Menu”").click();
  await confirm(page, "Nobody will be able to pay");
  await expect(rows.first()).toContainText("Withdrawn");
  expect((await getInvoice(chain.hall, { link: menu })).state).toBe("withdrawn");
  await button(page, "Remove “Menu” from this list").click();
  await expect(rows).toHaveCount(1);
  await rows.getByRole("link").click();
  await expect(page).toHaveURL(/id=1#key=/);

  await page.goto("/agreements/");
  await actAs(page, "Buyer");
  await expect(rows).toHaveCount(0);
});

test("each link that cannot be paid has its own screen, and opens no wallet", async ({ page, chain, injectWallet }) => {
  test.slow();
  const wallet = await injectWallet();
  const link = await signLink(chain);
  const paid = await signLink(chain);
  const withdrawn = await signLink(chain);
  const expired = await signLink(chain, { expiry: (await chain.now()) + DAY });
  await chain.send(planPayLink(chain.hall, { account: Buyer, link: paid }));
  await chain.send(planWithdrawLink(chain.hall, { account: Seller, link: withdrawn }));
  await chain.skipTime(DAY);

  for (const [path, title] of [
    [pathOf(link).slice(0, -20), "This link is damaged"],
    [pathOf({ ...link, message: { ...link.message, seller: Owner } }), "This link was altered"],
    [
      `/pay/#pay=2.abc.${createHash("sha256").update("pay=2.abc").digest("hex").slice(0, 8)}`,
      "This link needs a newer Guildhall",
    ],
    [pathOf({ ...link, chainId: 1 }), "This link is for another network"],
    [pathOf({ ...link, escrow: Owner }), "This link is for another site"],
    [pathOf(expired), "This link has expired"],
    [pathOf(withdrawn), "This link was withdrawn"],
    [pathOf(paid), "This link has been paid"],
  ]) {
    await page.goto(path);
    await expect(heading(page)).toHaveText(title);
    await expect(payButton(page)).toHaveCount(0);
    await inspect(page, title);
  }
  await page.getByRole("link", { name: "See the agreement" }).click();
  await expect(heading(page)).toHaveText("A logo");
  expect(wallet.prompts).toEqual([]);
});

test("the invoice suits each reader, warns of a refusal, and survives the skip link", async ({ page, chain }) => {
  test.slow();
  const milestones = [{ name: "Sketches", amount: parseEther("0.25") }];
  const path = pathOf(await signLink(chain, { terms: "In colour", milestones, feeBps: 200, key: newAgreementKey() }));
  await page.goto(path);
  await expect(page.getByRole("list", { name: "Milestones" })).toContainText("The rest0.75 ETH");
  await page.getByRole("link", { name: /^Skip/ }).press("Enter");
  await expect.poll(() => page.url().endsWith(path)).toBe(true);
  await inspect(page, "The invoice");

  await actAs(page, "Seller");
  await expect(page.getByRole("img", { name: "QR code of the pay link" })).toBeVisible();
  await inspect(page, "The share screen");

  await actAs(page, "Arbitrator");
  await expect(payButton(page)).toHaveCount(0);
  await inspect(page, "The arbitrator's view");
  await button(page, "Decline").click();
  await confirm(page);

  await actAs(page, "Buyer");
  await expect(main(page)).toContainText("The arbitrator has declined, so a dispute may get no ruling");
  await payButton(page).click();
  await expect(review(page)).toContainText("The arbitrator has declined");
  await inspect(page, "The review of a payment");

  await page.goto(pathOf(await signLink(chain, { arbitrator: await formJury(chain) })));
  await expect(region(page, "Arbitrator")).toContainText(/Jurors answer after payment.*Panel/);
});

test("the form for a link names mistakes, keeps what was typed after a refused signature, and connects last", async ({
  page,
  injectWallet,
}) => {
  const wallet = await injectWallet();
  await page.goto("/agreements/new/");
  await page.getByRole("radio", { name: "Get paid for work" }).check();
  await fillAgreement(page, { Title: "Poster", Price: "1" });
  await button(page, "Add a milestone").click();
  await fillAgreement(page, { "Milestone 1": "Draft", "Amount for milestone 1": "2", Arbitrator: wallet.address });
  await expect(await reach(page, "Review period")).toHaveValue("14");
  await expect(field(page, "Keep the terms private")).toBeChecked();
  await expect(field(page, "Keep the terms private")).toHaveAccessibleDescription(/Addresses and amounts stay public/);
  await reviewAgreement(page);
  await page.getByRole("dialog").getByRole("button", { name: "Test Wallet" }).click();
  await expect(field(page, "Price")).toHaveAccessibleDescription(/milestones add up to 2 ETH/);
  await fillAgreement(page, { Price: "2" });
  await reviewAgreement(page);
  await expect(field(page, "Arbitrator")).toHaveAccessibleDescription(/cannot also be the arbitrator/);
  await fillAgreement(page, { Arbitrator });
  await (await reach(page, "Choose when the link expires")).check();
  await inspect(page, "The last step of a link");

  wallet.rejecting = true;
  await reviewAgreement(page);
  await confirmButton(page).click();
  await expect.poll(() => wallet.promptsFor("eth_signTypedData_v4").length).toBe(1);
  await page.reload();
  wallet.rejecting = false;
  await expect(page.getByTestId("account")).toBeVisible();
  await reviewAgreement(page);
  await confirm(page, "Poster", "in 7 days");
  await expect(heading(page)).toHaveText("Send this to your client");
  await page.goto("/agreements/new/");
  await expect(field(page, "Title")).toHaveValue("");
});

test("a Safe's link is paid once its owners have signed, off chain or on", async ({ page, chain }) => {
  const safe = await newSafe(chain, { signsMessages: true });
  const signingWith = (signTypedData) =>
    createClient({ account: { ...newAccount(), address: safe.address, signTypedData }, transport: http(chain.url) });
  await page.goto("/");
  await actAs(page, "Buyer");
  const id = await payLink(
    page,
    pathOf(
      await signLink(
        chain,
        {},
        signingWith((typed) => safe.sign(hashTypedData(typed))),
      ),
    ),
  );
  expect((await getAgreement(chain.hall, { id })).second).toBe(safe.address);

  const link = await signLink(
    chain,
    {},
    signingWith(async () => "0x"),
  );
  await page.goto(pathOf(link));
  await expect(heading(page)).toHaveText("This link is not approved yet");
  await safe.signOnChain((await getInvoice(chain.hall, { link })).hash);
  await expect(payButton(page)).toBeVisible();
  expect(await payLink(page, pathOf(link))).toBe(id + 1n);
});

test("a site that is not upgraded says why it has no links, and still takes a payment", async ({
  page,
  chain,
  site,
}) => {
  const before = await firstEdition(chain);
  site.config = before.config;
  await page.goto("/agreements/new/");
  await actAs(page, "Buyer");
  await expect(main(page)).toContainText("once whoever runs this site upgrades it");
  await expect(page.getByRole("radio")).toHaveCount(3);
  await fillAgreement(page, { Title: "Fence", Price: "2", Seller, Arbitrator });
  await expect(field(page, "Review period").or(field(page, "Keep the terms private"))).toHaveCount(0);
  await reviewAgreement(page);
  await confirm(page, "public and permanent");
  await expect(page).toHaveURL(/id=1$/);

  site.config = (await upgraded(before)).config;
  await actAs(page, "Seller");
  const url = await askForMoney(page, { title: "Gate", price: "1", arbitrator: Arbitrator, isPublic: true });
  expect(parsePayLink(url).message.title).toBe("Gate");
  await actAs(page, "Buyer");
  expect(await payLink(page, url)).toBe(1_000_000_001n);
});

test("paying someone safely is private by default, with a review period", async ({ page, chain }) => {
  await page.goto("/agreements/new/");
  await actAs(page, "Seller");
  await fillAgreement(page, { Title: "Garden fence", Price: "2", Client: Buyer, Seller, Arbitrator });
  await expect(field(page, "Pay the price in now")).toHaveCount(0);
  await reviewAgreement(page);
  await confirm(page, "encrypted", "14 days to pay", "No money moves yet");
  await expect(page).toHaveURL(/id=1#key=/);
  const { first, details } = await getAgreement(chain.hall, { id: 1n });
  expect([first, details.reviewDays]).toEqual([Buyer, 14]);
});
