import { readFile } from "node:fs/promises";
import { DAY, DEMO_ACCOUNTS, readElection } from "@guildhall/sdk";
import { getAgenda, getMeeting, planCloseMeeting, planDeclareResult } from "@guildhall/sdk/meetings";
import { rollOf, strangers, VOTERS } from "@guildhall/sdk/testing/ballots";
import { castPapers, holdMeeting, keyedMembers, motion, SITES, submitPapers } from "@guildhall/sdk/testing/meetings";
import { actAs, confirm, expect, test } from "../harness/index.ts";
import { inspect, PHONE } from "./support/inspect.ts";
import { button, mark, meetingPath, next, paper, question, saved, writeOptions } from "./support/meetings.ts";

const { Chair, Buyer } = DEMO_ACCOUNTS;
const [First, Second, Third] = VOTERS;
const close = (chain, meeting) => chain.send(planCloseMeeting(chain.hall, { account: Chair, meeting }));

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("every kind of question is answered by touch or keyboard, changed, and drawn round by round", async ({
    page,
    chain,
  }) => {
    const questions = [
      motion("Dues"),
      { kind: "choice", title: "Venue", options: ["Hall", "Barn"] },
      { kind: "ranked", title: "Taps", options: SITES, seats: 2, method: "scottish" },
      { kind: "approval", title: "Treasurer", options: ["Ann"], seats: 1, marks: 1 },
    ];
    const meeting = await holdMeeting(chain, { questions, changeable: true, roll: rollOf(VOTERS, [7n, 3n, 2n]) });
    await page.goto(meetingPath(meeting));
    await mark(page, "Dues", "Abstain");
    await actAs(page, "Voter 1");
    await expect(question(page, "Dues").getByLabel("Abstain")).toBeChecked();
    await button(page, "Clear my answer to question 1").tap();
    await mark(page, "Venue", "Barn");
    await button(page, "Rank Copse").tap();
    await button(page, "Rank Orchard").press("Enter");
    await button(page, "Move Orchard up").press("Enter");
    await mark(page, "Treasurer", "Against");
    await inspect(page, "A paper");
    await button(page, "Review my vote").tap();
    await confirm(page, "Question 1 is left blank", "1. Orchard, 2. Copse", "against Ann");

    await button(page, "Change my vote").tap();
    await expect(question(page, "Venue").getByLabel("Barn")).toBeChecked();
    await mark(page, "Treasurer", "For");
    await button(page, "Review my vote").tap();
    await confirm(page, "It replaces the earlier vote");
    await expect(paper(page)).toContainText(/Your vote is counted.*Left blank.*Barn.*for Ann/);

    await castPapers(chain, meeting, [
      [Second, [1], [1], [2], []],
      [Third, [2], [1], [3], [2]],
    ]);
    await close(chain, meeting);
    await expect(page.getByTestId("result")).toHaveText([
      /^Carried: 3 for, 2 against/,
      "Chosen: Barn (7)",
      /^Elected: Orchard and Copse, after 4 rounds, with a quota of 5/,
      "Elected: Ann (7 for, 2 against)",
    ]);
    await button(page, "Round 2").tap();
    await expect(page.getByRole("list", { name: "Votes in round 2" })).toContainText(
      /2 passed on.*1\.99997 more, from Orchard/,
    );
    await inspect(page, "A meeting's results");
    await page.getByRole("link", { name: "Minutes", exact: true }).tap();
    expect(readElection(await readFile(await saved(page, "Rankings as BLT"))).seats).toBe(2);
    await inspect(page, "Minutes");
  });

  test("the chair adds a voter, extends the voting and enters a paper, and the minutes say so", async ({
    page,
    chain,
  }) => {
    const powers = { mayAddVoters: true, mayExtend: true, mayEnterPapers: true };
    const meeting = await holdMeeting(chain, {
      questions: [motion("Dues")],
      closesAt: (await chain.now()) + DAY,
      ...powers,
    });
    await page.goto(meetingPath(meeting));
    await actAs(page, "Chair");
    await button(page, "Add a voter").click();
    await page.getByLabel("Their address").fill(First);
    await button(page, "Review").click();
    await expect(page.getByLabel("Their address")).toHaveAccessibleDescription(/already on the meeting's roll/);
    await page.getByLabel("Their address").fill(Buyer);
    await page.getByLabel("Their name").fill("Late Comer");
    await button(page, "Review").click();
    await confirm(page);
    await button(page, "Extend the voting").click();
    await button(page, "Review").click();
    await confirm(page, "never be brought forward");

    await button(page.getByRole("listitem").filter({ hasText: "Late Comer" }), "Enter their paper").click();
    await mark(page.getByRole("dialog"), "Dues", "For");
    await inspect(page, "A paper that the chair enters");
    await button(page, "Review").click();
    await confirm(page, "The minutes will record that you entered it");
    await expect(page.getByRole("dialog")).toBeHidden();

    const buffer = Buffer.from(`Name,Address\nAda Boyd,${Second}`);
    await page.locator("input[type=file]").setInputFiles({ name: "members.csv", mimeType: "text/csv", buffer });
    await expect(page.getByRole("list", { name: "Members" })).toContainText("Ada Boyd");
    await inspect(page, "An open meeting, for its chair");

    await chain.skipTime(3 * DAY);
    await page.getByRole("link", { name: "See the minutes" }).click();
    await expect(page.getByRole("region", { name: /the chair's powers/ }).getByRole("listitem")).toHaveText([
      /The chair added.*Late Comer/,
      /The chair extended the voting/,
      /The chair entered a paper for.*Late Comer/,
    ]);
  });

  test("a draft is refused at its faults, published, corrected, set to open, and copied", async ({ page, chain }) => {
    await page.goto("/vote/new/");
    await actAs(page, "Chair");
    await button(page, "Board election").click();
    await writeOptions(page, 1, ["Ann", "Bo", "Cy", "ann"]);
    await button(page, "Add a question").click();
    await page.keyboard.insertText("Dues");
    await page.getByLabel("To be carried, it needs").selectOption("Another share");
    await page.getByLabel("Share", { exact: true }).fill("6/5");
    await button(page, "Move question 2 up").click();
    await button(page, "Next").click();
    await expect(page.getByLabel("Share", { exact: true })).toHaveAccessibleDescription(/no more than the whole/);
    await inspect(page, "A meeting's questions");
    await page.getByLabel("Share", { exact: true }).fill("60%");
    await button(page, "Next").click();
    await expect(page.getByLabel("Option 4", { exact: true })).toHaveAccessibleDescription(/are the same/);
    await page.getByLabel("Option 4", { exact: true }).fill("Di");
    await page.reload();
    await next(page, "The members");
    await page.getByLabel("Members, one to a line").fill(`Zoë Marsh, ${First}\nOmar Haddad, ${Second}`);
    await next(page, "The rules");
    await page.getByLabel("Later").check();
    await page.getByLabel("Quorum").fill("3");
    await button(page, "Next").click();
    await expect(page.getByLabel("Quorum")).toHaveAccessibleDescription(/could never be met/);
    await inspect(page, "A meeting's rules");
    await page.getByLabel("Quorum").fill("2");
    await next(page, "What members will see");
    await inspect(page, "The preview of a paper");
    await button(page, "Review").click();
    await confirm(page, "Anyone can read the draft");
    await button(page, "Publish the members").click();
    await confirm(page, "2 members");

    await page.getByRole("link", { name: "Correct the draft" }).click();
    await page.getByLabel("Name of the meeting").fill("Winter election");
    await next(page, "The members");
    await next(page, "The rules");
    await page.getByRole("group", { name: "Voting opens" }).getByLabel("At a set time").check();
    await next(page, "What members will see");
    await button(page, "Review").click();
    await confirm(page, "Voting opens at");
    await expect(page.getByText("Not open yet")).toBeVisible();
    const agenda = await getAgenda(chain.hall, { meeting: 1n });
    expect([agenda.title, agenda.questions[0].needs.share, agenda.quorum.weight]).toEqual([
      "Winter election",
      "3/5",
      "2",
    ]);
    await chain.skipTime(DAY + 60);
    await expect(page.getByText("Voting is open. 0 of 2")).toBeVisible();

    await page.goto("/vote/new/");
    await button(page, "Winter election").click();
    await expect(page.getByLabel("Option 4", { exact: true })).toHaveValue("Di");
    await next(page, "The members");
    await expect(page.getByLabel("Members, one to a line")).toHaveValue(/Zoë Marsh/);
    await next(page, "The rules");
  });
});

