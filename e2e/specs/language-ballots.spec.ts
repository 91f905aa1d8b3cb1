import { startLocalRelay } from "@guildhall/relay";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planCloseBallot } from "@guildhall/sdk/ballots";
import { castVotes, holdBallot, rollOf, VOTERS } from "@guildhall/sdk/testing/ballots";
import { actAs, confirm, confirmButton, expect, test } from "../harness/index.ts";
import { expectNoEnglish, offerPseudoLanguage, PSEUDO_LOCALE, pseudo } from "../harness/pseudoLanguage.ts";
import { ballotPath, button } from "./support/ballots.ts";

const { Chair, Buyer } = DEMO_ACCOUNTS;
const [First, Second, Third] = VOTERS;

test.use({ locale: PSEUDO_LOCALE });
test.beforeEach(({ site }) => offerPseudoLanguage(site));

const press = (page, english) => button(page, pseudo(english)).click();

async function expectTranslated(page, english) {
  await expect(page.getByText(pseudo(english)).first()).toBeVisible();
  await expectNoEnglish(page);
}

async function send(page, english) {
  await press(page, english);
  await expect(confirmButton(page)).toBeVisible();
  await expectNoEnglish(page);
  await confirm(page);
}

test("the list, and a chair's draft from opening to closing", async ({ page, chain }) => {
  await page.goto("/ballots/");
  await expectTranslated(page, "There are no ballots yet");
  const draft = await holdBallot(chain, { open: false, quorum: 2n, proposals: ["Apples", "Abstain"] });
  const bare = await holdBallot(chain, { open: false, roll: undefined });
  await holdBallot(chain, { closesAt: (await chain.now()) + DAY });
  await actAs(page, "Chair");
  await expectTranslated(page, "Closes");
  await press(page, "Cancelled");
  await expectTranslated(page, "No ballot matches");

  await page.goto(ballotPath(draft));
  await expectTranslated(page, "You chair this ballot");
  await send(page, "Open the voting");
  await send(page, "Close the voting");
  await expectTranslated(page, "Quorum missed");
  await page.goto(ballotPath(bare));
  await expectTranslated(page, "Add the voters");
  await send(page, "Cancel the ballot");
  await expectTranslated(page, "The chair cancelled");
  await page.goto(ballotPath(99));
  await expectTranslated(page, "Could not load");
});

test("a ranked paper, its runoff and its recount", async ({ page, chain }) => {
  const id = await holdBallot(chain, { method: "Ranked", roll: rollOf([...VOTERS, Buyer], [4n, 3n, 2n, 1n]) });
  await castVotes(chain, id, [
    [Second, [2]],
    [Third, [3, 2]],
    [Buyer, []],
  ]);
  await page.goto(ballotPath(id));
  await expectTranslated(page, "Pick your favourite");
  await actAs(page, "Voter 1");
  await button(page, `${pseudo("Rank")} Apples`).click();
  await expectNoEnglish(page);
  await send(page, "Vote");
  await expectTranslated(page, "Your vote is counted");

  await chain.send(planCloseBallot(chain.hall, { account: Chair, ballot: id }));
  await expectTranslated(page, "How the votes moved");
  await press(page, "Recount");
  await expectTranslated(page, "The recount agrees");
  for (const [address, answer] of [
    [Second, "is on the roll with a weight"],
    [Chair, "not on the roll"],
  ]) {
    await page.getByLabel(pseudo("Look up an address")).fill(address);
    await press(page, "Look up");
    await expectTranslated(page, answer);
  }
});

test("an approval paper, sent for free, and the help", async ({ page, chain, site }) => {
  const rules = { method: "Approval", maxChoices: 2, changeable: true, roll: rollOf([First, Second]) };
  const id = await holdBallot(chain, { ...rules, closesAt: (await chain.now()) + DAY });
  const unsponsored = await holdBallot(chain, rules);
  const relay = await startLocalRelay(chain.config);
  site.config = { ...chain.config, relayUrl: relay.url };
  try {
    await page.goto(ballotPath(unsponsored));
    await actAs(page, "Voter 1");
    await expectTranslated(page, "Nobody is paying");
    await page.goto(ballotPath(id));
    await chain.rpc("evm_setAutomine", false);
    await page.getByLabel("Pears").check();
    await send(page, "Vote for free");
    await expectTranslated(page, "not counted yet");
    await chain.rpc("evm_setAutomine", true);
    await page.goto("/help/");
    await expectTranslated(page, "What is a quorum?");
  } finally {
    await page.goto("about:blank");
    await relay.stop();
  }
});
