import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { getMember, memberCode } from "@guildhall/sdk/meetings";
import { rollOf } from "@guildhall/sdk/testing/ballots";
import { holdMeeting, motion } from "@guildhall/sdk/testing/meetings";
import { actAs, confirm, expect, newAccount, review } from "../harness/index.ts";
import { PHONE, test } from "./support/links.ts";
import { button, mark, meetingPath, paper, question } from "./support/meetings.ts";

const { "Voter 1": Away, "Voter 2": Neighbour } = DEMO_ACCOUNTS;

test("members with wallets vote and appoint proxies, for free or at their own cost", async ({
  page,
  chain,
  relay: _,
  visit,
  injectWallet,
}) => {
  const wallet = await injectWallet({ account: newAccount() });
  const meeting = await holdMeeting(chain, {
    roll: rollOf([wallet.address, Away, Neighbour]),
    questions: [motion("Accounts"), motion("Rules")],
    proxyCap: 2,
    closesAt: (await chain.now()) + DAY,
  });

  await test.step("one with no ether appoints by a code, revokes, and votes on a phone", async () => {
    await page.setViewportSize(PHONE);
    await page.goto(meetingPath(meeting));
    await wallet.connect(page);
    await expect(question(page, "Accounts").getByLabel("Against")).toBeInViewport({ ratio: 1 });
    await button(page, "Appoint a proxy").click();
    await expect(page.getByRole("dialog").getByLabel("Pay the fee myself")).not.toBeChecked();
    await page
      .getByLabel("Or their code")
      .fill(memberCode(await getMember(chain.hall, { meeting, account: Neighbour })));
    await button(page, "Review").click();
    await confirm(page, "can vote for you");
    await button(page, "Revoke my proxy").click();
    await confirm(page, "can no longer vote for you");
    await expect(button(page, "Appoint a proxy")).toBeVisible();

    for (const title of ["Accounts", "Rules"]) await mark(page, title, "For");
    await page.reload();
    await expect(page.getByText("2 of 2 answered")).toBeVisible();
    await button(page, "Review my vote").click();
    await confirm(page, "You only sign");
    await expect(paper(page)).toContainText(/Your vote is counted.*RulesFor/);
    await expect(page.getByText("Your vote is counted")).toBeInViewport();
    expect([wallet.sent, await chain.balanceOf(wallet.address)]).toEqual([[], 0n]);
  });

  await test.step("another pays to appoint a proxy, whose vote for him is in the minutes", async () => {
    const other = await visit(meetingPath(meeting), "Voter 1");
    const before = await chain.balanceOf(Away);
    await button(other, "Appoint a proxy").click();
    await other.getByLabel("Your proxy's address").fill(Neighbour);
    await other.getByLabel("Pay the fee myself").check();
    await button(other, "Review").click();
    await confirm(other, "can vote for you");
    expect(await chain.balanceOf(Away)).toBeLessThan(before);

    await actAs(other, "Voter 2");
    await button(other, "Vote for them").click();
    const dialog = other.getByRole("dialog");
    await mark(dialog, "Accounts", "Against");
    await button(dialog, "Review").click();
    await expect(review(other)).toContainText("Question 2 is left blank");
    await confirm(other);
    await expect(other.getByText("You voted for them")).toBeVisible();
    await actAs(other, "Voter 1");
    await expect(paper(other)).toContainText(/Your proxy has voted for you.*Against/);

    await chain.skipTime(2 * DAY);
    await other.getByRole("link", { name: "See the minutes" }).click();
    await expect(other.getByText(/Voter 2 voted as the proxy of/)).toBeVisible();
  });
});
