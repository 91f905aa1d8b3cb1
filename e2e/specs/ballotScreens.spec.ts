import { startLocalRelay } from "@guildhall/relay";
import { DAY } from "@guildhall/sdk";
import { getBallot } from "@guildhall/sdk/ballots";
import { castVotes, holdBallot, rollOf, VOTERS } from "@guildhall/sdk/testing/ballots";
import { actAs, confirm, confirmButton, expect, newAccount, test } from "../harness/index.ts";
import {
  ballotPath,
  button,
  canDo,
  expectTallies,
  openMoreRules,
  paper,
  region,
  vote,
  writeQuestion,
  writeRoll,
} from "./support/ballots.ts";

const [First, Second, Third] = VOTERS;

test.describe("on a small phone", () => {
  const viewport = { width: 390, height: 664 };
  test.use({ viewport });
  const WORDY = {
    title: "Which of these should the allotment society plant along the north fence this autumn?",
    description: "The committee has walked the fence and taken advice. ".repeat(20),
    proposals: ["Apples", ...Array.from({ length: 14 }, (_, place) => `Hedge mix ${place + 1}`), "Quinces"],
  };
  const expectInView = (element) =>
    expect(async () => {
      const { y, height } = await element.boundingBox();
      expect(y).toBeGreaterThanOrEqual(0);
      expect(y + height).toBeLessThanOrEqual(viewport.height);
    }).toPass({ timeout: 10_000 });
  const notice = (page, text) => paper(page).getByRole("status").filter({ hasText: text });

  async function openPaper(page, id) {
    await page.goto(ballotPath(id));
    await actAs(page, "Voter 1");
    await expectInView(paper(page).locator("label, li").first());
    await expectInView(page.locator("main .main-action").getByRole("button"));
    expect(await page.evaluate(() => scrollY)).toBe(0);
  }

  test("the paper starts on the first screen, and so does what was chosen", async ({ page, chain }) => {
    await openPaper(page, await holdBallot(chain, WORDY));
    await vote(page, "Quinces");
    await expectInView(notice(page, /Your vote is counted.*“Quinces”/));
    await page.reload();
    await expectInView(notice(page, /Your vote is counted.*“Quinces”/));
  });

  test("a ranking that closes the ballot is still confirmed", async ({ page, chain }) => {
    const closesAt = (await chain.now()) + DAY;
    await openPaper(page, await holdBallot(chain, { ...WORDY, method: "Ranked", closesAt, roll: rollOf([First]) }));
    for (const name of ["Rank Quinces", "Rank Apples", "Vote"]) await button(page, name).click();
    await confirm(page);
    await expect(region(page, "Result")).toBeVisible();
    await expectInView(notice(page, /Your vote is counted.*1\. “Quinces”, 2\. “Apples”/));
  });

  test("a free vote is confirmed while it waits, and when it counts", async ({ page, chain, site }) => {
    const id = await holdBallot(chain, { ...WORDY, closesAt: (await chain.now()) + DAY });
    const relay = await startLocalRelay(chain.config);
    site.config = { ...chain.config, relayUrl: relay.url };
    try {
      await openPaper(page, id);
      await chain.rpc("evm_setAutomine", false);
      await paper(page).getByLabel("Quinces").check();
      await button(page, "Vote for free").click();
      await confirm(page);
      await expectInView(notice(page, /not counted yet.*“Quinces”/));

      await expect.poll(() => chain.rpc("eth_pendingTransactions")).toHaveLength(1);
      await chain.rpc("evm_mine");
      await expectInView(notice(page, /Your vote is counted.*“Quinces”/));
    } finally {
      await page.goto("about:blank");
      await relay.stop();
    }
  });
});

test("the form swaps a proposal named Abstain for the real thing, and reads a third", async ({ page, chain }) => {
  await page.goto("/ballots/new/");
  await actAs(page, "Chair");
  await writeQuestion(page, "Raise the dues?", ["Yes", "Abstain", "No"]);
  await expect(page.getByText("so it can win")).toBeVisible();
  await button(page, "Use the Abstain box instead").click();
  await writeRoll(page, VOTERS.join("\n"));
  await openMoreRules(page);
  await page.getByLabel("Quorum").fill("1/3");
  await expect(page.getByText("A turnout of 1 out of 3 is needed")).toBeVisible();
  await button(page, "Review").click();
  await confirm(page, "Options“Yes” and “No”");
  await expect(page.getByRole("list", { name: "Votes" }).getByRole("listitem")).toHaveText([/^Yes/, /^No/]);
  expect((await getBallot(chain.hall, { id: 1n })).rules.quorum).toBe(1n);
});

test("a closed ballot is sorted, rounded and in the past", async ({ page, chain }) => {
  const roll = rollOf(VOTERS, [1_668n, 3_336n, 4_996n]);
  const id = await holdBallot(chain, { roll, changeable: true, closesAt: (await chain.now()) + DAY });
  for (const [place, voter] of [First, Second, Third].entries()) await castVotes(chain, id, [[voter, [place + 1]]]);
  await chain.skipTime(3 * DAY);
  await page.goto(ballotPath(id));

  const results = region(page, "Result").getByRole("listitem");
  await expect(results).toHaveText([/Plums.* 49\.96%/, /Pears.* 33\.4%/, /Apples.* 16\.7%/]);
  await expect(region(page, "Rules")).toContainText(/Voting closed at .*2 days ago/);
  await expect(page.getByRole("main")).not.toContainText("closes");
});

test("unsent marks survive a reload, belong to one account, and go once the vote is sent", async ({ page, chain }) => {
  const id = await holdBallot(chain, { changeable: true });
  const option = (name) => paper(page).getByLabel(name);
  await page.goto(ballotPath(id));
  await option("Pears").check();
  await actAs(page, "Voter 1");
  await expect(canDo(page)).toContainText("have not voted yet");
  await page.reload();
  await expect(canDo(page)).toContainText("have not voted yet");
  await expect(option("Pears")).toBeChecked();
  await actAs(page, "Voter 2");
  await expect(option("Pears")).not.toBeChecked();

  await actAs(page, "Voter 1");
  await button(page, "Vote").click();
  await expect(confirmButton(page)).toHaveText("Vote for “Pears”");
  await confirm(page);
  await button(page, "Change your vote").click();
  await option("Plums").check();
  await page.reload();
  await expect(canDo(page)).toContainText("Your vote is counted: “Pears”");
  await expect(option("Plums")).toBeChecked();
  await vote(page);
  await page.reload();
  await expect(paper(page)).toContainText(/Your vote is counted.*“Plums”/);
  await expect(paper(page).getByRole("radio")).toHaveCount(0);
});

test("a visitor marks a paper, and Vote leads through connecting", async ({ page, chain, injectWallet }) => {
  const wallet = await injectWallet({ account: newAccount() });
  await chain.rpc("hardhat_setBalance", wallet.address, "0xde0b6b3a7640000");
  const id = await holdBallot(chain, { roll: rollOf([wallet.address, First]) });
  await page.goto(ballotPath(id));
  await paper(page).getByLabel("Plums").check();
  await button(page, "Vote").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /Test wallet/i })
    .click();
  await confirm(page, "“Plums”");
  await expectTallies(page, chain, id, [0, 0, 1]);
});
