import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { newAgreementKey, planSubmitEvidence, withKeys } from "@guildhall/sdk/escrow";
import { createAgreement, formJury } from "@guildhall/sdk/testing/escrow";
import { parseEther } from "viem";
import { actAs, confirm, expect, test } from "../harness/index.ts";
import { watchForLeaks } from "../harness/secrets.ts";
import { button } from "./support/bank.ts";
import { field, openForm } from "./support/escrow.ts";

const { Seller } = DEMO_ACCOUNTS;
const key = newAgreementKey();
const title = "A sign for Rosa's café";
const terms = "Oak, hand-painted, with gold leaf.";
const milestones = [{ name: "First sketches", amount: parseEther("0.4") }];
const PRIVATE = { title, terms, milestones, key };

test.use({ viewport: { width: 390, height: 844 } });

const heading = (page) => page.getByRole("heading", { level: 1 });
const keyField = (page) => field(page, "Private link or key");

test("a link's key opens the words on every page, goes into the shared link, and never leaves the browser", async ({
  page,
  chain,
  visit,
}) => {
  const deal = await createAgreement(chain, { ...PRIVATE, arbitrator: await formJury(chain) });
  const seller = await visit();
  const leaks = watchForLeaks(chain, page, seller);

  await page.goto(`${deal.url}#key=${key}`);
  await expect(heading(page)).toHaveText(title);
  await expect(page.getByText(terms)).toBeVisible();
  await actAs(page, "Buyer");
  await page.goto("/agreements/");
  await page.getByRole("link", { name: title }).click();

  const form = await openForm(page, "Add evidence");
  await field(form, "Statement").fill("The gold leaf is peeling.");
  await form
    .locator("input[type=file]")
    .setInputFiles({ name: "peeling.txt", mimeType: "text/plain", buffer: Buffer.from("x") });
  await expect(form.getByText("peeling.txt")).toBeVisible();
  await button(form, "Review").click();
  await confirm(page, "is encrypted");

  await button(page, "Share private link").first().click();
  await expect(page.getByRole("dialog")).toContainText("every juror");
  await seller.goto(await field(page.getByRole("dialog"), "Private link").inputValue());
  await expect(seller.getByText("The gold leaf is peeling.")).toBeVisible();
  await expect(seller.getByText("peeling.txt")).toBeVisible();

  await leaks.expectNone([title, terms, "First sketches", "The gold leaf is peeling.", "peeling.txt", key]);
});

test("a locked agreement says what is wrong with each key, and the right one opens it in every tab", async ({
  page,
  context,
  chain,
}) => {
  const deal = await createAgreement(chain, PRIVATE, Seller);
  const home = await context.newPage();
  await home.goto("/");
  await actAs(home, "Buyer");
  await expect(home.getByText("Agreement 1").first()).toBeVisible();

  await page.goto(`${deal.url}#key=${key.slice(0, 30)}`);
  await expect(heading(page)).toHaveText("Private agreement 1");
  await expect(keyField(page)).toHaveAccessibleDescription(/cut short/);
  const FAULTS = [
    [[...key].reverse().join(""), /character in it is wrong/],
    [newAgreementKey(), /another agreement/],
    [page.url().replace(/#.*/, ""), /has no key/],
  ];
  for (const [text, fault] of FAULTS) {
    await keyField(page).fill(text);
    await button(page, "Unlock").click();
    await expect(keyField(page)).toHaveAccessibleDescription(fault);
  }

  await keyField(page).fill(`https://hall.example${deal.url}#key=${key}`);
  await keyField(page).press("Enter");
  await expect(heading(page)).toHaveText(title);
  await expect(keyField(page)).toBeHidden();
  await expect(home.getByText(title).first()).toBeVisible();
});

test("without the key, words go out only in the clear and by choice, and are marked", async ({ page, chain }) => {
  const deal = await createAgreement(chain, PRIVATE);
  const note = { account: Seller, agreement: deal.id, text: "Delivered on Monday." };
  await chain.send(planSubmitEvidence(withKeys(chain.hall, [key]), note));
  await page.goto(deal.url);
  await actAs(page, "Buyer");
  await expect(page.getByText("Locked: it takes the private link")).toHaveCount(2);

  const form = await openForm(page, "Add evidence");
  await field(form, "Statement").fill("Please send me the link.");
  await button(form, "Review").click();
  await expect(form.getByRole("alert")).toContainText("its key is missing");
  await form.getByRole("checkbox").check();
  await button(form, "Review").click();
  await confirm(page, "public and permanent");
  await expect(page.getByText("Published in the clear")).toBeVisible();

  await page.goto(`${deal.url}#key=${key}`);
  await expect(page.getByText(note.text)).toBeVisible();
  await expect(page.getByText("Published in the clear")).toBeVisible();
});

test("the search for leaks finds words on the chain, and in a request in each spelling", async ({ page, chain }) => {
  const leaks = watchForLeaks(chain, page);
  await page.goto("/help/");
  await createAgreement(chain, { title });
  await expect(leaks.expectNone([title])).rejects.toThrow(/in a transaction in block.*in a log in block/s);

  const SPELLINGS = [
    (bytes) => ({ body: `${bytes}` }),
    (bytes) => ({ body: bytes.toString("hex") }),
    (bytes) => ({ query: encodeURIComponent(`${bytes}`) }),
    (bytes) => ({ query: `${new URLSearchParams({ words: `${bytes}` })}` }),
    (bytes) => ({ header: bytes.toString("base64url") }),
    ...["", "a", "ab"].map((before) => (bytes) => ({ body: Buffer.from(`${before}${bytes}!`).toString("base64") })),
  ];
  await page.route(/\/sink/, (route) => route.fulfill({ status: 200 }));
  const leak = (spelt) =>
    page.evaluate(
      ({ query = "", header = "", body = "" }) =>
        fetch(`/sink?${query}`, { method: "POST", headers: { "x-note": header }, body }).then(() => {}),
      spelt,
    );
  for (const spell of SPELLINGS) {
    const secret = `Rosa's café? ${crypto.randomUUID()}`;
    expect(await leaks.find([secret])).toEqual([]);
    await leak(spell(Buffer.from(secret)));
    expect(await leaks.find([secret]), `${spell}`).toEqual([expect.stringContaining("a POST request")]);
  }
  await leak({ body: Buffer.from(key, "base64url").toString("hex", 0, 32) });
  expect(await leaks.find([key])).toHaveLength(1);
});
