import assert from "node:assert/strict";
import { test } from "node:test";
import { connect, DEMO_ACCOUNTS, localWallet } from "@guildhall/sdk";
import { getBallot, planVote, sendToRelay, signVote } from "@guildhall/sdk/ballots";
import { planDispute } from "@guildhall/sdk/escrow";
import { castVotes } from "@guildhall/sdk/testing/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { createAgreement, formJury, JURORS } from "@guildhall/sdk/testing/escrow";
import { parseGwei, toHex } from "viem";
import { until, untilSent } from "../../test/election.ts";
import { startLocalRelay } from "../index.ts";

const chain = await useChain();
const [ada, bo, cy] = JURORS;
const NOTHING = [1];
const STAKES_BACK = [3];

async function caseBeforeRelay(t) {
  const arbitrator = await formJury(chain);
  const deal = await createAgreement(chain, { arbitrator, feeBps: 100 });
  await deal.act(DEMO_ACCOUNTS.Buyer, planDispute);
  const ballot = await getBallot(chain.hall, { id: (await deal.read()).ballotId });
  const relay = await startLocalRelay(chain.config, { chairs: [arbitrator], log() {}, pollMs: 20, gatherSeconds: 0 });
  t.after(relay.stop);
  const hall = connect({ ...chain.config, relayUrl: relay.url });
  const sign = (juror, choices) => signVote(hall, { wallet: localWallet(chain.config, juror), ballot, choices });
  return { deal, ballot, relay, sign, send: async (vote) => sendToRelay(hall, { vote: await vote }) };
}

test("a relayed vote that is overtaken, and so turns out to decide, has the gas to pay out", async (t) => {
  const { deal, ballot, relay, sign, send } = await caseBeforeRelay(t);
  const [{ to, data }] = (await planVote(chain.hall, { account: bo, ballot, choices: NOTHING })).steps;
  const vote = await sign(ada, STAKES_BACK);
  await chain.rpc("evm_setAutomine", false);
  t.after(() => chain.rpc("evm_setAutomine", true));
  await send(vote);
  await until(async () => (await chain.rpc("eth_pendingTransactions")).length === 1);

  const fee = toHex(parseGwei("500"));
  const overtaking = { from: bo, to, data, gas: toHex(500_000), maxFeePerGas: fee, maxPriorityFeePerGas: fee };
  const hash = await chain.rpc("eth_sendTransaction", overtaking);
  await chain.rpc("evm_mine");
  const { transactions } = await chain.rpc("eth_getBlockByNumber", "latest", false);
  assert.deepEqual([transactions.length, transactions[0]], [2, hash]);
  assert.equal((await deal.read()).reason, "Ruled");
  await untilSent(relay.url);
});

test("a vote is refused once the median has decided, though the contract calls the ballot Open", async (t) => {
  const { ballot, sign, send } = await caseBeforeRelay(t);
  const late = await sign(cy, [2]);
  await castVotes(chain, ballot.id, [
    [ada, NOTHING],
    [bo, STAKES_BACK],
  ]);
  await assert.rejects(send(late), { code: "WrongBallotStatus" });
});
