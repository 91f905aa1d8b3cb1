import { readFile } from "node:fs/promises";
import { startLocalRelay } from "@guildhall/relay";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { readMinutes } from "@guildhall/sdk/meetings";
import { keyedMembers, submitPapers } from "@guildhall/sdk/testing/meetings";
import { actAs, confirm, expect, newAccount, review, test } from "../harness/index.ts";
import { watchForLeaks } from "../harness/secrets.ts";
import { button, mark, meetingPath, next, paper, question, saved, writeOptions } from "./support/meetings.ts";

const { "Voter 1": Away, "Voter 2": Neighbour } = DEMO_ACCOUNTS;
const CANDIDATES = ["Ada Boyd", "Ben Cole", "Cara Diaz", "Dev Evans", "Eve Ford", "Finn Gray", "Gia Hart"];
const PHONE = { width: 390, height: 664 };

test("the annual meeting, from the members' spreadsheet to printed minutes", async ({
  page,
  chain,
  site,
  visit,
  injectWallet,
}) => {
  const relay = await startLocalRelay(chain.config);
  site.config = { ...chain.config, relayUrl: relay.url };
  const phone = await visit();
  const wallet = await injectWallet({ page: phone, account: newAccount() });
  const leaks = watchForLeaks(chain, page);
  const others = keyedMembers(117);
  const rows = [
    ["Zoë Marsh", wallet.address],
    ["Omar Haddad", Away],
    ["Priya Nair", Neighbour],
    ...others.map(({ address }, place) => [`Resident ${place + 1}`, address]),
  ].map(([name, address], place) => `${place + 1};${name};flat${place + 1}@coop.example;${address}`);

  try {
    await test.step("the secretary sets one paper", async () => {
      await page.goto("/meetings/");
      await actAs(page, "Chair");
      await page.getByRole("link", { name: "New vote" }).click();
      await button(page, "Annual meeting").click();
      await page.getByLabel("Full wording or background").nth(1).fill("Rule 9: a flat may keep one dog.");
      await writeOptions(page, 3, CANDIDATES);
      await next(page, "The members");
      const buffer = Buffer.from(["Flat;Name;E-mail;Wallet", ...rows].join("\r\n"));
      await page.locator("input[type=file]").setInputFiles({ name: "members.csv", mimeType: "text/csv", buffer });
      await expect(page.getByText("See the 120 voters")).toBeVisible();
      await next(page, "The rules");
      await page.getByLabel("Quorum").fill("15%");
      await expect(page.getByText("which is 18 of 120")).toBeVisible();
      await page.getByLabel("Members can appoint a proxy").check();
      await next(page, "What members will see");
      await mark(page, "Accept the accounts", "For");
      await button(page, "Review").click();
      await confirm(page, "at least two thirds", "120 members", "names are not published");
      await expect(page).toHaveURL(meetingPath(1));
    });

    await test.step("a member with no ether votes on a phone, and signs once", async () => {
      await phone.setViewportSize(PHONE);
      await phone.goto(meetingPath(1));
      await wallet.connect(phone);
      await expect(question(phone, "Accept the accounts").getByLabel("Against")).toBeInViewport({ ratio: 1 });
      await mark(phone, "Accept the accounts", "For");
      await mark(phone, "Change the rules", "For");
      for (const name of CANDIDATES.slice(0, 3)) await mark(phone, "Elect the board", name);
      await expect(question(phone, "Elect the board").getByLabel("Gia Hart")).toBeDisabled();
      await phone.reload();
      await expect(phone.getByText("3 of 3 answered")).toBeVisible();
      await button(phone, "Review my vote").click();
      await confirm(phone, "Ada Boyd, Ben Cole, and Cara Diaz", "You only sign");
      await expect(paper(phone)).toContainText(/Your vote is counted.*Change the rulesFor.*Cara Diaz/);
      await expect(phone.getByText("Your vote is counted")).toBeInViewport();
      expect(await chain.balanceOf(wallet.address)).toBe(0n);
    });

    await test.step("another appoints a proxy, who votes for him", async () => {
      const other = await visit(meetingPath(1), "Voter 1");
      await button(other, "Appoint a proxy").click();
      await other.getByLabel("Your proxy's address").fill(Neighbour);
      await button(other, "Review").click();
      await confirm(other, "can vote for you");
      await actAs(other, "Voter 2");
      await button(other, "Vote for them").click();
      const dialog = other.getByRole("dialog");
      await mark(dialog, "Accept the accounts", "For");
      await mark(dialog, "Change the rules", "Against");
      await button(dialog, "Review").click();
      await expect(review(other)).toContainText("Question 3 is left blank");
      await confirm(other);
      await expect(other.getByText("You voted for them")).toBeVisible();
      await actAs(other, "Voter 1");
      await expect(paper(other)).toContainText(/Your proxy has voted for you.*Against/);
    });

    await test.step("she sees by name who has not voted, and the turnout against the quorum", async () => {
      const members = page.getByRole("region", { name: "Members" });
      await expect(page.getByText("16 more for a quorum")).toBeVisible();
      await expect(members.getByRole("listitem").first()).toContainText("Priya Nair");
      await members.getByRole("searchbox").fill("marsh");
      await expect(members).toContainText("Nobody.");
      expect(await readFile(await saved(page, "Save the list"), "utf8")).toContain(`Omar Haddad,${Away},1,By proxy`);

      const onRules = (place) => (place < 8 ? 1 : place < 14 ? 2 : 3);
      const papers = others
        .slice(0, 16)
        .map((key, place) => [key, [[1], [onRules(place)], place < 10 ? [1, 3, 5] : [5, 7]]]);
      await submitPapers(chain, 1n, papers);
      await expect(page.getByText("Quorum met")).toBeVisible();
    });

    await test.step("it closes, and she declares the result and prints the minutes", async () => {
      await chain.skipTime(8 * DAY);
      await button(page, "Declare the result").click();
      const results = [
        "Carried: 18 for, 0 against, 0 abstained; it needed more than half of 18, which is 10",
        "Lost: 9 for, 7 against, 2 abstained; it needed two thirds of 16, which is 11",
        "Elected: Eve Ford (16), Ada Boyd (11), and Cara Diaz (11)",
      ];
      await confirm(page, ...results);
      await expect(phone.getByTestId("result")).toHaveText(results);
      await expect(phone.getByText("they give the result that the chair declared")).toBeVisible();

      await page.getByRole("link", { name: "See the minutes" }).click();
      const minutes = readMinutes(await readFile(await saved(page, "Save for a recount")));
      expect([minutes.agrees, minutes.voterCount]).toEqual([true, 18]);
      expect(await readFile(await saved(page, "Results as CSV"), "utf8")).toContain(
        "3,Elect the board,Gia Hart,Votes,6,",
      );

      await page.emulateMedia({ media: "print" });
      await expect(page.getByTestId("result")).toHaveText(results);
      for (const words of [
        "The quorum of 18 was met",
        "Priya Nair voted as the proxy of Omar Haddad",
        minutes.fingerprint,
        "Signed by the chair",
      ]) {
        await expect(page.getByText(words)).toBeVisible();
      }
      await expect(button(page, "Print")).toBeHidden();
      expect(
        (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length,
      ).toBeLessThanOrEqual(2);
    });

    await leaks.expectNone(["Zoë Marsh", "Omar Haddad", "Resident 7", "coop.example"]);
  } finally {
    await relay.stop();
  }
});
