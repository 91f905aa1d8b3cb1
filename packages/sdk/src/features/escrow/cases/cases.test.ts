import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { escrowAbi, juryAbi } from "@guildhall/abi";
import { parseEther as ether, getAddress, parseEventLogs, toHex } from "viem";
import { simulateContract, writeContract } from "viem/actions";
import { useChain } from "../../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../../test/editions.ts";
import { createAgreement, formJury, JURORS } from "../../../../test/escrow.ts";
import { DAY, DEMO_ACCOUNTS, inEnglish, localWallet } from "../../../index.ts";
import * as ballots from "../../ballots/index.ts";
import * as juries from "../../jury/index.ts";
import { juryCannotRule } from "../agreement.ts";
import * as escrow from "../index.ts";

const { Arbitrator, Buyer, Chair, Owner, Seller } = DEMO_ACCOUNTS;
const [ADA, BO, CY] = JURORS;
const NONE = 1;
const ALL = 2;
const STAKES_BACK = 3;
const QUARTER = 4;
const HALF = 5;

const chain = await useChain();
const { hall } = chain;
const panel = await formJury(chain);
const strangers = (await chain.rpc("eth_accounts"))
  .map((account) => getAddress(account))
  .filter((account) => account !== Buyer && account !== Seller);

/** A dispute over 1 ether before a jury, with its case open. */
async function disputed(changes = {}, on = chain) {
  const deal = await createAgreement(on, { arbitrator: panel, ...changes });
  if (changes.secondStake) await deal.act(Seller, escrow.planDeposit);
  await deal.act(Buyer, escrow.planDispute);
  const ballot = async () => ballots.getBallot(on.hall, { id: (await deal.read()).ballotId });
  const planVote = async (account, ...choices) =>
    ballots.planVote(on.hall, { account, ballot: await ballot(), choices });
  return {
    ...deal,
    ballot,
    planVote,
    vote: (account, ...choices) => on.send(planVote(account, ...choices)),
    tasksOf: async (account) => escrow.agreementTasks([await deal.read()], account, await on.now()),
    stands: async () => escrow.describeAgreement(await deal.read(), await on.now()).stands.join(" "),
    skipTo: async (time) => on.skipTime(time - (await on.now())),
  };
}

const kinds = (tasks) => tasks.map(({ kind }) => kind);
const settling = (tasks) => kinds(tasks).filter((kind) => kind.startsWith("settle-"));
const closingIn = ({ logs }) => parseEventLogs({ abi: escrowAbi, eventName: "Closed", logs })[0]?.args;

async function change(deal, wanted) {
  await deal.act(Buyer, escrow.planProposeChange, wanted);
  await deal.act(Seller, escrow.planAcceptChange);
}

