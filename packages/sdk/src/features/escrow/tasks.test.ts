// Takes every kind of agreement through every state, and looks at each from every role at every telling time.

import assert from "node:assert/strict";
import { test } from "node:test";
import { zeroAddress } from "viem";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, formJury, JURORS } from "../../../test/escrow.ts";
import { probe } from "../../../test/silence.ts";
import * as sdk from "../../index.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { hall } = chain;
const { DAY, HOUR } = sdk;
const { Arbitrator, Buyer: First, Seller: Second, Chair: Stranger } = sdk.DEMO_ACCOUNTS;
const DECLINED = 2;
const PARTIES = [First, Second];
const ACCOUNTS = [...PARTIES, Arbitrator, JURORS[0], Stranger];
const jury = await formJury(chain);
const otherThan = (party) => (party === First ? Second : First);

const DEALS = {
  "a purchase": (now) => ({ deadline: now + 30 * DAY }),
  "a purchase that pays at its deadline": (now) => ({ deadline: now + 30 * DAY, paysSecondAtDeadline: true }),
  "a purchase by the second party with no deadline": () => ({ firstStake: 0n, secondStake: 100n, deadline: null }),
  "a wager with a pay-by time": (now) => ({ secondStake: 100n, deadline: now + 30 * DAY, payBy: now + 2 * DAY }),
  "two stakes that can be paid until the deadline": (now) => ({ secondStake: 60n, deadline: now + 30 * DAY }),
  "a wager with no deadline": () => ({ secondStake: 100n, deadline: null }),
};

const call =
  (from, name, ...args) =>
  (on) =>
    on.send(from, name, ...args);
const says = (from) => Object.assign(call(from, "submitEvidence", "Words"), { speaker: from });
const disputes = (from) => Object.assign(call(from, "dispute"), { speaker: "the dispute" });
const offers = (from, lasting) => async (on) =>
  on.send(from, "offer", 1n, (await on.view()).pot - 1n, (await chain.now()) + lasting);
const votes = (seat, proposal) => async (on, byJury) => byJury && on.vote(JURORS[seat], proposal);
const opens = async (on, byJury) => byJury && on.send(Stranger, "openCase");
const bothPay = async (on) => [await on.send(First, "deposit"), await on.send(Second, "deposit")].some(Boolean);
const payoutsFail = async (on) => {
  for (const party of PARTIES) await chain.rpc("hardhat_setCode", party, "0x5f5ffd");
  const logs = await on.send(Second, "release", 1n);
  for (const party of PARTIES) await chain.rpc("hardhat_setCode", party, "0x");
  return logs;
};

/** Each entry is a step and what may follow it. A step that the contracts refuse ends its branch. */
const HISTORIES = {
  "the first pays": [call(First, "deposit")],
  "the second pays": [call(Second, "deposit")],
  cancelled: [call(First, "cancel")],
  funded: [
    bothPay,
    {
      "a part released": [call(First, "release", 30n)],
      "the first stake released": [call(First, "release", 100n)],
      "a payout fails": [payoutsFail],
      "a short offer": [offers(First, DAY)],
      "a long offer": [offers(Second, 60 * DAY)],
      "the first speaks": [says(First), { "the second answers": [says(Second)] }],
      "the second disputes": [disputes(Second)],
      "the first disputes": [
        disputes(First),
        {
          "an offer": [offers(First, DAY)],
          "the second speaks": [
            says(Second),
            { "the first answers": [says(First)], "the arbitrator asks": [says(Arbitrator)] },
          ],
          ruled: [call(Arbitrator, "rule", 1n, 1n)],
          "the case opens": [
            opens,
            {
              "one vote": [
                votes(0, 1),
                {
                  "a verdict": [votes(1, 1)],
                  "another for stakes back": [votes(1, 3), { "a third differs": [votes(2, 2)] }],
                },
              ],
              "one abstains": [votes(0, 0), { "two abstain": [votes(1, 0)] }],
            },
          ],
        },
      ],
    },
  ],
};

const JOBS = {
  "a job": (now) => ({ deadline: now + 30 * DAY, reviewDays: 5 }),
  "a job whose review outlasts its deadline": (now) => ({ deadline: now + 3 * DAY, reviewDays: 5 }),
  "a job that pays at its deadline": (now) => ({ deadline: now + 3 * DAY, reviewDays: 5, paysSecondAtDeadline: true }),
  "a job with no review period": (now) => ({ deadline: now + 30 * DAY }),
};

