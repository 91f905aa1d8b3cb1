import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createClient, custom, numberToHex, parseEther } from "viem";
import { castVotes, holdBallot, rollOf, strangers, VOTERS } from "../../../test/ballots.ts";
import { useChain } from "../../../test/chain.ts";
import { firstEdition } from "../../../test/editions.ts";
import { createAgreement, formJury } from "../../../test/escrow.ts";
import {
  connect,
  DAY,
  DEMO_ACCOUNTS,
  localWallet,
  planDeposit,
  planDispute,
  planRelease,
  simulate,
} from "../../index.ts";
import {
  checkSignedVote,
  describeBallot,
  describeResult,
  describeRound,
  findBallots,
  getBallot,
  getBallotResult,
  getBallotTasks,
  getBallotText,
  getRoll,
  getVoter,
  parseQuorum,
  planAmendBallot,
  planCancelBallot,
  planCloseBallot,
  planNewBallot,
  planOpenBallot,
  planSubmitVotes,
  planVote,
  ROLL_PAGE_SIZE,
  recount,
  signVote,
  skippedVotes,
} from "./index.ts";

const { Chair, Buyer, Seller } = DEMO_ACCOUNTS;
const [First, Second, Third] = VOTERS;
const chain = await useChain();
const { hall, send } = chain;
const read = (id) => getBallot(hall, { id });
const FRUIT = ["Apples", "Pears", "Plums"];

async function closed(setup, votes) {
  const id = await holdBallot(chain, setup);
  await castVotes(chain, id, votes);
  await send(planCloseBallot(hall, { account: Chair, ballot: id }));
  return read(id);
}

/** A hall whose node's answers pass through `alter`. */
const through = (alter) =>
  connect(
    chain.config,
    createClient({
      transport: custom(
        { request: async (request) => alter(request, await chain.rpc(request.method, ...(request.params ?? []))) },
        { retryCount: 0 },
      ),
    }),
  );

describe("a result, and its recount", () => {
  const weighted = rollOf(VOTERS, [15n, 10n, 4n], 1);
  const cases = [
    ["goes by weight", { roll: weighted }, [[1], [2], [2]], "“Apples” wins."],
    ["names everyone tied", {}, [[3], [1], [2]], "It is a tie between “Apples”, “Pears” and “Plums”."],
    [
      "counts every approval",
      { method: "Approval" },
      [
        [1, 2],
        [3, 2],
        [1, 2, 3],
      ],
      "“Pears” wins.",
    ],
    ["counts an abstention toward the quorum", { quorum: 2n }, [[3], []], "“Plums” wins."],
    [
      "has no winner short of the quorum",
      { roll: weighted, quorum: 16n },
      [[1]],
      "There is no winner: the turnout of 1.5 is short of the quorum of 1.6.",
    ],
    ["has no winner with no votes", { quorum: 1n }, [], "There is no winner: nobody voted."],
    ["has no winner if all abstain", { method: "Ranked" }, [[]], "There is no winner: all who took part abstained."],
    ["calls a level final round a tie", { method: "Ranked" }, [[1], [2]], "It is a tie between “Apples” and “Pears”."],
  ];
  for (const [name, setup, choices, sentence] of cases) {
    test(name, async () => {
      const ballot = await closed(
        setup,
        choices.map((chosen, place) => [VOTERS[place], chosen]),
      );
      const result = await getBallotResult(hall, { ballot });
      const again = await recount(hall, { ballot });

      assert.equal(describeResult(ballot, FRUIT, result), sentence);
      assert.deepEqual([again.differences, again.result], [[], result]);
    });
  }

  test("moves votes round by round, and says how a tie for last was settled", async () => {
    const ballot = await closed({ method: "Ranked", roll: rollOf(VOTERS, [3n, 2n, 2n]) }, [
      [First, [1]],
      [Second, [2]],
      [Third, [3, 2]],
    ]);
    const { rounds, winners } = await getBallotResult(hall, { ballot });

    assert.deepEqual(rounds.at(-1).tallies, [3n, 4n, 0n]);
    assert.deepEqual(
      rounds.map((round) => describeRound(FRUIT, round, winners)),
      [
        "“Pears” and “Plums” tie for last. “Plums” drops out, because no earlier round settles it and it is listed later.",
        "“Pears” holds a majority of the votes still in play.",
      ],
    );
  });

  test("does not exist while voting is open, and takes only a voter's latest vote", async () => {
    const id = await holdBallot(chain, { changeable: true });
    await castVotes(chain, id, [
      [First, [1]],
      [First, [3]],
    ]);
    const ballot = await read(id);
    const { agrees, result, tallies, replaced } = await recount(hall, { ballot });

    assert.equal(await getBallotResult(hall, { ballot }), undefined);
    assert.deepEqual([agrees, result, tallies, replaced], [true, undefined, [0n, 0n, 1n], 1]);
    assert.deepEqual((await getVoter(hall, { ballot, account: First })).vote.choices, [3]);
  });

  test("disagrees with counters that do not match the events", async () => {
    const ballot = await closed({}, [[First, [1]]]);
    const { agrees, differences } = await recount(hall, { ballot: { ...ballot, tallies: [0n, 1n, 0n], winners: [2] } });

    assert.equal(agrees, false);
    assert.deepEqual(differences, [
      "Proposal 1: 1 in the recount, 0 in the contract.",
      "Proposal 2: 0 in the recount, 1 in the contract.",
      "The recount comes to another result than the contract's records give.",
    ]);
  });

  test("leaves out a vote from someone who is not on the roll", async () => {
    const ballot = await closed({}, [[First, [1]]]);
    const voter = First.slice(2).toLowerCase();
    const stranger = Buyer.slice(2).toLowerCase();
    const swapped = through(({ method }, answer) =>
      method === "eth_getLogs"
        ? answer.map((log) => ({ ...log, topics: log.topics.map((topic) => topic.replace(voter, stranger)) }))
        : answer,
    );
    const { differences, votes } = await recount(swapped, { ballot });

    assert.deepEqual([differences[0], votes], [`0x${stranger} voted, but is not on the roll.`, []]);
  });

  test("stands without the events, though a recount then says that it cannot run", async () => {
    const ballot = await closed({ method: "Ranked" }, [[First, [2, 1]]]);
    const pruned = through(({ method }, answer) => (method === "eth_getLogs" ? [] : answer));

    assert.deepEqual((await getBallotResult(pruned, { ballot })).winners, [2]);
    assert.equal((await getBallotText(pruned, { ballot })).missing, true);
    await assert.rejects(recount(pruned, { ballot }), { code: "HistoryMissing" });
  });
});

