import { DEMO_ACCOUNTS, getBallot } from "@guildhall/sdk";
import { parseEther as ether } from "viem";
import { confirmButton, expect, test } from "../harness/index.ts";
import { preview, stands } from "./support/ballots.ts";
import { balance, button, destructionFold, firstBank, gainOf } from "./support/bank.ts";

const { Arbitrator, Buyer, Seller, Owner } = DEMO_ACCOUNTS;
const MOST_STOPS = 80;

test.use({ viewport: { width: 360, height: 740 } });

/** Runs in the page: the key that moves the focus towards `target`, or nothing once it is there. */
function keyTowards(target) {
  if (target === document.activeElement) return undefined;
  const place = document.activeElement.compareDocumentPosition(target);
  return place & Node.DOCUMENT_POSITION_FOLLOWING ? "Tab" : "Shift+Tab";
}

/** A person with no pointer. Nothing here clicks, fills or sets the focus. */
function typist(page) {
  const reach = async (target) => {
    await expect(target).toBeEnabled();
    for (let stop = 0; stop < MOST_STOPS; stop += 1) {
      const key = await target.evaluate(keyTowards);
      if (!key) break;
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
    await expect(target).toBeInViewport();
    await expect(target).not.toHaveCSS("outline-style", "none");
  };
  const press = async (target, ...keys) => {
    await reach(target);
    for (const key of keys) await page.keyboard.press(key);
  };
  return {
    press,
    push: (name) => press(button(page, name), "Enter"),
    follow: (name) => press(page.getByRole("link", { name }).first(), "Enter"),
    async actAs(role) {
      await press(button(page, `Act as ${role}`), "Enter");
      await expect(page.getByTestId("account")).toHaveText(role);
    },
    async write(fields) {
      for (const [name, text] of Object.entries(fields)) {
        await reach(page.getByLabel(name, { exact: true }));
        await page.keyboard.insertText(text);
      }
    },
    async confirm() {
      await press(confirmButton(page), "Enter");
      await expect(page.getByRole("dialog")).toBeHidden();
    },
  };
}

test("a wager is made, joined and ruled on", async ({ page, chain }) => {
  const { press, push, follow, actAs, write, confirm } = typist(page);
  await page.goto("/");
  await actAs("Arbitrator");
  await follow("Escrow");
  await follow("New agreement");
  await press(page.getByRole("radio", { name: "Pay someone safely" }), "ArrowDown");
  await push("Next");
  await write({ Title: "Chess", "Stake for each": "1" });
  await push("Next");
  await write({ "First party": Buyer, "The first party backs": "White" });
  await write({ "Second party": Seller, "The second party backs": "Black", Arbitrator });
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Deadline", { exact: true })).toBeVisible();
  await push("Review");
  await confirm();
  await expect(page).toHaveURL(/id=1/);

  for (const role of ["Buyer", "Seller"]) {
    await actAs(role);
    await push("Pay in");
    await press(page.getByRole("checkbox"), "Space");
    await push("Review");
    await confirm();
    // The button has gone, and the focus stays in the page.
    await expect(page.getByRole("main")).toBeFocused();
  }
  await actAs("Arbitrator");
  await push("Name the winner");
  await press(page.getByRole("slider"), "End");
  await push("Review");
  expect(await gainOf(chain, Seller, confirm)).toBe(ether("2"));
});

test("a ranked ballot is opened, voted in and closed", async ({ page, chain }) => {
  const { press, push, follow, actAs, write, confirm } = typist(page);
  await page.goto("/");
  await actAs("Chair");
  await follow("Ballots");
  await follow("New ballot");
  await write({ Title: "Fruit", "Option 1": "Apples", "Option 2": "Pears" });
  await push("Next");
  await write({ "Addresses, one to a line": `${Buyer}\n${Seller}` });
  await expect(preview(page)).toContainText("Voters2");
  await push("Next");
  await press(page.getByRole("radio", { name: "Single choice" }), "ArrowDown", "ArrowDown");
  await press(page.getByRole("radio", { name: "At a set time" }), "ArrowDown");
  await push("Review");
  await confirm();
  await expect(page).toHaveURL(/id=1/);

  await actAs("Buyer");
  await press(button(page, "Rank Apples"), "Enter", "Enter", "Enter");
  await expect(page.getByRole("list", { name: "Your ranking" }).getByRole("listitem")).toHaveText([/Pears/, /Apples/]);
  await push("Vote");
  await confirm();

  await actAs("Chair");
  await push("Close the voting");
  await confirm();
  await expect(stands(page)).toContainText("“Pears” wins");
  expect(await getBallot(chain.hall, { id: 1n })).toMatchObject({ status: "Closed", tallies: [0n, 1n] });
});

test("a wallet connects and uses a bank, which is then destroyed", async ({ page, chain, injectWallet }) => {
  const { press, push, follow, actAs, write, confirm } = typist(page);
  await injectWallet();
  await page.goto("/");
  await follow("Banks");
  await follow("Members' bank");
  await push("Connect wallet");
  await press(page.getByRole("dialog").getByRole("button", { name: "Test Wallet" }), "Enter");
  await expect(page.getByRole("dialog")).toBeHidden();

  await push("Deposit");
  await expect(page.getByLabel("Amount")).toBeFocused();
  await write({ Amount: "3" });
  await page.keyboard.press("Enter");
  await confirm();
  await expect(button(page, "Deposit")).toBeFocused();
  await push("Pay");
  await write({ Recipient: Seller, Amount: "1" });
  await push("Review");
  await confirm();
  await expect(balance(page)).toHaveText("2 ETH");

  await actAs("Owner");
  await press(destructionFold(page), "Enter");
  await push("Destroy the bank");
  await write({ "Type “destroy” to confirm": "destroy" });
  expect(await gainOf(chain, Owner, confirm)).toBe(0n);
  await actAs("Seller");
  await push("Withdraw");
  await push("Review");
  expect(await gainOf(chain, Seller, confirm)).toBe(ether("1"));
  expect(await chain.balanceOf(await firstBank(chain))).toBe(ether("2"));
});
