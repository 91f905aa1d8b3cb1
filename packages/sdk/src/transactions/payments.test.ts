// Payments through a provider whose nodes lag and fail. PAYMENT_RUNS sets how many.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useChain } from "../../test/chain.ts";
import { serveFaultyNode } from "../../test/faultyNode.ts";
import { fundedKey, hallAt, walletAt } from "../../test/wallets.ts";
import { DEMO_ACCOUNTS, execute, listBanks, planBankDeposit } from "../index.ts";

const RUNS = Number(process.env.PAYMENT_RUNS ?? 40);
const chain = await useChain();
const [{ address: bank }] = await listBanks(chain.hall);
const key = await fundedKey(chain);

test("no mined payment is reported as failed, and none is sent twice", async (t) => {
  const faults = { lag: { rate: 0.3, blocks: 3 }, failures: { rate: 0.05 }, indexing: 0.1 };
  const node = await serveFaultyNode(chain.url, { seed: 11, ...faults });
  t.after(node.stop);
  const hall = hallAt(chain, node);
  const wallets = [walletAt(node, DEMO_ACCOUNTS.Buyer), walletAt(node, key)];
  // Each is the same one wei, so that an earlier payment could pass for a later one.
  const plans = await Promise.all(
    wallets.map(({ account }) => planBankDeposit(chain.hall, { account: account.address, bank, amount: 1n })),
  );
  const held = async () => BigInt(await chain.rpc("eth_getBalance", bank, "latest"));

  const tally = { done: 0, notYetKnown: 0, refused: 0, minedButFailed: 0, doneButNotMined: 0, sentTwice: 0 };
  for (let run = 0; run < RUNS; run++) {
    // Every other pair meets a node that gives receipts ahead of state.
    node.earlyReceipts = run % 4 < 2 ? 0 : 4;
    const before = await held();
    const ending = await execute(hall, wallets[run % 2], plans[run % 2]).then(
      () => "done",
      ({ code }) => (code === "Unconfirmed" ? "notYetKnown" : "refused"),
    );
    const paid = (await held()) - before;
    if (paid > 1n) tally.sentTwice++;
    else if (paid === 1n && ending === "refused") tally.minedButFailed++;
    else if (paid === 0n && ending === "done") tally.doneButNotMined++;
    else tally[ending]++;
  }

  t.diagnostic(JSON.stringify(tally));
  const { done, notYetKnown: _, refused: __, ...wrong } = tally;
  assert.deepEqual(wrong, { minedButFailed: 0, doneButNotMined: 0, sentTwice: 0 });
  // A send through the node's own account that fails is never repeated, which leaves one in forty open.
  assert.ok(done >= 0.85 * RUNS, `Only ${done} of ${RUNS} went through.`);
});