describe("a draft", () => {
  const setup = { title: "What shall we plant?", proposals: FRUIT };

  test("is refused before anything is sent, with the field at fault", async () => {
    const faults = [
      [{ title: " " }, "InvalidText", "title"],
      [{ proposals: ["Apples"] }, "InvalidProposalCount", "proposals"],
      [{ proposals: ["Apples", "\u200b"] }, "InvalidText", "proposals.1"],
      [{ proposals: ["Apples", "Pears", " APPLES\u200b"] }, "DuplicateProposal", "proposals.2"],
      [{ method: "Approval", maxChoices: 4 }, "InvalidChoiceCap", "maxChoices"],
      [{ closesAt: await chain.now() }, "ClosingTimePassed", "closesAt"],
      [{ roll: rollOf(VOTERS), quorum: 4n }, "QuorumTooHigh", "quorum"],
      [{ roll: rollOf([First, First.toLowerCase()]) }, "VoterOutOfOrder", "roll"],
      [{ roll: rollOf(VOTERS, [0n]) }, "ZeroWeight", "roll"],
      [{ roll: { ...rollOf(VOTERS), problems: [{}] } }, "InvalidInput", "roll"],
      [{ open: true }, "InvalidRollSize", "roll"],
    ];
    for (const [fault, code, field] of faults) {
      await assert.rejects(planNewBallot(hall, { account: Chair, ...setup, ...fault }), { code, field });
    }
  });

  test("has its quorum as a weight, or as a share that is rounded up", () => {
    const roll = { totalWeight: 75n, weightDecimals: 1 };

    assert.deepEqual(
      ["", "2,5", "50%", "33.34 %", "100%"].map((text) => parseQuorum(text, roll)),
      [0n, 25n, 38n, 26n, 75n],
    );
    assert.throws(() => parseQuorum("100.01%", roll), { code: "QuorumTooHigh" });
    assert.throws(() => parseQuorum("2.55", roll), /never rounded/);
    assert.throws(() => parseQuorum("2", undefined), /Add the voters first/);
  });

  test("takes corrections, and sends only what differs", async () => {
    const id = await holdBallot(chain, { open: false });
    const corrected = { ...setup, proposals: ["Figs", "Quinces"], description: "Two\nlines", roll: rollOf(VOTERS) };
    const plan = await planAmendBallot(hall, { account: Chair, ballot: id, ...corrected });
    await send(plan);
    const { proposals, description } = await getBallotText(hall, { ballot: await read(id) });

    assert.equal(plan.steps.length, 1);
    assert.deepEqual([proposals, description.text], [["Figs", "Quinces"], "Two\nlines"]);
    await assert.rejects(planAmendBallot(hall, { account: Chair, ballot: id, ...corrected }), /Nothing needs sending/);
  });

  test("resumes a long roll where it stopped, and a voter then reads only their own page", async () => {
    const roll = rollOf([...strangers(ROLL_PAGE_SIZE + 6), First]);
    const id = await holdBallot(chain, { roll: undefined, open: false });
    const whole = await planAmendBallot(hall, { account: Chair, ballot: id, roll, open: true });
    await send({ ...whole, steps: whole.steps.slice(0, 1) });
    await assert.rejects(planOpenBallot(hall, { account: Chair, ballot: id }), { code: "RollIncomplete" });

    const reweighted = { ...roll, entries: roll.entries.map(({ address }) => ({ address, weight: 2n })) };
    assert.equal((await planAmendBallot(hall, { account: Chair, ballot: id, roll: reweighted })).steps.length, 2);
    const rest = await planAmendBallot(hall, { account: Chair, ballot: id, roll, open: true });
    assert.deepEqual(rest.steps, whole.steps.slice(1));
    await send(rest);

    let logQueries = 0;
    const counting = through(({ method }, answer) => {
      logQueries += Number(method === "eth_getLogs");
      return answer;
    });
    assert.equal((await getVoter(counting, { ballot: await read(id), account: First })).voted, false);
    assert.equal(logQueries, 1);

    await castVotes(chain, id, [[First, [2]]]);
    const published = (await getRoll(hall, { ballot: { id } })).map(({ address }) => address);
    assert.deepEqual(published, roll.entries.map(({ address }) => address.toLowerCase()).sort());
    assert.deepEqual((await read(id)).tallies, [0n, 1n, 0n]);
  });
});

