import { readFile } from "node:fs/promises";
import { startLocalRelay } from "@guildhall/relay";
import { DAY } from "@guildhall/sdk";
import { addDemoData } from "@guildhall/sdk/demo";
import { getMeeting, getMember, readLinksFile, writeLinksFile } from "@guildhall/sdk/meetings";
import { actAs, confirm, expect } from "../harness/index.ts";
import { inspect } from "./support/inspect.ts";
import { expectPlainWords, holdWithLinks, PHONE, test, voteByLink } from "./support/links.ts";
import { button, mark, meetingPath, next, paper, saved } from "./support/meetings.ts";

test("a damaged link says so, a used one shows its vote, and no vote depends on the relay", async ({
  page,
  chain,
  relay,
  visit,
  watchdog,
}) => {
  const { meeting, paths } = await holdWithLinks(chain, ["Flat 1", "Flat 2"]);
  const [first, second] = paths;
  await page.setViewportSize(PHONE);

  await voteByLink(await visit(first), "Dues", "Against");
  await page.goto(first);
  await expect(paper(page)).toContainText(/Your vote is counted.*Against.*If that was not you/);
  await inspect(page, "a used link");
  await button(page, "Change my vote").click();
  await voteByLink(page, "Dues", "For");
  await expect(paper(page)).toContainText(/Your vote is counted.*DuesFor/);
  await expect(paper(page)).not.toContainText("not you");

  // In the same tab, where a link with no key must not open as the last person's.
  for (const [path, words] of [
    [first.slice(0, -3), "may have cut it short"],
    [first.replace(/#1./, "#1!u"), "A part of this link is wrong"],
    [first.replace("?id=1", "?id=9"), "does not lead to a meeting"],
    [first.split("#")[0], "may have cut it short"],
  ]) {
    await page.goto(path);
    await expect(page.getByText(words)).toBeVisible();
    await expectPlainWords(page);
  }

  await page.goto(second);
  watchdog.allowError(/ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE/);
  await relay.stop();
  await voteByLink(page, "Dues", "For");
  await expect(page.getByRole("alert")).toContainText("The vote has not been cast", { timeout: 20_000 });
  await expectPlainWords(page);
  await inspect(page, "a vote that the relay did not take");
  const file = await saved(page, "Save the vote as a file");

  const neighbour = await visit(meetingPath(meeting), "Voter 1");
  await button(neighbour, "See who has voted").click();
  const choosing = neighbour.waitForEvent("filechooser");
  await button(neighbour, "Hand in a saved vote").click();
  await (await choosing).setFiles(file);
  await confirm(neighbour, "You pay the network fee");
  await expect(paper(page)).toContainText(/Your vote is counted.*DuesFor/);
  await expect(paper(page)).not.toContainText("not you");

  await chain.skipTime(2 * DAY);
  await page.getByRole("link", { name: "See the result" }).click();
  await expect(page.getByTestId("result")).toContainText("2 for, 0 against");
});

test("members with links appoint, vote for and decline each other, by their codes", async ({
  page,
  chain,
  relay: _,
  visit,
}) => {
  const { meeting, invitees, paths } = await holdWithLinks(chain, ["Away", "Neighbour"], { proxyCap: 1 });
  const holder = await visit(paths[1]);
  await page.goto(paths[0]);
  for (const each of [page, holder]) await each.getByText("Vote through a proxy, or be one").click();
  const code = (await holder.getByText("Your code is").innerText()).split(" ").at(-1);
  const appoint = async (typed) => {
    await page.getByLabel("Their code").fill(typed);
    await button(page, "Appoint them").click();
  };

  await appoint(`1${code}`);
  await expect(page.getByRole("alert")).toContainText("Nobody in this meeting has that code");
  await appoint(code);
  await expect(page.getByText(`Member ${code} can vote for you`)).toBeVisible();
  await button(holder, "Vote for them").click();
  await mark(holder, "Dues", "Against");
  await button(holder, "Review their vote").click();
  await button(holder, "Cast their vote").click();
  await expect(holder.getByText("You voted for them")).toBeVisible();
  await expect(button(holder, "Decline")).toBeHidden();
  await expect(paper(page)).toContainText(/Your proxy has voted for you.*Against/);
  for (const each of [page, holder]) await expectPlainWords(each);
  await inspect(holder, "a proxy's link");

  await button(page, "Revoke my proxy").click();
  await expect(button(page, "Review my vote")).toBeVisible();
  await appoint(code);
  await button(holder, "Decline").click();
  await button(holder, "Decline for good").click();
  await expect(page.getByLabel("Their code")).toBeVisible();
  await expect(holder.getByText("Members you vote for")).toBeHidden();
  const { way, proxy, proxyChanges } = await getMember(chain.hall, { meeting, account: invitees[0].address });
  expect([way, proxy, proxyChanges]).toEqual([undefined, undefined, 4]);
});

test("the chair cannot open without a relay that will pay, and takes her links to another device", async ({
  page,
  chain,
  site,
  visit,
  watchdog,
}) => {
  await page.goto("/meetings/new/");
  await actAs(page, "Chair");
  await page.getByLabel("Name of the meeting").fill("Dues");
  await page.getByLabel("What is being decided?").fill("Raise the dues");
  await next(page, "The members");
  await page.getByLabel("Members, one to a line").fill("Flat One <one@example.org>\nFlat Two <two@example.org>");
  await button(page.locator("main .main-action"), "Next").click();
  await expect(page.getByText("this site has none")).toBeVisible();

  const unwilling = await startLocalRelay(chain.config, { chairs: [] });
  const willing = await startLocalRelay(chain.config, { chairs: [], meetings: [1n] });
  try {
    site.config = { ...chain.config, relayUrl: unwilling.url };
    await page.reload();
    await next(page, "The rules");
    await page.getByLabel("Add a voter after the opening").check();
    await next(page, "What members will see");
    await button(page, "Review").click();
    await confirm(page);
    const file = await saved(page, "Save the links");
    await expect(page.getByRole("region", { name: "Voting links" })).toContainText("has not agreed to pay");
    await button(page, "Publish the members and open").click();
    await expect(page.getByText("has not agreed to pay")).toHaveCount(2);
    expect((await getMeeting(chain.hall, { id: 1n })).roll.size).toBe(0);

    site.config = { ...chain.config, relayUrl: willing.url };
    await page.reload();
    await button(page, "Publish the members and open").click();
    await confirm(page, "2 members");

    const laptop = await visit(meetingPath(1), "Chair");
    const add = async (files) => {
      const choosing = laptop.waitForEvent("filechooser");
      await button(laptop, "Add names or links from a file").click();
      await (await choosing).setFiles(files);
    };
    const { invitees, ...place } = await readLinksFile(await readFile(file));
    const buffer = Buffer.from(await writeLinksFile(invitees, { ...place, meeting: 2n }));
    await add({ name: "other.csv", mimeType: "text/csv", buffer });
    await expect(laptop.getByText("These links are for another meeting")).toBeVisible();
    await add(file);
    await expect(button(laptop, "Copy link of Flat Two")).toBeVisible();

    await button(laptop, "Add a voter").click();
    await laptop.getByLabel("They have no wallet").check();
    await laptop.getByLabel("Their name").fill("Flat Three");
    await button(laptop, "Review").click();
    await confirm(laptop);
    await expect(laptop.getByText("There are new links")).toBeVisible();
    await inspect(laptop, "the chair's links");
    const added = (await readLinksFile(await readFile(await saved(laptop, "Save the links")))).invitees.at(-1);
    const member = await visit(`/vote/?id=1#${added.code}`);
    await voteByLink(member, "Raise the dues", "For");
    await expect(paper(member)).toContainText("Your vote is counted");

    await chain.skipTime(8 * DAY);
    await button(laptop, "Start a new meeting from this one").click();
    await next(laptop, "The members");
    await expect(laptop.getByText("3 members have no wallet")).toBeVisible();
    await expect(laptop.getByLabel("Members, one to a line")).not.toHaveValue(/0x/);
  } finally {
    watchdog.allowError(/ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE/);
    await Promise.all([unwilling.stop(), willing.stop()]);
  }
});

test("the demo has voting links, with no set-up", async ({ page, context, chain, relay: _ }) => {
  await addDemoData(chain.hall);
  await page.goto("/");
  await page.getByRole("link", { name: "Voting link" }).click();
  const opening = context.waitForEvent("page");
  await page.getByRole("link", { name: "Vote as Plot 8" }).click();
  const member = await opening;
  await voteByLink(member, "Accept this year's accounts", "For");
  await expect(paper(member)).toContainText("Your vote is counted");

  await page.bringToFront();
  await page.getByRole("link", { name: "Go to the meeting" }).click();
  await actAs(page, "Chair");
  await expect(button(page, "Not voted yet (3)")).toBeVisible();
});