test("a roll of several pages is published in steps", async ({ page, chain }) => {
  await page.goto("/meetings/new/");
  await actAs(page, "Chair");
  await page.getByLabel("Name of the meeting").fill("Congress");
  await page.getByLabel("What is being decided?").fill("Dues");
  await next(page, "The members");
  const buffer = Buffer.from(strangers(2_100).join("\n"));
  await page.locator("input[type=file]").setInputFiles({ name: "members.txt", mimeType: "text/plain", buffer });
  await next(page, "The rules");
  await next(page, "What members will see");
  await button(page, "Review").click();
  await confirm(page, "This does not open the voting yet");
  await button(page, "Publish the members and open").click();
  await confirm(page, "2,100 members");
  expect((await getMeeting(chain.hall, { id: 1n })).status).toBe("Open");
});

test("a long count runs in a worker", async ({ page, chain }) => {
  const keys = keyedMembers(1_001);
  const meeting = await holdMeeting(chain, { roll: rollOf(keys.map(({ address }) => address)) });
  await submitPapers(
    chain,
    meeting,
    keys.map((key, place) => [key, [[1], [1 + (place % 2)]]]),
  );
  await close(chain, meeting);
  await Promise.all([page.waitForEvent("worker"), page.goto(meetingPath(meeting))]);
  await expect(page.getByTestId("result")).toHaveText([/^Carried: 1,001 for/, /^Elected: Orchard and Meadow/]);
});

