import assert from "node:assert/strict";
import { test } from "node:test";
import { useChain } from "../../test/chain.ts";
import {
  agreementTasks,
  connect,
  DEMO_ACCOUNTS,
  getAgreementsOf,
  getBallotTasks,
  getBankTasks,
  listBanks,
} from "../index.ts";
import { addDemoData } from "./index.ts";

const chain = await useChain();
await addDemoData(chain.hall);

test("there is a bank of each kind to destroy, and one to claim from", async () => {
  const banks = (await listBanks(chain.hall)).filter(({ holdings }) => holdings > 0n);

  assert.deepEqual(
    banks.map(({ status, claimDays }) => `${status} ${claimDays}`),
    ["Open 30", "Open 0", "Destroyed 14"],
  );
  for (const role of ["Owner", "Voter 3"]) {
    assert.equal(
      (await getBankTasks(chain.hall, { account: DEMO_ACCOUNTS[role], now: await chain.now() })).length,
      1,
      role,
    );
  }
});

test("a ballot waits for the chair and for each voter", async () => {
  for (const [role, count] of Object.entries({ Chair: 1, "Voter 1": 3, "Voter 2": 3, "Voter 3": 3 })) {
    assert.equal(
      (await getBallotTasks(chain.hall, { account: DEMO_ACCOUNTS[role], now: await chain.now() })).length,
      count,
      role,
    );
  }
});

test("an agreement waits for the arbitrator, the buyer and the seller", async () => {
  const waiting = [
    ["Arbitrator", "Rule on the dispute"],
    ["Buyer", "Pay in 0.1 ETH"],
    ["Buyer", "Review the work, and pay 0.25 ETH or answer"],
    ["Seller", "Answer an offer to settle"],
  ];
  for (const [role, action] of waiting) {
    const { agreements } = await getAgreementsOf(chain.hall, { account: DEMO_ACCOUNTS[role] });
    const tasks = agreementTasks(agreements, DEMO_ACCOUNTS[role], await chain.now());
    assert.ok(
      tasks.some((task) => task.action === action),
      role,
    );
  }
});

test("it is refused on a chain that is not local", async () => {
  const hall = connect({ ...chain.config, chain: { ...chain.config.chain, id: 1 } });

  await assert.rejects(addDemoData(hall), { code: "WrongChain" });
});
