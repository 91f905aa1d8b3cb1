import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint96 } from "viem";
import { ann, ballotAt, bob, cy, di, ed, equalWeights } from "../support/ballots.ts";
import {
  addressOf,
  aside,
  at,
  DAY,
  failureOf,
  moves,
  now,
  reverts,
  send,
  skipTo,
  worksFrom,
  worksUntil,
} from "../support/chain.ts";
import { disputedAgreement, first, NEVER, payout, second, stranger } from "../support/escrow.ts";
import { newJury, openCase } from "../support/jury.ts";

const PANEL = [ann, bob, cy];
const ABSTAIN = 0;
const NONE = 1;
const ALL = 2;
const STAKES_BACK = 3;
const QUARTER = 4;
const HALF = 5;
const THREE_QUARTERS = 6;
/** What each vote gives the second party of stakes of 600 and 400. */
const AMOUNTS = new Map([
  [ABSTAIN, undefined],
  [NONE, 0],
  [QUARTER, 250],
  [STAKES_BACK, 400],
  [HALF, 500],
  [THREE_QUARTERS, 750],
  [ALL, 1000],
]);

const vote = (ballot, juror, choice) => (choice === ABSTAIN ? ballot.vote(juror) : ballot.vote(juror, choice));
const settle = (jury, deal) => send(stranger, jury, "settleCase", [deal.id]);
const awardIn = (receipt) => receipt.all("Closed").map(({ toSecond }) => Number(toSecond))[0];

/** The median of the amounts named, if enough were. It strikes off the highest and the lowest until the middle is left. */
function medianOf(votes, threshold) {
  let named = votes
    .map((choice) => AMOUNTS.get(choice))
    .filter((amount) => amount !== undefined)
    .sort((a, b) => a - b);
  if (named.length < threshold) return undefined;
  while (named.length > 2) named = named.slice(1, -1);
  return Math.floor((named[0] + named.at(-1)) / 2);
}

/** The median, if it is the same however the others vote. It tries every way that they could. */
function verdictOf(votes, size, threshold) {
  if (votes.length === size) return medianOf(votes, threshold);
  const possible = new Set([...AMOUNTS.keys()].map((choice) => verdictOf([...votes, choice], size, threshold)));
  return possible.size === 1 ? [...possible][0] : undefined;
}

describe("A jury's median", () => {
  for (const [size, threshold] of [
    [3, 2],
    [3, 3],
    [4, 3],
  ]) {
    it(`matches a separate count, early and late, for every set of votes by ${size} jurors who need ${threshold}`, async () => {
      const jurors = [ann, bob, cy, di].slice(0, size);
      const { jury, deal, ballot } = await openCase(jurors, threshold);
      const lateFrom = await jury.read.lateFrom([deal.id]);
      const seen = new Set();

      async function tryLate(votes) {
        const expected = medianOf(votes, threshold);
        await at(lateFrom);
        if (expected === undefined) await reverts(settle(jury, deal), "NoVerdictYet", lateFrom);
        else assert.equal(awardIn(await settle(jury, deal)), expected, `late, after ${votes}`);
      }
      async function tryEachVoteAfter(earlier) {
        for (const choice of AMOUNTS.keys()) {
          const votes = [...earlier, choice];
          // Jurors weigh the same, so the order in which a set of votes came makes no difference to what follows.
          if (seen.has(`${votes.toSorted()}`)) continue;
          seen.add(`${votes.toSorted()}`);
          await aside(async () => {
            const award = awardIn(await vote(ballot, jurors[earlier.length], choice));
            assert.equal(award, verdictOf(votes, size, threshold), `after ${votes}`);
            if (award !== undefined) return;
            if (votes.length < size) await tryEachVoteAfter(votes);
            await tryLate(votes);
          });
        }
      }
      await tryEachVoteAfter([]);
    });
  }

  it("is put to the jurors with the first edition's three proposals first", async () => {
    const jury = await newJury(PANEL, 2);
    const { id } = await disputedAgreement({ arbitrator: jury.address, creator: first });
    assert.deepEqual((await send(stranger, jury, "openCase", [id])).event("BallotWorded").wording, {
      title: `Verdict on agreement ${id}`,
      description: "",
      proposals: [
        ...["For the first party", "For the second party", "Stakes back"],
        ...["A quarter to the second party", "Half each", "Three quarters to the second party"],
      ],
    });
  });

  it("gives three who all disagree a verdict, and each a third of the fee", async () => {
    const { deal, ballot } = await openCase(PANEL, 2, { feeBps: 1000 });
    await ballot.vote(ann, NONE);
    await ballot.vote(bob, ALL);
    await moves(() => ballot.vote(cy, QUARTER), [[first, 675n], [second, 226n], ...PANEL.map((juror) => [juror, 33n])]);
    await deal.isClosed("Ruled");
  });

  it("does not wait for a fifth juror who could not move it, and pays them no fee", async () => {
    const { ballot } = await openCase([ann, bob, cy, di, ed], 3, { feeBps: 1000 });
    await ballot.vote(ed, NONE);
    await ballot.vote(bob, HALF);
    await ballot.vote(di, ALL);
    await moves(
      () => ballot.vote(ann, HALF),
      [[second, 450n], [cy, 0n], ...[ann, bob, di, ed].map((juror) => [juror, 25n])],
    );
  });

  it("is of the pot as it stands when the verdict comes", async () => {
    const { deal, ballot } = await openCase(PANEL, 2);
    await ballot.vote(ann, QUARTER);
    await deal.call(first, "release", 200n);
    await moves(() => ballot.vote(bob, QUARTER), payout(600n, 200n));
  });

  for (const [choice, quarters] of [
    [NONE, 0n],
    [QUARTER, 1n],
    [STAKES_BACK, 2n],
    [ALL, 4n],
  ]) {
    it(`gives ${quarters} quarters of the largest pot, to within two wei`, async () => {
      const { ballot } = await openCase(PANEL, 2, { firstStake: maxUint96, secondStake: maxUint96 });
      await ballot.vote(ann, choice);
      const { toFirst, toSecond } = (await ballot.vote(bob, choice)).event("Closed");
      const error = toSecond - (maxUint96 * quarters) / 2n;
      assert.ok(error >= -2n && error <= 2n, `off by ${error}`);
      assert.equal(toFirst + toSecond, 2n * maxUint96);
    });
  }
});