/** @param tells What the step adds to the story, since only the history shows it. */
const telling = (step, tells) => Object.assign(step, { tells });
const onDigest =
  (from, name, ...args) =>
  async (on) =>
    on.send(from, name, (await on.view()).digest, ...args);
const requests = (amount) => telling(onDigest(Second, "request", amount, ""), { refused: false });
const proposes = (from, days, arbitrator) => async (on) => {
  const now = await chain.now();
  return on.send(from, "proposeChange", days && now + days * DAY, arbitrator, now + 10 * DAY);
};
const refuses = () => telling(call(First, "refuseRequest", "Words"), { refused: true });
const waits = (days) => async () => chain.rpc("evm_mine", (await chain.now()) + days * DAY);

const COURSES = {
  "a proposal before it starts": [proposes(First, 60, zeroAddress)],
  "the price is paid": [
    call(First, "deposit"),
    {
      "all is requested": [requests(100n)],
      "a part is requested": [
        requests(40n),
        {
          "half of it is paid": [call(First, "release", 20n)],
          "it is withdrawn": [call(Second, "withdrawRequest")],
          "an offer meanwhile": [offers(First, 60 * DAY)],
          "it is disputed": [disputes(First)],
          "it is refused": [refuses(), { "it is requested again": [requests(40n)] }],
          "four days pass": [waits(4), { "it is refused late": [refuses()] }],
        },
      ],
      "an earlier deadline is proposed": [proposes(Second, 2, zeroAddress)],
      "the arbitrator accepts": [onDigest(Arbitrator, "answerRole", true)],
      "the arbitrator declines": [
        onDigest(Arbitrator, "answerRole", false),
        { "another is proposed": [proposes(First, 0, Stranger)], "a dispute all the same": [disputes(Second)] },
      ],
      "a question": [
        telling(call(Arbitrator, "ask", zeroAddress, "Words"), { asked: PARTIES }),
        { "the buyer answers": [telling(says(First), { asked: [Second] })] },
      ],
    },
  ],
};

/** What requests, proposals and the arbitrator's words add to `needs`. */
async function addCourse(on, needs, { now, overdue, refused, asked = [] }) {
  const { agreement, request, change, answer, agreedDeadline } = await on.details();
  const deadline = agreement.conditions.deadline || undefined;
  const first = needs.get(First);
  const second = needs.get(Second);
  for (const party of PARTIES) {
    if (!(await on.can(party, "acceptChange", change.deadline, change.arbitrator))) continue;
    needs.get(party).proposal = Math.min(...[change.expiry, change.deadline, !overdue && deadline].filter(Boolean));
  }
  if (overdue) return;

  if (await on.can(First, "refuseRequest", "Words")) first.review = request.dueAt || deadline;
  if (await on.can(Stranger, "payRequest")) {
    second.due = undefined;
    if (request.amount < agreement.pot) first["pay-out"] = deadline;
    else delete first.deadline;
  }
  const canRequest = await on.can(Second, "request", agreement.digest, 1n, "");
  if (refused && (await on.can(Second, "dispute"))) {
    second.changes = canRequest ? agreedDeadline : deadline;
    delete second.deadline;
  }
  for (const party of asked) needs.get(party).question = deadline;
  if (answer === DECLINED) {
    needs.set(Arbitrator, {});
    if (change.arbitrator === zeroAddress) for (const party of PARTIES) needs.get(party).declined = deadline;
  }
  const { payBy } = agreement.conditions;
  const canStart = agreement.status !== 1 || !payBy || now < payBy;
  const isIdle = Object.keys(needs.get(Arbitrator)).length === 0 && agreement.status !== 3;
  if (!answer && canStart && isIdle && (await on.can(Arbitrator, "answerRole", agreement.digest, true))) {
    needs.get(Arbitrator).role = deadline;
  }
}