describe("signed votes", () => {
  const sign = async (voter, id, choices, options) =>
    signVote(hall, { wallet: localWallet(chain.config, voter), ballot: await read(id), choices, ...options });

  test("count when anyone submits them, and a bad one does not sink the batch", async () => {
    const id = await holdBallot(chain);
    const good = await sign(First, id, [2]);
    const other = await sign(Second, id, [1]);
    const altered = { ...other, choices: [3] };
    await checkSignedVote(hall, { vote: good });
    await assert.rejects(checkSignedVote(hall, { vote: altered }), { code: "InvalidSignature" });

    const receipt = await send(
      planSubmitVotes(hall, { account: Seller, ballot: await read(id), votes: [altered, good, good] }),
    );

    assert.deepEqual((await read(id)).tallies, [0n, 1n, 0n]);
    assert.deepEqual(skippedVotes(hall, receipt), [
      { position: 0, reason: "InvalidSignature" },
      { position: 2, reason: "AlreadyVoted" },
    ]);
  });

  test("let the later one stand, in whatever order they arrive", async () => {
    const id = await holdBallot(chain, { changeable: true });
    const earlier = await sign(First, id, [1]);
    const later = await sign(First, id, [3], { after: earlier.signedAt });

    await send(planSubmitVotes(hall, { account: Seller, ballot: await read(id), votes: [later, earlier] }));

    assert.deepEqual((await read(id)).tallies, [0n, 0n, 1n]);
  });
});