test("a false declaration is named, and a pruned paper gives a message and no count", async ({
  page,
  chain,
  faultyNode,
}) => {
  const meeting = await holdMeeting(chain, { questions: [motion("Dues")] });
  await castPapers(chain, meeting, [[First, [2]]]);
  await close(chain, meeting);
  const plan = await planDeclareResult(chain.hall, { account: Chair, meeting });
  await chain.send({
    ...plan,
    steps: plan.steps.map((step) => ({ ...step, data: step.data.replace(/0200(0{60})$/, "0100$1") })),
  });

  await page.goto(meetingPath(meeting));
  await expect(page.getByRole("main").getByRole("alert")).toContainText(/not what the papers give.*Dues · Carried/);
  await expect(page.getByTestId("result")).toHaveText(/^Lost/);

  const node = await faultyNode();
  const { lastBlock, wordedBlock } = await getMeeting(chain.hall, { id: meeting });
  await page.route(`${node.url}/`, (route) => {
    const { id, method, params } = route.request().postDataJSON() ?? {};
    const asksForPapers =
      method === "eth_getLogs" && Number(params[0].toBlock) === lastBlock && lastBlock !== wordedBlock;
    return asksForPapers ? route.fulfill({ json: { jsonrpc: "2.0", id, result: [] } }) : route.fallback();
  });
  await page.reload();
  await expect(page.getByText("Part of this meeting's record is missing")).toBeVisible();
  await expect(page.getByText("It could not be checked against the papers")).toBeVisible();
  await expect(page.getByTestId("result")).toHaveCount(0);
});

test("a site from before meetings says so, and still offers a ballot", async ({ page, chain, site }) => {
  const { meetings: _, ...contracts } = chain.config.contracts;
  site.config = { ...chain.config, contracts };
  await page.goto("/meetings/");
  await expect(page.getByText("This site cannot hold meetings yet")).toBeVisible();
  await page.getByRole("link", { name: "New vote" }).click();
  await expect(button(page, "Annual meeting")).toBeHidden();
  await page.getByRole("link", { name: "Quick ballot" }).click();
  await expect(page).toHaveURL("/ballots/new/");
});