/** The kinds of task that each account must have now, each with the time by which it must be done. */
async function oracle(on, { now, byJury, lastWord, juryCanRule, atDeadline, ifSettled, ...story }) {
  const { request, reviewDays, agreedDeadline } = await on.details();
  const { conditions, pot, offer, status, digest } = await on.view();
  const deadline = conditions.deadline || undefined;
  const payBy = conditions.payBy || undefined;
  const disputed = status === 3;
  const overdue = await on.can(Stranger, "expire");
  const rulable = byJury ? juryCanRule && !overdue : await on.can(Arbitrator, "complete", First);
  const needs = new Map(ACCOUNTS.map((account) => [account, {}]));

  if (rulable && !byJury) needs.get(Arbitrator)[disputed ? "rule" : "name-winner"] = deadline;
  if (byJury && (await on.can(Stranger, "openCase"))) {
    for (const account of [...PARTIES, JURORS[0]]) needs.get(account)["open-case"] = deadline;
  }
  for (const party of PARTIES) {
    const need = needs.get(party);
    const other = otherThan(party);
    const funded = await on.can(party, "release", 1n);
    if (await on.can(party, "withdrawCredit", Stranger)) need.credit = undefined;
    if (await on.can(party, "deposit")) need.pay = payBy ?? deadline;
    if (await on.can(party, "accept", offer.toFirst, offer.toSecond)) {
      need.offer = overdue ? offer.expiry : Math.min(offer.expiry, deadline ?? offer.expiry);
    }
    if (rulable && lastWord && lastWord !== party) need.evidence = deadline;

    const alone = !funded && (await on.can(party, "refund"));
    if (alone && !(await on.can(other, "deposit"))) need.collect = undefined;
    else if (alone && (await on.canAt(deadline ? deadline - HOUR : now + 999 * DAY, other, "deposit"))) {
      need.unmatched = deadline;
    }
    if (overdue && atDeadline[party] > 0n) need.collect = undefined;
    if (!funded || overdue) continue;

    const walkedOut = await on.payoutOf(other, "refund");
    if (walkedOut && walkedOut[party] < pot) need.unlocked = undefined;
    // What a request would take is the matter of the buyer's task to review it.
    const requested = party === First && request.dueAt && !conditions.paysSecondAtDeadline ? request.amount : 0n;
    if (!atDeadline || atDeadline[party] + requested === pot) continue;
    const actBy = reviewDays && (await on.can(party, "request", digest, 1n, "")) ? agreedDeadline : deadline;
    if (disputed && !rulable) need["no-verdict"] = deadline;
    else if (actBy - now <= 7 * DAY) need[disputed ? "no-ruling" : "deadline"] = actBy;
  }
  if (byJury && !overdue && (status === 1 || status === 2)) needs.get(JURORS[0]).seat = deadline;
  if (ifSettled && !overdue) {
    const isLate = await on.can(Stranger, "settleCase");
    // In every history with votes, this juror has cast one.
    if (isLate) needs.get(JURORS[0])["settle-case"] = deadline;
    for (const party of PARTIES.filter((one) => ifSettled[one] > atDeadline[one])) {
      needs.get(party)[isLate ? "settle-case" : "settle-later"] = deadline;
      delete needs.get(party)["no-ruling"];
    }
  }
  await addCourse(on, needs, { ...story, now, overdue });
  return needs;
}

const kindsSeen = new Set();
const stepsTaken = new Set();

async function look(deal, on, story) {
  const agreement = await deal.read();
  const record = await escrow.getAgreementRecord(hall, { agreement });
  const { conditions, offer } = await on.view();
  const { deadline, payBy } = conditions;
  const start = await chain.now();
  const facts = {
    ...story,
    juryCanRule: story.byJury && (await on.juryCanRule(Stranger)),
    atDeadline: await on.payoutAtDeadline(Stranger),
    ifSettled: story.byJury && (await on.payoutIfSettled(Stranger)),
  };
  const { request, change, agreedDeadline } = await on.details();
  const course = [request.dueAt, change.expiry, change.deadline, agreedDeadline];
  const edges = [payBy, offer.expiry, deadline - 7 * DAY, deadline, ...course].filter(
    (time) => time > start + 2 * HOUR,
  );
  const later = [...new Set([...edges.flatMap((time) => [time - HOUR, time]), start + 400 * DAY])];
  const keys = new Map();

  const undo = await chain.snapshot();
  for (const now of [start, ...later.sort((a, b) => a - b)]) {
    if (now > start) await chain.rpc("evm_mine", now);
    for (const [account, expected] of await oracle(on, { ...facts, now })) {
      const where = `${story.path.join(", ")}; ${account}; ${Math.round((now - start) / HOUR)} hours on`;
      // As an app reads them: only the records that the SDK asks for.
      const records = new Map(escrow.recordsForTasks([agreement], account, now).map(({ id }) => [id, record]));
      const tasks = escrow.agreementTasks([agreement], account, now, records);
      const needed = tasks.filter(({ kind }) => kind !== "read");
      assert.deepEqual(Object.fromEntries(needed.map(({ kind, due }) => [kind, due])), expected, where);
      assert.equal(new Set(tasks.map(({ key }) => key)).size, tasks.length, where);

      for (const { kind, key, ifIgnored, invitation } of tasks) {
        kindsSeen.add(kind);
        assert.match(ifIgnored, /^[A-Z].+\.$/, where);
        assert.ok(
          !invitation || ["pay", "read", "role", "proposal", "declined", "seat"].includes(kind),
          `${kind} can be hidden: ${where}`,
        );
        assert.equal(key, keys.get(account + kind) ?? key, where);
        keys.set(account + kind, key);
      }
    }
  }
  await undo();
}