function seeded(seed) {
  let state = (seed * 2_654_435_761) % 2_147_483_647;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

describe("the SDK's median is the contract's", () => {
  const endings = new Set();
  for (let seed = 1; seed <= 24; seed++) {
    test(`seed ${seed}`, async () => {
      const draw = seeded(seed);
      const members = strangers.slice(0, 3 + draw(5));
      const allowed = juries.juryThresholds(members.length);
      const threshold = allowed[draw(4) === 0 ? draw(allowed.length) : 0];
      const forming = juries.planNewJury(hall, { account: Owner, name: `Seed ${seed}`, members, threshold });
      const arbitrator = juries.newJuryAddress(hall, await chain.send(forming));
      const stake = () => BigInt(1 + draw(999_983)) * 10n ** BigInt(draw(3) * 6) + BigInt(draw(4));
      const stakes = { firstStake: stake(), ...(draw(2) && { secondStake: stake() }) };
      const deal = await disputed({ arbitrator, ...stakes, feeBps: draw(1_001) });
      const settle = { address: arbitrator, abi: juryAbi, functionName: "settleCase", args: [deal.id] };
      const contractSettles = () => simulateContract(hall.client, settle).then(Boolean, () => false);

      const ranges = [];
      const lateAfter = draw(members.length + 3);
      let closing: ReturnType<typeof closingIn>;
      for (const [turn, juror] of members.entries()) {
        if (turn === lateAfter) await deal.skipTo((await deal.read()).hearing.lateFrom);
        const { hearing } = await deal.read();
        const count = juries.countHearing(hearing, await chain.now());
        ranges.push(count.range);
        assert.equal(count.canSettle, await contractSettles());
        if (count.canSettle) {
          closing = closingIn(await deal.act(Owner, escrow.planSettleCase));
          endings.add("settled late");
          break;
        }
        const choice = draw(13) % 7;
        const plan = await deal.planVote(juror, ...(choice ? [choice] : []));
        closing = closingIn(await chain.send(plan));
        assert.equal(/the jury has its verdict/.test(plan.sentences.join()), closing !== undefined);
        if (closing) break;
      }

      const agreement = await deal.read();
      assert.equal(juryCannotRule(agreement), closing === undefined);
      if (!closing) return;
      const { hearing } = agreement;
      const { median } = juries.countHearing(hearing, await chain.now());
      const { toFirst, toSecond, fee } = juries.previewVerdict(hearing, median, hearing.voteCount);
      assert.deepEqual([toFirst, toSecond, fee], [closing.toFirst, closing.toSecond, closing.fee]);
      for (const { low, high } of ranges) assert.ok(low <= median && median <= high);

      const ballot = await deal.ballot();
      assert.deepEqual(ballots.hearingIn(ballot), hearing);
      assert.equal(ballot.status, "Closed");
      assert.deepEqual((await ballots.recount(hall, { ballot })).differences, []);
      endings.add(ballot.outcome).add(hearing.voteCount < members.length ? "early" : "full");
    });
  }

  test("the seeds reach every kind of verdict", () => {
    assert.deepEqual([...endings].sort(), ["Tie", "Winner", "early", "full", "settled late"]);
  });
});

describe("a juror's paper", () => {
  const paperFor = async (changes) => {
    const ballot = await (await disputed(changes)).ballot();
    const { proposals } = (await ballots.getBallotText(hall, { ballot })).messages;
    const { numbers, mayAbstain } = ballots.paperOf(ballot);
    assert.equal(mayAbstain, false);
    return numbers.map((number) => [proposals[number - 1], ballots.explainProposal(ballot, number)].map(inEnglish));
  };

  test("has five shares in a purchase, each with its amounts after the fee", async () => {
    const paper = await paperFor({ firstStake: ether("4"), feeBps: 300 });
    assert.deepEqual(
      paper.map(([share]) => share),
      ["Nothing", "A quarter", "Half", "Three quarters", "All"].map((share) => `${share} to the seller`),
    );
    assert.equal(paper[1][1], `It pays 0.97 ETH to ${Seller} and 2.91 ETH to ${Buyer}.`);
  });

  test("has stakes back only where that is none of the five", async () => {
    assert.equal((await paperFor({ secondStake: ether("3") })).length, 5);
    const paper = await paperFor({ secondStake: ether("2") });
    assert.deepEqual(paper[3], ["Stakes back", `It pays 2 ETH to ${Seller} and 1 ETH to ${Buyer}.`]);
  });

  test("a vote for stakes back that equals a share is drawn with it", async () => {
    const deal = await disputed();
    await deal.vote(ADA, STAKES_BACK);
    const { stops, median, range } = juries.scaleOf((await deal.read()).hearing, await chain.now());
    assert.deepEqual(
      stops.map(({ place, votes }) => [place, votes]),
      [0, 25, 50, 75, 100].map((place) => [place, place === 0 ? 1 : 0]),
    );
    assert.deepEqual([median, range], [0, { low: 0, high: 100 }]);
  });
});

describe("a verdict that leaves the ballot Open in the contract", () => {
  test("asks nobody for a vote, and is listed and told as the verdict", async () => {
    const deal = await disputed();
    await deal.vote(ADA, NONE);
    assert.deepEqual(kinds(await ballots.getBallotTasks(hall, { account: CY })), ["vote"]);
    await deal.vote(BO, STAKES_BACK);

    const ballot = await deal.ballot();
    assert.deepEqual(await ballots.getBallotTasks(hall, { account: CY }), []);
    assert.deepEqual(await ballots.findBallots(hall, { status: "Open" }), []);
    assert.deepEqual(await ballots.findBallots(hall, { status: "Closed" }), [ballot.id]);
    assert.equal(inEnglish(ballots.medianVerdict(ballot)), "The verdict is “Nothing to the seller”.");
    await assert.rejects(deal.planVote(CY, ALL), { code: "WrongBallotStatus" });
  });
});

describe("settling late", () => {
  test("whoever gains is told beforehand, and only those who voted are paid", async () => {
    const deal = await disputed({ feeBps: 400 });
    await deal.vote(ADA, QUARTER);
    await assert.rejects(deal.act(Seller, escrow.planSettleCase), { code: "NoVerdictYet" });
    assert.deepEqual(settling(await deal.tasksOf(Seller)), []);
    await deal.vote(BO, HALF);

    const { hearing, stillOut } = await deal.read();
    assert.deepEqual(stillOut, [CY]);
    assert.deepEqual(settling(await deal.tasksOf(Seller)), ["settle-later"]);
    assert.equal((await ballots.getBallotTasks(hall, { account: CY }))[0].due, hearing.lateFrom);
    await assert.rejects(deal.act(Seller, escrow.planSettleCase), /They have until/);

    await deal.skipTo(hearing.lateFrom);
    const told = await Promise.all([Seller, Buyer, ADA, CY].map(async (one) => settling(await deal.tasksOf(one))));
    assert.deepEqual(told, [["settle-case"], [], ["settle-case"], []]);
    assert.equal(escrow.mainStepIn(await deal.read(), Seller, await chain.now()), "settleCase");

    const balances = () => Promise.all([Seller, ADA, BO, CY].map((one) => chain.balanceOf(one)));
    const before = await balances();
    await deal.act(Owner, escrow.planSettleCase);
    const gains = (await balances()).map((balance, place) => balance - before[place]);
    assert.deepEqual(gains, [ether("0.36"), ether("0.02"), ether("0.02"), 0n]);
    assert.match(inEnglish(ballots.medianVerdict(await deal.ballot())), /halfway between “A quarter.*” and “Half/);
  });

  test("is not promised once the deadline has been brought before it", async () => {
    const deal = await disputed();
    await deal.vote(ADA, QUARTER);
    await deal.vote(BO, HALF);
    const deadline = (await chain.now()) + 2 * DAY;
    await change(deal, { deadline });
    assert.deepEqual(settling(await deal.tasksOf(Seller)), []);
    assert.equal((await deal.ballot()).rules.closesAt, deadline);
    await deal.skipTo(deadline);
    assert.deepEqual(await ballots.getBallotTasks(hall, { account: CY }), []);
  });
});

describe("after the deadline is put off", () => {
  async function outlived(deal) {
    const { deadline } = await deal.read();
    await deal.act(Buyer, escrow.planExtend, { deadline: deadline + 7 * DAY });
    await deal.skipTo(deadline);
  }

  test("a ballot with too few votes is followed by a second", async () => {
    const deal = await disputed();
    await deal.vote(ADA);
    await deal.vote(BO);
    assert.match(await deal.stands(), /No verdict can come: it needs 2 jurors to name a share/);
    const { id } = await deal.ballot();

    await outlived(deal);
    assert.match(await deal.stands(), /anyone can open a second one/);
    assert.ok(kinds(await deal.tasksOf(Seller)).includes("open-case"));
    await deal.act(Seller, escrow.planOpenCase);
    await deal.vote(ADA, ALL);
    await deal.vote(CY, ALL);
    assert.deepEqual((await deal.ballot()).winners, [ALL]);
    assert.equal(ballots.medianVerdict(await ballots.getBallot(hall, { id })), undefined);
  });

  test("one with enough votes is settled instead", async () => {
    const deal = await disputed();
    await deal.vote(ADA, NONE);
    await deal.vote(BO, ALL);
    await outlived(deal);
    await assert.rejects(deal.act(Seller, escrow.planOpenCase), { code: "CaseAlreadyOpen" });
    assert.equal(closingIn(await deal.act(Seller, escrow.planSettleCase)).toSecond, ether("0.5"));
  });
});

test("a replaced jury takes no more votes, and its successor's verdict is not its own", async () => {
  const deal = await disputed();
  await deal.vote(ADA, ALL);
  const { id } = await deal.ballot();
  await change(deal, { arbitrator: await formJury(chain, [Owner, Chair, Arbitrator]) });
  assert.deepEqual(await ballots.getBallotTasks(hall, { account: BO }), []);

  await deal.act(Seller, escrow.planOpenCase);
  await deal.vote(Owner, HALF);
  await deal.vote(Chair, HALF);
  const replaced = await ballots.getBallot(hall, { id });
  assert.equal(ballots.medianVerdict(replaced), undefined);
  assert.match(ballots.describeBallot(replaced, await chain.now()).now, /replaced this jury/);
});

describe("seats", () => {
  const answer = (account, serves) => chain.send(juries.planAnswerSeat(hall, { account, jury: panel, serves }));
  const namePayee = (payee) => chain.send(juries.planNameSeatPayee(hall, { account: ADA, jury: panel, payee }));

  test("the members' answers add up to the jury's", async () => {
    const deal = await createAgreement(chain, { arbitrator: panel });
    const tasksOf = async (account) => kinds(escrow.agreementTasks([await deal.read()], account, await chain.now()));
    assert.deepEqual(await tasksOf(ADA), ["seat"]);
    const answers = [];
    for (const [member, serves] of [
      [ADA, true],
      [BO, false],
      [CY, true],
      [CY, false],
    ]) {
      await answer(member, serves);
      answers.push((await deal.read()).details.answer);
    }
    assert.deepEqual(answers, [undefined, undefined, "accepted", "declined"]);
    assert.match(escrow.describeAnswer(await deal.read()).map(inEnglish)[0], /So many jurors have declined/);
    assert.deepEqual(await tasksOf(ADA), []);
    await assert.rejects(answer(Buyer, true), { code: "NotAJuror" });
  });

  test("a fee that fails is the credit of the address named then, even once another is", async () => {
    await assert.rejects(namePayee(panel), { code: "InvalidAccount", field: "payee" });
    await namePayee(Owner);
    await chain.rpc("hardhat_setCode", Owner, `0xef0100${chain.config.contracts.ballots.slice(2)}`);
    const deal = await disputed({ feeBps: 200 });
    await deal.vote(ADA, ALL);
    await deal.vote(BO, ALL);
    const credits = [{ account: Owner, amount: ether("0.01") }];
    assert.deepEqual((await deal.read()).credits, credits);
    await namePayee(Chair);
    assert.deepEqual((await deal.read()).credits, credits);
  });
});

test("a juror's question is private where the agreement is, and the parties are asked to answer", async () => {
  const key = escrow.newAgreementKey();
  const keyed = escrow.withKeys(hall, [key]);
  const deal = await disputed({ key });
  const question = { account: ADA, agreement: deal.id, text: "When was it sent?" };
  await assert.rejects(escrow.planAskAsJuror(hall, question), { code: "KeyNeeded" });
  await assert.rejects(escrow.planAskAsJuror(keyed, { ...question, account: Seller }), { code: "NotAJuror" });
  await assert.rejects(escrow.planAskAsJuror(keyed, { ...question, text: "" }), { code: "BlankText" });
  const plan = await escrow.planAskAsJuror(keyed, question);
  assert.ok(!plan.steps[0].data.includes(toHex("sent").slice(2)));
  await chain.send(plan);

  const agreement = await deal.read();
  const asked = escrow.openQuestion(agreement, Seller, await escrow.getAgreementRecord(keyed, { agreement }));
  assert.deepEqual([asked.member, escrow.remarkOf(asked).body.text], [ADA, question.text]);
});

test("the least gas of a vote pays out the largest jury, though the vote was planned as the first", async () => {
  const members = strangers.slice(0, juries.JURY_SIZE.max);
  const forming = await juries.planNewJury(hall, { account: Owner, name: "Everyone", members, threshold: 15 });
  assert.match(forming.warnings.join(), /If 1 member does not vote, there is no verdict/);
  const deal = await disputed({ arbitrator: juries.newJuryAddress(hall, await chain.send(forming)), feeBps: 100 });
  const [last, ...others] = members;
  const [{ to, data, minGas }] = (await deal.planVote(last, HALF)).steps;
  for (const [turn, juror] of others.entries()) await deal.vote(juror, 6 - (turn % 6));
  await chain.rpc("eth_sendTransaction", { from: last, to, data, gas: toHex(minGas) });
  assert.equal((await deal.read()).reason, "Ruled");
});

describe("after an upgrade", () => {
  async function withBoth() {
    const before = await firstEdition(chain);
    const old = await formJury(before);
    const after = await upgraded(before);
    return { before, old, after, recent: await formJury(after) };
  }

  test("each jury says its edition and its escrow", async () => {
    const { before, old, after, recent } = await withBoth();
    const { escrow: first, escrow2 } = after.config.contracts;
    const listed = await juries.listJuries(after.hall);
    assert.deepEqual(
      listed.map(({ address, edition, escrow }) => [address, edition, escrow]),
      [
        [old, 1, first],
        [recent, 2, escrow2],
      ],
    );
    assert.deepEqual(await juries.listJuries(before.hall), listed.slice(0, 1));
    for (const jury of listed) {
      assert.deepEqual(await juries.getJury(after.hall, { address: jury.address }), jury);
      assert.equal(await juries.getJuryName(after.hall, { jury: jury.address }), "Panel");
    }
    assert.deepEqual(await juries.getSeats(after.hall, { jury: old }), []);
    await assert.rejects(juries.planAnswerSeat(after.hall, { account: ADA, jury: old, serves: true }), /first edition/);
  });

  test("the same three votes hang a first-edition jury, and are a verdict for a second", async () => {
    const { old, after, recent } = await withBoth();
    const labels = [];
    for (const arbitrator of [old, recent]) {
      const deal = await disputed({ arbitrator, secondStake: ether("2") }, after);
      for (const [turn, juror] of JURORS.entries()) await deal.vote(juror, turn + 1);
      labels.push(inEnglish(escrow.agreementLabel(await deal.read(), await chain.now())));
      await assert.rejects(deal.act(Seller, escrow.planSettleCase));
    }
    assert.deepEqual(labels, ["No verdict", "Decided"]);
  });

  test("a jury that is named in the other edition's escrow is said to be unable to rule", async () => {
    const { before, after, recent } = await withBoth();
    const { id } = await createAgreement(before, { arbitrator: recent });
    const dispute = { address: after.config.contracts.escrow, abi: escrowAbi, functionName: "dispute", args: [id] };
    await writeContract(localWallet(chain.config, Buyer), dispute);
    const agreement = await escrow.getAgreement(after.hall, { id });
    const now = await chain.now();
    assert.match(escrow.describeAgreement(agreement, now).stands.join(), /belongs to another edition/);
    assert.ok(!escrow.agreementActions(agreement, Buyer, now).includes("openCase"));
  });
});

test("bad arguments are named", async () => {
  for (const [call, input, field] of [
    [escrow.planSettleCase, { account: Seller }, "agreement"],
    [escrow.planAskAsJuror, { account: ADA, agreement: 1n, text: 7 }, "text"],
    [juries.getSeats, { jury: "panel" }, "jury"],
    [juries.planAnswerSeat, { account: ADA, jury: panel, serves: "yes" }, "serves"],
    [juries.planAnswerSeat, { account: ADA, jury: Owner, serves: true }, "jury"],
    [juries.planNameSeatPayee, { account: ADA, jury: panel, payee: "0x12" }, "payee"],
  ]) {
    await assert.rejects(call(hall, input), { field });
  }
});
