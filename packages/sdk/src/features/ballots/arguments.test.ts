import assert from "node:assert/strict";
import { test } from "node:test";
import { castVotes, holdBallot, rollOf, VOTERS } from "../../../test/ballots.ts";
import { useChain } from "../../../test/chain.ts";
import * as released from "../../index.ts";
import * as sdk from "./index.ts";

const CURRENT = { ...sdk };
const RELEASED = { ...released };
const { Chair } = released.DEMO_ACCOUNTS;
const [First, Second] = VOTERS;
const chain = await useChain();
const { hall } = chain;
const wallet = released.localWallet(chain.config, Second);

/** Each function with an input that it accepts, and the same in 0.1.0's list of arguments if it had one. */
async function listCalls() {
  const ballot = await sdk.getBallot(hall, { id: await holdBallot(chain) });
  const draft = await sdk.getBallot(hall, { id: await holdBallot(chain, { open: false }) });
  await castVotes(chain, ballot.id, [[First, [1]]]);
  const voted = await sdk.getBallot(hall, { id: ballot.id });
  const vote = await sdk.signVote(hall, { wallet, ballot, choices: [2] });
  const setup = { title: "Dues", proposals: ["Yes", "No"], roll: rollOf(VOTERS), quorum: 1n };
  const { id } = ballot;
  return [
    ["getBallot", { id }, [id]],
    ["getBallots", { ids: [id] }, [[id]]],
    ["findBallots", { chair: Chair, status: "Open" }],
    ["getBallotText", { ballot }],
    ["getBallotResult", { ballot }, [ballot]],
    ["getBallotTasks", { account: Second, now: 1 }, [Second, 1]],
    ["getRoll", { ballot }, [{ id }]],
    ["getRollPage", { ballot, page: 0 }],
    ["getMembership", { ballot, account: First }, [id, First]],
    ["getVoter", { ballot, account: First }, [ballot, First]],
    ["getVoteHistory", { ballot: voted }, [voted]],
    ["findChoices", { ballot: voted, account: First }],
    ["recount", { ballot: voted }, [voted, {}]],
    ["planNewBallot", { account: Chair, ...setup }, [Chair, setup]],
    ["planAmendBallot", { account: Chair, ballot: draft, ...setup }, [Chair, draft.id, setup]],
    ["planOpenBallot", { account: Chair, ballot: draft }, [Chair, draft.id]],
    ["planCancelBallot", { account: Chair, ballot: draft }, [Chair, draft.id]],
    ["planCloseBallot", { account: Chair, ballot }, [Chair, id]],
    ["planVote", { account: Second, ballot, choices: [2] }, [Second, ballot, [2]]],
    ["planFreeVote", { account: Second, ballot, choices: [2] }],
    ["signVote", { wallet, ballot, choices: [2] }, [wallet, ballot, [2]]],
    ["checkSignedVote", { vote }, [vote]],
    ["planSubmitVotes", { account: Chair, ballot, votes: [vote] }, [Chair, ballot, [vote]]],
    ["getRelayOffer", { ballot }, [id]],
  ];
}

test("a bad argument is named", async () => {
  const calls = await listCalls();
  const [, signed] = calls.find(([name]) => name === "checkSignedVote");
  calls.push(["sendToRelay", signed], ["getRelayedVote", { ballot: 1n, account: First }]);
  for (const [name, input] of calls) {
    await assert.rejects(CURRENT[name](hall, 7n), { code: "InvalidInput" }, name);
    for (const field of Object.keys(input)) {
      await assert.rejects(CURRENT[name](hall, { ...input, [field]: true }), { name: "GuildhallError", field }, name);
    }
  }
});

test("an id does for a ballot, and 0.1.0's lists of arguments give the same", async () => {
  for (const [name, input, list] of await listCalls()) {
    const expected = await CURRENT[name](hall, input);
    if (input.ballot)
      assert.deepEqual(await CURRENT[name](hall, { ...input, ballot: input.ballot.id }), expected, name);
    if (!list) continue;
    assert.deepEqual(await RELEASED[name](hall, ...list), expected, name);
    assert.deepEqual(await RELEASED[name](hall, input), expected, name);
  }
});
