import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  ann,
  ballots,
  bob,
  chair,
  cy,
  draftBallot,
  openBallot,
  outsider,
  RULES,
  tomorrow,
  WORDING,
} from "../support/ballots.ts";
import { failureOf, simulate, skipTo, writesOf } from "../support/chain.ts";

const ROLES = [chair, ann, outsider];
const OK = "goes through";
const WRONG = "WrongBallotStatus";

const CALLS = {
  amend: () => [WORDING, RULES],
  publishRollPage: ({ roll }) => [3, 0, 0, roll.pages[0]],
  open: () => [],
  close: () => [],
  cancel: () => [],
  vote: ({ roll }) => [roll.membership(ann), 1n],
  voteBySignatures: async (ballot) => [[await ballot.sign(ann, [1])]],
};

// A row is the outcome for the chair, a voter and an outsider.
const chairOnly = (outcome) => [outcome, "NotTheChair", "NotTheChair"];
const voterOnly = (outcome) => ["NotOnRoll", outcome, "NotOnRoll"];
const anyone = (outcome) => Array(3).fill(outcome);

const ENDED = {
  amend: chairOnly(WRONG),
  publishRollPage: chairOnly(WRONG),
  open: chairOnly(WRONG),
  close: chairOnly(WRONG),
  cancel: chairOnly(WRONG),
  vote: anyone(WRONG),
  voteBySignatures: anyone(WRONG),
};
const DRAFT = {
  ...ENDED,
  amend: chairOnly(OK),
  publishRollPage: chairOnly(OK),
  open: chairOnly(OK),
  cancel: chairOnly(OK),
};
const OPEN = {
  ...ENDED,
  close: chairOnly(OK),
  cancel: chairOnly(OK),
  vote: voterOnly(OK),
  voteBySignatures: anyone(OK),
};
const SPENT = { vote: voterOnly("AlreadyVoted"), voteBySignatures: anyone("AlreadyVoted") };

const after =
  (start, ...steps) =>
  async () => {
    const ballot = await start();
    for (const step of steps) await step(ballot);
    return ballot;
  };
const timed = async () => openBallot({ closesAt: await tomorrow() });
const votes =
  (voter, ...numbers) =>
  (ballot) =>
    ballot.vote(voter, ...numbers);
const chairs = (name) => (ballot) => ballot.chairs(name);

const STATES = {
  "a Draft with no roll": [draftBallot, { ...DRAFT, open: chairOnly("RollIncomplete") }],
  "a Draft with its roll": [after(draftBallot, (ballot) => ballot.publish()), DRAFT],
  Open: [openBallot, OPEN],
  "Open with a closing time": [timed, { ...OPEN, close: chairOnly("ClosesByItself") }],
  "Open with an abstention cast": [after(openBallot, votes(bob)), { ...OPEN, cancel: chairOnly("VotesAlreadyCast") }],
  "Open with this voter's vote cast": [
    after(openBallot, votes(ann, 2)),
    { ...OPEN, ...SPENT, cancel: chairOnly("VotesAlreadyCast") },
  ],
  "Closed by the chair": [after(openBallot, chairs("close")), ENDED],
  "Closed by time": [after(timed, async (ballot) => skipTo((await ballot.read()).rules.closesAt)), ENDED],
  "Closed by full turnout": [after(timed, votes(ann, 1), votes(bob, 1), votes(cy, 1)), { ...ENDED, ...SPENT }],
  "Cancelled as a Draft": [after(draftBallot, chairs("cancel")), ENDED],
  "Cancelled while Open": [after(openBallot, chairs("cancel")), ENDED],
};

async function outcomes(ballot, id = ballot.id) {
  const table = {};
  for (const [name, argumentsFor] of Object.entries(CALLS)) {
    const args = [id, ...(await argumentsFor(ballot))];
    table[name] = [];
    for (const from of ROLES) table[name].push((await failureOf(simulate(from, ballots, name, args)))[0] ?? OK);
  }
  return table;
}

describe("Ballots: every call, by every role, when the ballot is", () => {
  for (const [state, [start, expected]] of Object.entries(STATES)) {
    it(state, async () => assert.deepEqual(await outcomes(await start()), expected));
  }

  it("unknown", async () => {
    const expected = Object.fromEntries(Object.keys(CALLS).map((name) => [name, anyone("UnknownBallot")]));
    assert.deepEqual(await outcomes(await openBallot(), 0n), expected);
  });

  it("(the table leaves out no call)", () =>
    assert.deepEqual(writesOf(ballots), ["newBallot", "newOpenBallot", ...Object.keys(CALLS)].sort()));
});
