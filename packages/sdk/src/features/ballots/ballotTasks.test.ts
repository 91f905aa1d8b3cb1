import assert from "node:assert/strict";
import { test } from "node:test";
import { ballotsAbi, juryAbi } from "@guildhall/abi";
import { encodeFunctionData, parseEther } from "viem";
import { call, readContract } from "viem/actions";
import { castVotes, holdBallot, rollOf, strangers, VOTERS } from "../../../test/ballots.ts";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, formJury } from "../../../test/escrow.ts";
import * as sdk from "../../index.ts";
import { isoTime } from "../../words/figures.ts";

const { DAY } = sdk;
const { Chair, Buyer } = sdk.DEMO_ACCOUNTS;
const [First, Second] = VOTERS;
const chain = await useChain();
const { hall, send } = chain;

const accepts = (account, functionName, args) => {
  const data = encodeFunctionData({ abi: ballotsAbi, functionName, args });
  return call(hall.client, { account, to: hall.config.contracts.ballots, data }).then(
    () => true,
    () => false,
  );
};

/** What the contract would take from this account now, and from nobody else in its place. */
async function onlyTheyCan({ id, voted }, account) {
  const place = (await sdk.getMembership(hall, { ballot: id, account })) ?? { index: 0, weight: 1n, proof: [] };
  const text = { title: "Again", description: "", proposals: ["Yes", "No"] };
  const rules = { method: 0, maxChoices: 0, changeable: false, closesAt: 0, quorum: 0n, threshold: 0n };
  return [
    !voted.includes(account) && (await accepts(account, "vote", [id, place, 0n])) && "vote",
    (await accepts(account, "close", [id])) && "closeBallot",
    (await accepts(account, "amend", [id, text, rules])) && "finishDraft",
  ].filter(Boolean);
}

async function everyState(closingTime) {
  const states = [];
  const roll = rollOf([Chair, First]);
  for (const closesAt of [undefined, closingTime]) {
    const hold = async (setup, voted = []) => {
      const id = await holdBallot(chain, { roll, closesAt, ...setup });
      for (const voter of voted) await castVotes(chain, id, [[voter, [1]]]);
      states.push({ id, closesAt, voted });
      return id;
    };
    await hold({ open: false, roll: undefined });
    await hold({ open: false });
    await send(sdk.planCancelBallot(hall, { account: Chair, ballot: await hold({}) }));
    await hold({});
    for (const changeable of [false, true]) {
      await hold({ changeable }, [First]);
      await hold({ changeable }, [First, Chair]);
    }
    if (!closesAt) await send(sdk.planCloseBallot(hall, { account: Chair, ballot: await hold({}, [First]) }));
  }

  const arbitrator = await formJury(chain);
  for (const settled of [false, true]) {
    const deal = await createAgreement(chain, { arbitrator });
    await deal.act(Buyer, sdk.planDispute);
    const id = (await deal.read()).ballotId;
    await castVotes(chain, id, [[Second, [1]]]);
    if (settled) await deal.act(Buyer, sdk.planRelease, { amount: parseEther("1") });
    const late = { address: arbitrator, abi: juryAbi, functionName: "lateFrom", args: [deal.id] };
    const { closesAt } = (await sdk.getBallot(hall, { id })).rules;
    states.push({ id, closesAt, lateFrom: await readContract(hall.client, late), voted: [Second] });
  }
  return states;
}

test("in every state, role and time, the tasks are what the contract waits for from that account alone", async () => {
  const closingTime = (await chain.now()) + DAY;
  const states = await everyState(closingTime);
  const verdictTime = states.at(-1).closesAt;
  const keys = new Map();

  for (const now of [closingTime - 1, closingTime, verdictTime - DAY, verdictTime + DAY]) {
    await chain.rpc("evm_mine", now);
    for (const account of [Chair, First, Second, Buyer]) {
      const tasks = await sdk.getBallotTasks(hall, { account, now });
      for (const state of states) {
        const found = tasks.filter(({ record }) => record.id === state.id);
        const where = `ballot ${state.id}, ${account}, ${now - closingTime}`;
        const expected = await onlyTheyCan(state, account);
        assert.equal(found.length, expected.length, where);

        for (const [place, { kind, key, due, ifIgnored, action }] of found.entries()) {
          assert.equal(kind, expected[place], where);
          assert.equal(
            due,
            [state.lateFrom, state.closesAt].find((time) => time > now),
            where,
          );
          assert.ok(ifIgnored.includes(due ? isoTime(due) : "."), where);
          if (kind === "finishDraft") {
            assert.equal(action === "Open the voting", await accepts(account, "open", [state.id]), where);
          }
          assert.equal(keys.get(`${state.id} ${kind}`) ?? key, key, where);
          keys.set(`${state.id} ${kind}`, key);
        }
      }
    }
  }
  assert.equal(new Set(keys.values()).size, keys.size);
});

test("a roll too long to open at once says so, waits for its chair, and then opens", async () => {
  const inputOf = (size) => ({ title: "Dues", proposals: ["Yes", "No"], roll: rollOf(strangers(size)), open: true });
  const atOnce = await sdk.planNewBallot(hall, { account: Chair, ...inputOf(2_048) });
  assert.equal((await sdk.getBallot(hall, { id: sdk.createdBallotId(hall, await send(atOnce)) })).status, "Open");

  const input = inputOf(2_049);
  const plan = await sdk.planNewBallot(hall, { account: Chair, ...input });
  assert.match(plan.warnings.join(" "), /does not open the voting.*2,049 voters.*2,048.*3 more transactions/);
  assert.match(plan.done, /not open yet/);

  const id = sdk.createdBallotId(hall, await send(plan));
  const waiting = (await sdk.getBallotTasks(hall, { account: Chair, now: await chain.now() })).find(
    ({ record }) => record.id === id,
  );
  assert.equal(waiting.action, "Publish the roll");
  const rest = await sdk.planAmendBallot(hall, { account: Chair, ballot: id, ...input });
  assert.equal(rest.steps.length, 3);
  await send(rest);
  const { status, roll } = await sdk.getBallot(hall, { id });
  assert.deepEqual([status, roll.published], ["Open", 2_049]);

  assert.deepEqual((await sdk.planNewBallot(hall, { account: Chair, ...input, open: false })).warnings, []);
});
