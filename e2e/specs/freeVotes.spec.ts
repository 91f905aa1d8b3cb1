import { startLocalRelay } from "@guildhall/relay";
import { DAY } from "@guildhall/sdk";
import { holdBallot, rollOf, VOTERS } from "@guildhall/sdk/testing/ballots";
import { actAs, confirm, expect, newAccount, test } from "../harness/index.ts";
import { ballotPath, button, canDo, expectTallies, paper, vote } from "./support/ballots.ts";

test("a voter with no ether votes through a relay, and paying always remains possible", async ({
  page,
  chain,
  site,
  injectWallet,
  watchdog,
}) => {
  const wallet = await injectWallet({ account: newAccount() });
  const roll = rollOf([wallet.address, VOTERS[0]]);
  const id = await holdBallot(chain, { roll, changeable: true, closesAt: (await chain.now()) + DAY });
  const unsponsored = await holdBallot(chain, { roll });
  const relay = await startLocalRelay(chain.config);
  site.config = { ...chain.config, relayUrl: relay.url };

  try {
    await page.goto(ballotPath(unsponsored));
    await wallet.connect(page);
    await expect(paper(page)).toContainText("Nobody is paying for these votes");
    await expect(button(page, "Vote for free")).toBeHidden();

    await chain.rpc("evm_setAutomine", false);
    await page.goto(ballotPath(id));
    await paper(page).getByLabel("Pears").check();
    await button(page, "Vote for free").click();
    await confirm(page, "You only sign", "Votes are public");
    await expect(paper(page)).toContainText(/not counted yet.*“Pears”/);
    await page.reload();
    await expect(paper(page)).toContainText(/not counted yet.*“Pears”/);
    await expectTallies(page, chain, id, [0, 0, 0]);

    await chain.rpc("evm_setAutomine", true);
    await chain.rpc("evm_mine");
    await expect(canDo(page)).toContainText("Your vote is counted: “Pears”.");
    await expect(paper(page)).not.toContainText("not counted yet");

    await button(page, "Change your vote").click();
    await paper(page).getByLabel("Plums").check();
    await button(page, "Vote for free").click();
    await confirm(page, "It replaces your earlier vote");
    await expect(canDo(page)).toContainText("Your vote is counted: “Plums”.");
    await expectTallies(page, chain, id, [0, 0, 1]);
    expect([wallet.sent, await chain.balanceOf(wallet.address)]).toEqual([[], 0n]);
    watchdog.allowError(/ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE/);
  } finally {
    await relay.stop();
  }

  await page.reload();
  await actAs(page, "Voter 1");
  await expect(paper(page)).toContainText("cannot take votes at the moment");
  await vote(page, "Apples");
  await expectTallies(page, chain, id, [1, 0, 1]);
});
