import { readFile } from "node:fs/promises";
import { countRunoff, DAY, DEMO_ACCOUNTS, readBlt } from "@guildhall/sdk";
import { getBallot, getVoter, planCloseBallot } from "@guildhall/sdk/ballots";
import { castVotes, holdBallot, rollOf, VOTERS } from "@guildhall/sdk/testing/ballots";
import { actAs, confirm, expect, test } from "../harness/index.ts";
import {
  ballotPath,
  button,
  canDo,
  confirmThen,
  expectTallies,
  goToStep,
  openMoreRules,
  paper,
  preview,
  region,
  reviewDraft,
  rollBox,
  stands,
  stepButton,
  vote,
  writeQuestion,
  writeRoll,
} from "./support/ballots.ts";

const { Chair, Buyer } = DEMO_ACCOUNTS;
const [First, Second, Third] = VOTERS;

test("a chair drafts, corrects, opens and closes a ballot, and three voters decide it", async ({
  page,
  visit,
  chain,
}) => {
  await page.goto("/ballots/");
  await actAs(page, "Chair");
  await page.getByRole("link", { name: "New ballot" }).click();
  await writeQuestion(page, "What shall we plant?", ["Apples", "Nettles", "Pears", "apples"]);
  await stepButton(page, "Next").click();
  await expect(page.getByLabel("Option 4", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await page.getByLabel("Option 4", { exact: true }).fill("<b>Plums</b>");
  await button(page, "Remove option 2").click();
  await writeRoll(page, `${First}\n${Second}`);
  await openMoreRules(page);
  await page.getByRole("radio", { name: "When I close it" }).check();
  await page.getByRole("radio", { name: "Publish it as a draft" }).check();

  await page.reload();
  await goToStep(page, "The voters");
  await expect(preview(page).getByRole("definition")).toHaveText(["2", "2", "0"]);
  await reviewDraft(page);
  await confirmThen(page, "Options“Apples”, “Pears” and “<b>Plums</b>”", "Publish the roll");
  await confirm(page, "2 voters, with one vote each");
  await expect(region(page, "Options").getByRole("listitem")).toHaveText(["Apples", "Pears", "<b>Plums</b>"]);

  const voter = await visit(ballotPath(1), "Voter 3");
  await expect(canDo(voter)).toContainText("not on the roll");
  await page.getByRole("link", { name: "Correct the draft" }).click();
  await goToStep(page, "The voters");
  await button(page, "Edit the published roll").click();
  await expect(rollBox(page)).toHaveValue(new RegExp(First, "i"));
  await rollBox(page).fill(`${await rollBox(page).inputValue()}${Third}`);
  await reviewDraft(page);
  await confirm(page, "3 voters, with one vote each", "It replaces the roll");
  await expect(canDo(voter)).toContainText("can vote once the chair opens");

  await button(page, "Open the voting").click();
  await confirm(page, "freezes the proposals", "the chair picks the moment");
  await expect(button(voter, "Vote")).toBeDisabled();
  await vote(voter, "Pears");
  await expect(canDo(voter)).toContainText("Your vote is counted");
  await expect(paper(voter)).toContainText("“Pears”");
  await expect(paper(voter).getByRole("radio")).toHaveCount(0);
  await expectTallies(page, chain, 1n, [0, 1, 0]);
  await expect(button(page, "Cancel the ballot")).toBeHidden();

  await actAs(voter, "Voter 1");
  await vote(voter, "Apples");
  await actAs(voter, "Voter 2");
  await vote(voter, "Pears");
  await expectTallies(page, chain, 1n, [1, 2, 0]);
  await expect(stands(page)).not.toContainText("wins");

  await button(page, "Close the voting").click();
  await confirm(page, "Voting ends for good");
  await expect(stands(voter)).toContainText("“Pears” wins.");
  expect(await getBallot(chain.hall, { id: 1n })).toMatchObject({ status: "Closed", winners: [2] });

  await page.goto("/ballots/");
  await button(page, "Closed").click();
  await expect(page.getByRole("list", { name: "Ballots" })).toContainText(/What shall we plant\?.*3 of 3 voted/);
  await button(page, "Open").click();
  await expect(page.getByText("No ballot matches")).toBeVisible();
  await page.getByRole("link", { name: "New ballot" }).click();
  await expect(page.getByLabel("Title")).toHaveValue("");
});

test("approval keeps to its cap, a changed vote replaces the first, and a tie is called a tie", async ({
  page,
  chain,
}) => {
  const closesAt = (await chain.now()) + DAY;
  const id = await holdBallot(chain, { method: "Approval", maxChoices: 2, changeable: true, closesAt });
  await castVotes(chain, id, [[Second, [1, 3]]]);
  await page.goto(ballotPath(id));
  await actAs(page, "Voter 1");

  await paper(page).getByLabel("Apples").check();
  await paper(page).getByLabel("Pears").check();
  await expect(paper(page).getByLabel("Plums")).toBeDisabled();
  await vote(page);
  await expectTallies(page, chain, id, [2, 1, 1]);

  await button(page, "Change your vote").click();
  await paper(page).getByLabel("Pears").uncheck();
  await vote(page, "Plums");
  await expect(canDo(page)).toContainText("Your vote is counted: “Apples”, “Plums”.");
  await expectTallies(page, chain, id, [2, 0, 2]);

  await chain.skipTime(DAY);
  await expect(stands(page)).toContainText("It is a tie between “Apples” and “Plums”.");
  await expect(button(page, "Change your vote")).toBeHidden();
  await button(page, "Recount").click();
  await expect(region(page, "Recount")).toContainText(
    /agrees with the official count.*2 votes, and set aside 1 earlier vote/,
  );
});

test("a missed quorum leaves no winner, and the ballot is copied for a second try", async ({ page, chain }) => {
  const roll = rollOf(VOTERS, [1_250n, 2_000n, 4_000n], 3);
  const id = await holdBallot(chain, { roll, quorum: 4_000n, closesAt: (await chain.now()) + DAY });
  await castVotes(chain, id, [[First, [1]]]);
  await page.goto(ballotPath(id));
  await actAs(page, "Voter 2");
  await vote(page, "Abstain");
  await expect(region(page, "Turnout")).toContainText(/0\.75 more needed.*3\.25 of 7\.25.*Abstentions make up 2 /);

  await chain.skipTime(DAY);
  await expect(stands(page)).toContainText("There is no winner: the turnout of 3.25 is short of the quorum of 4.");
  await expect(page.getByText("Winner", { exact: true })).toBeHidden();

  await button(page, "Copy to a new draft").click();
  await goToStep(page, "The voters");
  await expect(preview(page).getByRole("definition")).toHaveText(["3", "7.25", "0"]);
  await openMoreRules(page);
  await expect(page.getByLabel("Quorum")).toHaveValue("4");
  await page.getByLabel("Quorum").fill("40%");
  await expect(page.getByText("A turnout of 2.9 out of 7.25 is needed")).toBeVisible();
  await reviewDraft(page);
  await confirm(page, "Voting closes by itself", "in 7 days");
  await expect(stands(page)).toContainText("Voting is open");
  const original = await getBallot(chain.hall, { id });
  const copy = await getBallot(chain.hall, { id: id + 1n });
  expect([copy.chair, copy.roll.size, copy.rules.quorum * 10n]).toEqual([Second, original.roll.size, 2_900n]);
});

/** A drag swallows the click that ends it, and for a moment any other. */
function clicksArrive() {
  let arrived = false;
  const probe = document.body.appendChild(document.createElement("i"));
  probe.onclick = () => {
    arrived = true;
  };
  probe.click();
  probe.remove();
  return arrived;
}

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("rankings are made by keyboard, dragging and touch, and the runoff is recounted", async ({ page, chain }) => {
    const proposals = ["Apples", "Pears", "Plums", "=Figs"];
    const roll = rollOf([...VOTERS, Buyer], [4n, 3n, 2n, 1n]);
    const id = await holdBallot(chain, { method: "Ranked", proposals, roll });
    await castVotes(chain, id, [[Buyer, [4]]]);
    await page.goto(ballotPath(id));
    const ranking = page.getByRole("list", { name: "Your ranking" }).getByRole("listitem");
    const gripAt = async (place) => {
      const { x, y, width, height } = await page.getByTestId("grip").nth(place).boundingBox();
      return { x: x + width / 2, y: y + height / 2 };
    };
    const send = async (voter, choices) => {
      await expect(ranking).toHaveText(choices.map((number, place) => `${place + 1}${proposals[number - 1]}`));
      await page.waitForFunction(clicksArrive);
      await button(page, "Vote").press("Enter");
      await confirm(page);
      expect(
        (await getVoter(chain.hall, { ballot: await getBallot(chain.hall, { id }), account: voter })).vote.choices,
      ).toEqual(choices);
    };

    await actAs(page, "Voter 1");
    await button(page, "Rank Apples").focus();
    for (const key of ["Enter", "Enter", "Enter"]) await page.keyboard.press(key);
    await button(page, "Move Pears down").press("Enter");
    await expect(button(page, "Move Pears down")).toBeFocused();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(button(page, "Rank Pears")).toBeFocused();
    await send(First, [1, 3]);

    await actAs(page, "Voter 2");
    for (const name of ["Rank Apples", "Rank Plums", "Rank Pears"]) await button(page, name).click();
    const from = await gripAt(2);
    const to = await gripAt(0);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 8 });
    await expect(ranking.first()).toHaveAttribute("style", /translateY\([1-9]/);
    await page.mouse.up();
    await send(Second, [2, 1, 3]);

    await actAs(page, "Voter 3");
    for (const name of ["Rank Pears", "Rank Plums"]) await button(page, name).tap();
    const screen = await page.context().newCDPSession(page);
    const top = await gripAt(0);
    const below = await gripAt(1);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", below);
    for (const y of [below.y - 20, below.y - 30, top.y]) await touch("touchMove", { ...top, y });
    await expect(ranking.first()).toHaveAttribute("style", /translateY\([1-9]/);
    await touch("touchEnd");
    await send(Third, [3, 2]);

    await chain.send(planCloseBallot(chain.hall, { account: Chair, ballot: id }));
    await expect(stands(page)).toContainText("“Pears” wins.");
    await expect(page.getByTestId("weight")).toHaveText(["5", "4"]);
    await expect(region(page, "Result")).toContainText(/2 moved here from “Plums”.*no choice left: 1\./);
    await button(page, "Round 1").click();
    await expectTallies(page, chain, id, [4, 3, 2, 1]);

    await button(page, "Recount").click();
    await expect(region(page, "Recount")).toContainText(/agrees with the official count.*“Pears” wins/);
    const save = async (name) => {
      const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
      return readFile(await download.path(), "utf8");
    };
    expect(await save("Save as CSV")).toContain(`${Buyer.toLowerCase()},1,"'=Figs"`);
    const election = readBlt(await save("Save as BLT"));
    expect([election.proposals, countRunoff(4, election.votes).winners]).toEqual([proposals, [2]]);
  });
});
