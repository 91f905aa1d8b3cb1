import assert from "node:assert/strict";
import { test } from "node:test";
import { castVotes, holdBallot, rollOf, VOTERS } from "../../../test/ballots.ts";
import { useChain } from "../../../test/chain.ts";
import { DAY, DEMO_ACCOUNTS, inEnglish } from "../../index.ts";
import * as sdk from "./index.ts";

const { Chair, Buyer } = DEMO_ACCOUNTS;
const [First, Second] = VOTERS;
const chain = await useChain();
const { hall, send } = chain;
const read = (id) => sdk.getBallot(hall, { id });

test("a proposal that reads as an abstention is warned of, to the chair and to whoever picks it", async () => {
  const warns = ({ warnings }) => warnings.some((warning) => /can win/.test(warning));
  const setupOf = (name) => ({ title: "Dues", proposals: ["Yes", name] });
  const kin = ["Abstain", " ABSTENTION. ", "(blank)", "No opinion", "I abstain", "3. Abstain", "Don’t know"];
  const abroad = ["Enthaltung", "Vote blanc", "Abstención", "Abstencao", "Astenuto", "Воздержался", "棄権", "기권"];
  for (const name of [...kin, ...abroad])
    assert.ok(warns(await sdk.planNewBallot(hall, { account: Chair, ...setupOf(name) })), name);
  for (const name of ["No", "None of the above", "Abstain from pesticides", "Anna Blank", "Blanco", "2025", "?"]) {
    assert.ok(!warns(await sdk.planNewBallot(hall, { account: Chair, ...setupOf(name) })), name);
  }

  const setup = setupOf("Abstain");
  assert.ok(warns(await sdk.planNewBallot(hall, { account: Chair, ...setup, roll: rollOf(VOTERS), open: true })));
  const id = await holdBallot(chain, { open: false });
  assert.ok(warns(await sdk.planAmendBallot(hall, { account: Chair, ballot: id, ...setup })));
  await send(sdk.planAmendBallot(hall, { account: Chair, ballot: id, ...setup }));
  assert.ok(warns(await sdk.planOpenBallot(hall, { account: Chair, ballot: id })));
  await send(sdk.planOpenBallot(hall, { account: Chair, ballot: id }));
  assert.ok(warns(await sdk.planVote(hall, { account: First, ballot: await read(id), choices: [2] })));
  assert.ok(!warns(await sdk.planVote(hall, { account: First, ballot: await read(id), choices: [1] })));
});

test("the rules of a ballot that has ended are in the past, and say how it ended", async () => {
  const closesAt = (await chain.now()) + DAY;
  const rulesOf = async (id) => sdk.describeRules(await read(id), await chain.now()).join(" ");
  const timed = await holdBallot(chain, { closesAt, quorum: 1n, changeable: true, method: "Ranked" });
  const full = await holdBallot(chain, { closesAt, roll: rollOf([First]) });
  const byChair = await holdBallot(chain, { method: "Approval" });
  const cancelled = await holdBallot(chain, { closesAt });
  const draft = await holdBallot(chain, { closesAt, open: false });
  await castVotes(chain, full, [[First, [1]]]);
  await send(sdk.planCloseBallot(hall, { account: Chair, ballot: byChair }));
  await send(sdk.planCancelBallot(hall, { account: Chair, ballot: cancelled }));
  const stale = await read(timed);
  assert.match(await rulesOf(timed), /Voting closes by itself at/);
  assert.match(await rulesOf(full), /Voting closed once everyone had voted\.$/);

  await chain.skipTime(DAY);
  assert.match(await rulesOf(timed), /Voting closed at 2/);
  assert.equal(sdk.describeRules(stale, closesAt).join(" "), await rulesOf(timed));
  assert.match(await rulesOf(byChair), /The chair closed the voting/);
  assert.match(await rulesOf(cancelled), /Voting was to close at/);
  assert.match(await rulesOf(draft), /has passed/);
  for (const id of [timed, full, byChair, cancelled]) {
    assert.doesNotMatch(await rulesOf(id), /\b(closes|picks|wins|needs|can|is|ranks|approves)\b/);
  }
});

test("a voter is told what they chose, even where the contract does not store it", async () => {
  const id = await holdBallot(chain);
  const plan = await sdk.planVote(hall, { account: First, ballot: await read(id), choices: [2] });
  assert.equal(plan.done, "Your vote is counted: “Pears”");
  assert.equal(
    (await sdk.planFreeVote(hall, { account: First, ballot: await read(id), choices: [] })).done,
    "Your vote is on its way: Abstained",
  );
  await send(plan);
  await castVotes(chain, id, [[Second, []]]);

  const ballot = await read(id);
  const found = await Promise.all(
    [First, Second, Buyer].map((voter) => sdk.findChoices(hall, { ballot, account: voter })),
  );
  assert.deepEqual(found, [[2], [], undefined]);
  const voter = await sdk.getVoter(hall, { ballot, account: First });
  const said = sdk.describeVoter(ballot, ["Apples", "Pears"], { account: First, voter, choices: [2] }, 0);
  assert.deepEqual(said.map(inEnglish), ["Your vote is counted: “Pears”."]);
  assert.equal(sdk.uncountedVote(ballot, voter, { status: "waiting", signedAt: 5, choices: [1] }), undefined);
});

test("each account is told where it stands, at every stage", async () => {
  const closesAt = (await chain.now()) + DAY;
  const id = await holdBallot(chain, { open: false, closesAt, changeable: true });
  async function expectTold(now, told) {
    const ballot = await read(id);
    for (const [account, expected] of told) {
      const voter = account && (await sdk.getVoter(hall, { ballot, account }));
      assert.match(
        sdk.describeVoter(ballot, ["Apples", "Pears"], { account, voter }, now).map(inEnglish).join(" "),
        expected,
      );
    }
  }

  await expectTold(0, [
    [Chair, /^$/],
    [First, /can vote once the chair opens/],
    [Buyer, /not on the roll/],
    [undefined, /whether you are on the roll\.$/],
  ]);
  await send(sdk.planOpenBallot(hall, { account: Chair, ballot: id }));
  await castVotes(chain, id, [[First, [2]]]);
  await expectTold(closesAt - 1, [
    [First, /^Your vote is counted: “Pears”\. You can change it/],
    [Second, /have not voted yet/],
    [Buyer, /not on the roll/],
    [undefined, /and to vote\.$/],
  ]);
  await expectTold(closesAt, [
    [First, /^Your vote is counted: “Pears”\. Anyone can recount/],
    [Second, /^You did not vote/],
    [Buyer, /^Anyone can recount/],
    [undefined, /^Anyone can recount/],
  ]);
});

test("free voting is on offer until the relay's last moment, and once only where votes are final", async () => {
  const final = await read(await holdBallot(chain));
  const changeable = await read(await holdBallot(chain, { changeable: true }));
  const offer = { sponsored: true, acceptsUntil: 100 };
  const sent = (status) => ({ status, signedAt: 5, choices: [1] });
  const mayVote = (ballot, relayed, now) => sdk.freeVoting(ballot, offer, relayed, now).available;

  assert.deepEqual([mayVote(final, undefined, 99), mayVote(final, undefined, 100)], [true, false]);
  assert.deepEqual([mayVote(final, sent("waiting"), 9), mayVote(final, sent("failed"), 9)], [false, true]);
  assert.equal(mayVote(changeable, sent("waiting"), 9), true);
  assert.match(sdk.freeVoting(final, offer, undefined, 100).whyNot.map(inEnglish).join(), /has ended/);
});
