import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { decodeFunctionResult, pad, slice } from "viem";
import {
  ann,
  ballots,
  bob,
  cy,
  di,
  ed,
  equalWeights,
  keys,
  openBallot,
  outsider,
  Refusal,
} from "../support/ballots.ts";
import { failureOf, leastGas, now, reverts, simulate, unusedAddress } from "../support/chain.ts";
import { newPuppet, VALID_SIGNATURE } from "../support/mocks.ts";

const skipped = (receipt) => receipt.all("VoteSkipped").map(({ position, refusal }) => [Number(position), refusal]);
const counted = (receipt) => receipt.all("VoteCast").map(({ voter }) => voter);

/** A batch with a contract wallet's vote ahead of a plain one. */
async function withWallet(mode, details) {
  const wallet = await newPuppet(mode, details);
  const ballot = await openBallot({ voters: equalWeights(wallet.address, ann) });
  const votes = [await ballot.sign(wallet.address, [1], { signer: keys[1] }), await ballot.sign(ann, [2])];
  return { wallet, relay: (gas) => ballot.relay(votes, { gas }) };
}

describe("Ballots.voteBySignatures", () => {
  it("counts the good votes of a batch, and says why it skipped each of the rest", async () => {
    const ballot = await openBallot({ voters: equalWeights(ann, bob, cy, di, ed) });
    const good = await ballot.sign(ann, [1]);
    const votes = [
      await ballot.sign(bob, [1], { signer: keys[0] }),
      good,
      good,
      await ballot.sign(cy, [4]),
      await ballot.sign(di, [1], { signedAt: (await now()) + 1000 }),
      { ...good, voter: outsider },
      await ballot.sign(ed, [2]),
    ];
    const refusals = "InvalidSignature None AlreadyVoted InvalidChoices SignedInFuture NotOnRoll None"
      .split(" ")
      .map((name) => Refusal[name]);

    const data = await simulate(outsider, ballots, "voteBySignatures", [ballot.id, votes]);
    assert.deepEqual(decodeFunctionResult({ abi: ballots.abi, functionName: "voteBySignatures", data }), refusals);
    const receipt = await ballot.relay(votes);
    assert.deepEqual(counted(receipt), [ann, ed]);
    assert.deepEqual(
      skipped(receipt),
      [...refusals.entries()].filter(([, refusal]) => refusal !== Refusal.None),
    );
    assert.deepEqual((await ballot.read()).tallies, [0n, 1n, 1n, 0n]);
  });

  it("reverts with the first vote's reason when none counts", async () => {
    const ballot = await openBallot();
    const votes = [await ballot.sign(ann, [4]), await ballot.sign(bob, [1], { signer: keys[0] })];
    await reverts(ballot.relay(votes), "InvalidChoices");
  });

  it("refuses an empty batch", async () => reverts((await openBallot()).relay([]), "EmptyBatch"));

  it("spends no wallet's gas on the bad signature of an account with no code", async () => {
    const voter = unusedAddress();
    const ballot = await openBallot({ voters: equalWeights(voter, ann) });
    const votes = [await ballot.sign(voter, [1], { signer: keys[1] }), await ballot.sign(ann, [2])];
    assert.deepEqual(counted(await ballot.relay(votes, { gas: 300_000n })), [ann]);
  });

  describe("skips, at a bounded cost, the vote of a wallet that", () => {
    for (const [what, mode, details] of [
      ["reverts", "Refuse"],
      ["reverts with the word for yes", "Refuse", { data: VALID_SIGNATURE }],
      ["says no", "Answer", { data: pad("0xffffffff", { dir: "right" }) }],
      ["says nothing", "Answer"],
      ["says yes in less than a word", "Answer", { data: slice(VALID_SIGNATURE, 0, 31) }],
      ["needs more than 500,000 gas", "Answer", { data: VALID_SIGNATURE, spend: 500_000n }],
      ["burns its gas", "BurnGas"],
      ["answers with a flood of data", "Flood"],
      ["tries to write", "Record", { data: VALID_SIGNATURE }],
    ]) {
      it(what, async () => {
        const receipt = await (await withWallet(mode, details)).relay();
        assert.deepEqual([skipped(receipt), counted(receipt)], [[[0, Refusal.InvalidSignature]], [ann]]);
        assert.ok(receipt.gasUsed < 650_000n, `the wallet made it cost ${receipt.gasUsed} gas`);
      });
    }
  });

  it("cannot be made to skip a slow wallet's vote by sending too little gas", async () => {
    const { wallet, relay } = await withWallet("Answer", { data: VALID_SIGNATURE, spend: 490_000n });
    assert.equal((await failureOf(relay(500_000n)))[0], "NotEnoughGas");
    assert.deepEqual(counted(await relay(await leastGas(relay))), [wallet.address, ann]);
  });
});