async function walk(deal, on, story, branches = {}) {
  await look(deal, on, story);
  for (const [name, [step, next]] of Object.entries(branches)) {
    const undo = await chain.snapshot();
    if (await step(on, story.byJury)) {
      stepsTaken.add(name);
      await walk(
        deal,
        on,
        { ...story, ...step.tells, path: [...story.path, name], lastWord: step.speaker ?? story.lastWord },
        next,
      );
    }
    await undo();
  }
}

for (const [name, conditionsAt] of Object.entries(DEALS)) {
  for (const byJury of [false, true]) {
    test(`tasks are what silence could cost in ${name}, before ${byJury ? "a jury" : "an arbitrator"}`, async () => {
      const conditions = { firstStake: 100n, feeBps: 500, ...conditionsAt(await chain.now()) };
      const deal = await createAgreement(chain, { ...conditions, arbitrator: byJury ? jury : Arbitrator }, First);
      await walk(deal, probe(chain, deal.id, JURORS), { byJury, path: ["created"] }, HISTORIES);
    });
  }
}

for (const [name, conditionsAt] of Object.entries(JOBS)) {
  test(`tasks are what silence could cost as ${name} takes its course`, async () => {
    const deal = await createAgreement(chain, { firstStake: 100n, ...conditionsAt(await chain.now()) }, First);
    await walk(deal, probe(chain, deal.id, JURORS), { byJury: false, path: ["created"] }, COURSES);
  });
}

test("those histories take every step and give every kind of task", () => {
  const namesIn = (branches = {}) => Object.entries(branches).flatMap(([name, [, next]]) => [name, ...namesIn(next)]);
  assert.deepEqual([...stepsTaken].sort(), namesIn({ ...HISTORIES, ...COURSES }).sort());

  const kinds =
    "collect credit deadline evidence name-winner no-ruling no-verdict offer open-case pay read rule unlocked unmatched";
  assert.deepEqual(
    [...kindsSeen].sort(),
    `${kinds} changes declined due pay-out proposal question review role seat settle-case settle-later`
      .split(" ")
      .sort(),
  );
});

async function tasksIn(deal, account) {
  const agreement = await deal.read();
  const records = new Map([[deal.id, await escrow.getAgreementRecord(hall, { agreement })]]);
  return escrow.agreementTasks([agreement], account, await chain.now(), records);
}

test("a task keeps its key while others act, and the next of its kind has another", async () => {
  const deal = await createAgreement(chain, { firstStake: 100n });
  const keyOf = async (kind) => (await tasksIn(deal, Second)).find((task) => task.kind === kind)?.key;
  const speak = (account) => deal.act(account, escrow.planSubmitEvidence, { text: "Words" });
  await deal.act(First, escrow.planDispute);
  await deal.act(First, escrow.planOffer, { toFirst: 90n, toSecond: 10n });
  const evidence = await keyOf("evidence");
  const offer = await keyOf("offer");
  assert.ok(evidence && offer);

  await speak(First);
  assert.deepEqual([await keyOf("evidence"), await keyOf("offer")], [evidence, offer]);

  await speak(Second);
  await speak(First);
  await deal.act(First, escrow.planOffer, { toFirst: 80n, toSecond: 20n });
  assert.equal(new Set([undefined, evidence, offer, await keyOf("evidence"), await keyOf("offer")]).size, 5);
});

test("a dispute reaches the other party from the state alone, with what they stand to lose", async () => {
  const deal = await createAgreement(chain);
  await deal.act(First, escrow.planDispute);
  const [task] = escrow.agreementTasks([await deal.read()], Second, await chain.now());

  assert.deepEqual([task.action, task.invitation], ["Give your side of the dispute", false]);
  assert.match(task.ifIgnored, /give you none of the 1 ETH/);
});

test("a stranger's agreement in an unverified token stays among the invitations", async () => {
  const deal = await createAgreement(chain);
  await deal.act(First, escrow.planDispute);
  const agreement = await deal.read();
  const minted = { ...agreement, asset: { ...agreement.asset, verified: false } };
  const invitations = async (account) =>
    escrow.agreementTasks([minted], account, await chain.now()).map(({ invitation }) => invitation);

  assert.deepEqual([await invitations(Second), await invitations(First)], [[true], [false]]);
});
