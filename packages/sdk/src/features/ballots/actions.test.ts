import assert from "node:assert/strict";
import { test } from "node:test";
import { ballotsAbi } from "@guildhall/abi";
import * as fc from "fast-check";
import { encodeFunctionData } from "viem";
import { call } from "viem/actions";
import { holdBallot, rollOf, VOTERS } from "../../../test/ballots.ts";
import { useChain } from "../../../test/chain.ts";
import { DAY, DEMO_ACCOUNTS, explainError } from "../../index.ts";
import { areValidChoices, packChoices } from "./choices.ts";
import {
  getBallot,
  getVoter,
  planAmendBallot,
  planCancelBallot,
  planCloseBallot,
  planOpenBallot,
  planVote,
  recount,
  whyNotChair,
  whyNotVote,
} from "./index.ts";
import { encodeRules } from "./setup.ts";

const { Chair } = DEMO_ACCOUNTS;
const chain = await useChain();
const { hall, send } = chain;
const ELECTORS = VOTERS.slice(0, 2);
const ACCOUNTS = [Chair, ...ELECTORS];
const NO_PLACE = { index: 0, weight: 1n, proof: [] };

/** Every action of every account, with the SDK's verdict on it and the bare call that would do it. */
async function listActions(id, choices) {
  const ballot = await getBallot(hall, { id });
  const now = await chain.now();
  const text = { title: `Corrected at ${now}`, description: "", proposals: ["One", "Two", "Three"] };
  const rules = { ...ballot.rules, closesAt: ballot.rules.closesAt && now + DAY, quorum: 0n };
  const chairing = {
    amend: [
      [id, text, encodeRules(rules)],
      () => planAmendBallot(hall, { account: Chair, ballot: id, ...text, ...rules }),
    ],
    open: [[id], () => planOpenBallot(hall, { account: Chair, ballot: id })],
    close: [[id], () => planCloseBallot(hall, { account: Chair, ballot: id })],
    cancel: [[id], () => planCancelBallot(hall, { account: Chair, ballot: id })],
  };

  const actions = [];
  for (const account of ACCOUNTS) {
    for (const [name, [args, plan]] of account === ELECTORS[1] ? [] : Object.entries(chairing)) {
      actions.push({ name, account, args, plan, refused: whyNotChair(name, ballot, account, now)?.code });
    }
    const voter = await getVoter(hall, { ballot, account });
    const invalid = areValidChoices(ballot, choices) ? undefined : "InvalidChoices";
    actions.push({
      name: "vote",
      account,
      args: [id, voter ?? NO_PLACE, packChoices(choices)],
      plan: () => planVote(hall, { account, ballot, choices }),
      refused: whyNotVote(ballot, voter, now)?.code ?? invalid,
    });
  }
  return { ballot, actions };
}

const revertOf = ({ name, account, args }) => {
  const data = encodeFunctionData({ abi: ballotsAbi, functionName: name, args });
  const request = { account, to: chain.config.contracts.ballots, data, blockTag: "pending" };
  return call(hall.client, request).then(
    () => undefined,
    (error) => explainError(error).code,
  );
};

const histories = fc.record({
  method: fc.constantFrom("Single", "Approval", "Ranked"),
  changeable: fc.boolean(),
  timed: fc.boolean(),
  quorum: fc.constantFrom(0n, 3n),
  start: fc.constantFrom("bare", "draft", "open", "open"),
  moves: fc.array(
    fc.record({
      pick: fc.nat(1_000),
      choices: fc.oneof(
        { weight: 4, arbitrary: fc.shuffledSubarray([1, 2, 3], { maxLength: 1 }) },
        { weight: 1, arbitrary: fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 2, maxLength: 3 }) },
      ),
    }),
    { minLength: 6, maxLength: 6 },
  ),
});

test("every action that the SDK offers succeeds, and every one that it withholds reverts", async () => {
  const seen = new Set();
  const roll = rollOf(ELECTORS, [2n, 1n]);

  const walk = async ({ method, changeable, timed, quorum, start, moves }) => {
    const id = await holdBallot(chain, {
      ...{ method, changeable, quorum, open: start === "open", roll: start === "bare" ? undefined : roll },
      maxChoices: method === "Approval" ? 2 : undefined,
      closesAt: timed ? (await chain.now()) + DAY : undefined,
    });
    for (const { pick, choices } of moves) {
      const { ballot, actions } = await listActions(id, choices);
      seen.add(ballot.status);
      for (const action of actions) {
        const reverted = await revertOf(action);
        const where = `${action.name} by ${action.account} on a ballot that is ${ballot.status}`;
        assert.equal(reverted === undefined, action.refused === undefined, `${where}: ${reverted ?? action.refused}`);
        assert.notEqual(reverted, "Unexpected", where);
        seen.add(action.refused);
      }
      if (ballot.status === "Closed" || ballot.status === "Cancelled") break;

      const next = actions
        .filter(({ refused }) => !refused)
        .flatMap((action) => {
          const perform = () => send(action.plan()).then(() => seen.add(action.name));
          // Votes and openings come oftener, or most histories would end at once in a cancellation.
          return Array(["vote", "open"].includes(action.name) ? 3 : 1).fill(perform);
        });
      if (timed) next.push(() => chain.skipTime(DAY));
      if (ballot.roll.size === 0) next.push(() => send(planAmendBallot(hall, { account: Chair, ballot: id, roll })));
      await next[pick % next.length]();
    }
    assert.deepEqual((await recount(hall, { ballot: await getBallot(hall, { id }) })).differences, []);
  };
  await fc.assert(fc.asyncProperty(histories, walk), { seed: 7, numRuns: 24, endOnFailure: true });

  const expected =
    `Draft Open Closed Cancelled amend open close cancel vote NotTheChair WrongBallotStatus RollIncomplete
    ClosingTimePassed ClosesByItself VotesAlreadyCast NotOnRoll AlreadyVoted InvalidChoices`.split(/\s+/);
  assert.deepEqual(
    expected.filter((reached) => !seen.has(reached)),
    [],
  );
});