describe("a jury's ballot", () => {
  async function openCase() {
    const deal = await createAgreement(chain, { arbitrator: await formJury(chain) });
    await deal.act(Buyer, planDispute);
    return { deal, id: (await deal.read()).ballotId };
  }

  test("says who a vote would pay, and has no verdict if the jury is hung", async () => {
    const { id } = await openCase();
    const { sentences } = await planVote(hall, { account: First, ballot: await read(id), choices: [2] });
    assert.equal(sentences[1], `If that is the middle vote, the verdict gives 1 ETH to ${Seller}.`);

    await castVotes(chain, id, [[First, [2]]]);
    await chain.skipTime(15 * DAY);
    const { agrees, result } = await recount(hall, { ballot: await read(id) });
    assert.deepEqual([agrees, result.outcome], [true, "Undecided"]);
  });

  test("says who a vote would pay before a jury of the first edition", async () => {
    const before = await firstEdition(chain);
    const deal = await createAgreement(before, { arbitrator: await formJury(before) });
    await deal.act(Buyer, planDispute);
    const ballot = (await deal.read()).ballotId;
    const { sentences } = await planVote(before.hall, { account: First, ballot, choices: [2] });
    assert.equal(sentences[1], `If that is the verdict, the pot, less any fee, goes to ${Seller}.`);
  });

  for (const size of [3, 15]) {
    test(`a vote that turns out to decide has the gas to pay both parties and ${size} jurors`, async () => {
      const jurors = strangers(size);
      const stakes = { secondStake: parseEther("1"), feeBps: 500 };
      const deal = await createAgreement(chain, { arbitrator: await formJury(chain, jurors), ...stakes });
      await deal.act(Seller, planDeposit);
      await deal.act(Buyer, planDispute);
      const ballot = await read((await deal.read()).ballotId);

      // Every vote is estimated before the first is cast, so none is estimated as the verdict.
      const votes = [];
      for (const from of jurors.slice(0, (size + 1) / 2)) {
        await chain.rpc("hardhat_impersonateAccount", from);
        await chain.rpc("hardhat_setBalance", from, numberToHex(parseEther("1")));
        const [step] = (await planVote(hall, { account: from, ballot, choices: [3] })).steps;
        votes.push({ from, to: step.to, data: step.data, gas: numberToHex((await simulate(hall, from, step)).gas) });
      }
      for (const vote of votes) await chain.rpc("eth_sendTransaction", vote);

      assert.equal((await deal.read()).status, "Closed");
    });
  }

  test("takes no votes once the parties have settled", async () => {
    const { deal, id } = await openCase();
    const signed = await signVote(hall, {
      wallet: localWallet(chain.config, First),
      ballot: await read(id),
      choices: [1],
    });
    await deal.act(Buyer, planRelease, { amount: parseEther("1") });

    await assert.rejects(planVote(hall, { account: First, ballot: await read(id), choices: [1] }), {
      code: "NotInDispute",
    });
    await assert.rejects(checkSignedVote(hall, { vote: signed }), { code: "NotInDispute" });
    assert.deepEqual(await getBallotTasks(hall, { account: First, now: await chain.now() }), []);
  });
});

test("a vote is described before it is signed", async () => {
  const id = await holdBallot(chain, { method: "Ranked", roll: rollOf(VOTERS, [25n], 1) });
  const { sentences, warnings } = await planVote(hall, { account: First, ballot: await read(id), choices: [3, 1] });

  assert.deepEqual(sentences, [
    "Your vote on “What shall we plant?” is 1. “Plums”, 2. “Apples”.",
    "It has a weight of 2.5.",
    "It is final.",
  ]);
  assert.match(warnings[0], /Votes are public/);
});

test("lists and tasks follow each ballot's state", async () => {
  const closesAt = (await chain.now()) + DAY;
  const draft = await holdBallot(chain, { open: false });
  const timed = await holdBallot(chain, { closesAt, quorum: 2n });
  const full = await holdBallot(chain, { roll: rollOf([First]) });
  await send(planCancelBallot(hall, { account: Chair, ballot: await holdBallot(chain) }));
  await castVotes(chain, full, [[First, [1]]]);
  await castVotes(chain, timed, [[Second, [1]]]);
  const tasksOf = async (account) =>
    (await getBallotTasks(hall, { account, now: await chain.now() })).map(({ record, action, due }) => [
      record.id,
      action,
      due,
    ]);

  assert.deepEqual(await findBallots(hall), [4n, 3n, 2n, 1n]);
  assert.deepEqual(await findBallots(hall, { status: "Open", chair: Chair }), [full, timed]);
  assert.deepEqual(await tasksOf(First), [[timed, "Cast your vote", closesAt]]);
  assert.deepEqual([await tasksOf(Second), await tasksOf(Buyer)], [[], []]);
  assert.deepEqual(await tasksOf(Chair), [
    [full, "Close the voting: everyone has voted", undefined],
    [draft, "Open the voting", undefined],
  ]);
  assert.match(describeBallot(await read(timed), await chain.now()).ifNobodyActs, /short of its quorum/);

  await chain.skipTime(DAY);
  assert.deepEqual(await tasksOf(First), []);
});