describe("A case in which a juror stays away", () => {
  async function split(changes = {}) {
    const opened = await openCase(PANEL, 2, changes);
    await opened.ballot.vote(ann, NONE);
    await opened.ballot.vote(cy, HALF);
    return { ...opened, lateFrom: await opened.jury.read.lateFrom([opened.deal.id]) };
  }

  for (const [left, waited] of [
    [30 * DAY, 10.5 * DAY],
    [4 * DAY + 2, 3 * DAY + 1],
  ]) {
    it(`is late after ${waited} seconds, if it opens with ${left} to go and 14 days to rule`, async () => {
      const jury = await newJury(PANEL, 2);
      const deal = await disputedAgreement({
        arbitrator: jury.address,
        creator: first,
        deadline: (await now()) + 40 * DAY,
      });
      assert.equal(await jury.read.lateFrom([deal.id]), 0);
      await reverts(settle(jury, deal), "CaseNotOpen", deal.id);
      await at(deal.deadline - left);
      await send(stranger, jury, "openCase", [deal.id]);
      assert.equal(await jury.read.lateFrom([deal.id]), deal.deadline - left + waited);
    });
  }

  it("is settled by anyone from the second that it is late, once, with a fee for those who voted", async () => {
    const { jury, deal, ballot, lateFrom } = await split({ feeBps: 1000 });
    await moves(
      () => worksFrom(lateFrom, () => settle(jury, deal), "NoVerdictYet", lateFrom),
      [
        [first, 675n],
        [second, 225n],
        [ann, 50n],
        [bob, 0n],
        [cy, 50n],
        [stranger, 0n],
      ],
    );
    await reverts(settle(jury, deal), "NotInDispute", deal.id);
    await reverts(ballot.vote(bob, ALL), "NotInDispute", deal.id);
  });

  it("can be settled until the second before the deadline", async () => {
    const { jury, deal } = await split();
    await worksUntil(deal.deadline, () => settle(jury, deal), "DeadlinePassed", deal.deadline);
  });

  it("is settled by the vote that makes a majority, if that comes late", async () => {
    const { jury, deal, ballot } = await openCase(PANEL, 2);
    await ballot.vote(ann, NONE);
    await at(await jury.read.lateFrom([deal.id]));
    await moves(() => ballot.vote(bob, ALL), payout(500n, 500n));
  });
});

describe("A jury that the parties replace", () => {
  it("can no longer vote, settle or ask, and its successor rules", async () => {
    const { jury, deal, ballot } = await openCase(PANEL, 2);
    await ballot.vote(ann, NONE);
    const successor = await newJury([cy, di, ed], 2);
    await deal.change({ arbitrator: successor.address });
    await reverts(ballot.vote(bob, NONE), "NotThisJury", addressOf(successor));
    await reverts(settle(jury, deal), "NotThisJury", addressOf(successor));
    await reverts(send(ann, jury, "ask", [deal.id, "Why?"]), "NotTheArbitrator", addressOf(jury));

    const { ballotId } = (await send(stranger, successor, "openCase", [deal.id])).event("CaseOpened");
    const next = ballotAt(ballotId, equalWeights(cy, di, ed));
    await next.vote(di, ALL);
    await moves(() => next.vote(ed, ALL), payout(0n, 1000n));
  });
});

describe("A case whose deadline the parties put off", () => {
  async function putOff(...choices) {
    const opened = await openCase(PANEL, 2);
    for (const [i, choice] of choices.entries()) await vote(opened.ballot, PANEL[i], choice);
    await opened.deal.change({ deadline: NEVER });
    return { ...opened, reopen: () => send(stranger, opened.jury, "openCase", [opened.deal.id]) };
  }

  it("gets a second ballot once the first has closed with too few votes, which then count for nothing", async () => {
    const { jury, deal, ballot, reopen } = await putOff(NONE, ABSTAIN);
    const { ballotId } = (await worksFrom(deal.deadline, reopen, "CaseAlreadyOpen", ballot.id)).event("CaseOpened");
    assert.deepEqual(
      [await jury.read.ballotOf([deal.id]), await jury.read.lateFrom([deal.id])],
      [ballotId, deal.deadline + 10.5 * DAY],
    );
    assert.equal((await failureOf(ballot.vote(cy, NONE)))[0], "WrongBallotStatus");

    const next = ballotAt(ballotId, equalWeights(...PANEL));
    await moves(() => next.vote(bob, ALL), payout(0n, 0n));
    await moves(() => next.vote(ann, ALL), payout(0n, 1000n));
  });

  it("gets none if the first had enough votes, and is settled on those", async () => {
    const { jury, deal, ballot, reopen } = await putOff(NONE, ALL);
    await skipTo(deal.deadline);
    await reverts(reopen(), "CaseAlreadyOpen", ballot.id);
    await moves(() => settle(jury, deal), payout(500n, 500n));
  });
});
