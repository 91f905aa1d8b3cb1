import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { escrowAbi } from "@guildhall/abi";
import { createClient, custom, parseEther } from "viem";
import { readContract, writeContract } from "viem/actions";
import { useChain } from "../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../test/editions.ts";
import { createAgreement, formJury, JURORS, purchase } from "../../../test/escrow.ts";
import { connect, DAY, DEMO_ACCOUNTS, localWallet } from "../../index.ts";
import { guessFromLogs } from "./contractEvents.ts";
import { escrowAt, getAgreement, getAgreementsOf, listAgreements, planNewAgreement, planRelease } from "./index.ts";

const { Arbitrator, Buyer, Chair, Owner, Seller } = DEMO_ACCOUNTS;
const NEW = 1_000_000_000n;

const fresh = await useChain();
const before = await firstEdition(fresh);
const old = await createAgreement(before);
const oldJury = await formJury(before);
const after = await upgraded(before);

const idsIn = ({ agreements }) => agreements.map(({ id }) => id);

function send(chain, account, address, functionName, args) {
  return writeContract(localWallet(chain.config, account), { address, abi: escrowAbi, functionName, args });
}

/** Strangers' agreements, more than a search goes back over. */
async function crowd(chain, address) {
  const { conditions } = await readContract(before.hall.client, {
    address: before.config.contracts.escrow,
    abi: escrowAbi,
    functionName: "getAgreement",
    args: [old.id],
  });
  const strangers = { ...conditions, first: JURORS[0], second: JURORS[1], arbitrator: Chair };
  for (let made = 0; made < 205; made++) await send(chain, Chair, address, "newAgreement", [strangers, "x", "", false]);
}

async function appoint(chain, id, arbitrator) {
  const address = escrowAt(chain.config, id);
  await send(chain, Buyer, address, "proposeChange", [id, 0, arbitrator, (await chain.now()) + DAY]);
  await send(chain, Seller, address, "acceptChange", [id, 0, arbitrator]);
}

describe("after an upgrade", () => {
  test("an id alone names an agreement of either edition", async () => {
    const { id, read } = await createAgreement(after);
    assert.deepEqual([old.id, id], [1n, NEW + 1n]);
    assert.notEqual((await read()).details, undefined);
    assert.equal((await getAgreement(after.hall, { id: old.id })).details, undefined);
  });

  test("one list pages through both escrows, and filters both", async () => {
    await createAgreement(after);
    await createAgreement(after, {}, Seller);
    await createAgreement(before, {}, Seller);

    const first = await listAgreements(after.hall, { limit: 2 });
    assert.deepEqual([idsIn(first), first.more], [[NEW + 2n, NEW + 1n], true]);
    const second = await listAgreements(after.hall, { limit: 2, before: NEW + 1n });
    assert.deepEqual([idsIn(second), second.more], [[2n, 1n], false]);
    assert.deepEqual(idsIn(await listAgreements(after.hall, { status: "Active" })), [NEW + 1n, 1n]);
    assert.deepEqual(idsIn(await getAgreementsOf(after.hall, { account: Seller })), [NEW + 2n, NEW + 1n, 2n, 1n]);
    assert.deepEqual((await guessFromLogs(after.hall, Seller)).toSorted(), [1n, NEW + 1n, NEW + 2n, 2n]);
  });

  test("an index from before it still spares the old search, and misses nothing in either escrow", async () => {
    await crowd(before, before.config.contracts.escrow);
    const { index } = await getAgreementsOf(before.hall, { account: Seller });
    assert.deepEqual(Object.keys(index).sort(), ["accounts", "block", "ids", "searched"]);
    await createAgreement(before);
    await createAgreement(after);
    await crowd(after, after.config.contracts.escrow2);

    const search = (hall, earlier) => getAgreementsOf(hall, { account: Seller, earlier });
    const next = await search(after.hall, index);
    assert.deepEqual(idsIn(next), [NEW + 1n, 207n, 1n]);
    assert.deepEqual(idsIn(await search(after.hall, next.index)), [NEW + 1n, 207n, 1n]);
    assert.deepEqual(idsIn(await search(after.hall, { ...index, ids: [] })), [NEW + 1n, 207n]);
    assert.deepEqual(idsIn(await search(after.hall, { ...next.index, ids: [] })), [207n]);
    assert.deepEqual(idsIn(await search(before.hall, next.index)), [207n, 1n]);
  });

  test("reading one agreement takes no more calls to an escrow than before", async () => {
    const { id } = await createAgreement(after);
    for (const each of [old.id, id]) {
      const called = [];
      const request = ({ method, params }) => {
        called.push(params[0].to.toLowerCase());
        return after.rpc(method, ...params);
      };
      await getAgreement(connect(after.config, createClient({ transport: custom({ request }) })), { id: each });
      const escrows = [after.config.contracts.escrow, after.config.contracts.escrow2].map((to) => to.toLowerCase());
      assert.deepEqual(
        called.filter((to) => escrows.includes(to)),
        [escrowAt(after.config, each).toLowerCase()],
      );
    }
  });

  test("an agreement before an old jury goes to the old escrow, and its plan says so", async () => {
    const [asset] = after.config.tokens;
    const planWith = async (changes) =>
      planNewAgreement(after.hall, { ...(await purchase(after, changes)), account: Buyer });
    const plan = await planWith({ arbitrator: oldJury });
    assert.equal(plan.steps[0].to, before.config.contracts.escrow);
    assert.match(plan.warnings.join(), /before the site was upgraded.*no review period/);
    assert.doesNotMatch((await planWith({ asset })).warnings.join(), /upgraded/);

    const { id, act } = await createAgreement(after, { arbitrator: oldJury });
    assert.equal(id, 2n);
    const held = await after.balanceOf(Seller);
    await act(Buyer, planRelease, { amount: parseEther("1") });
    assert.equal(await after.balanceOf(Seller), held + parseEther("1"));
  });

  test("no escrow, annex or forwarder can be a party", async () => {
    const { escrow, escrow2 } = after.config.contracts;
    const view = (functionName) => readContract(after.hall.client, { address: escrow2, abi: escrowAbi, functionName });
    for (const second of [escrow, escrow2, await view("annex"), await view("trustedForwarder")]) {
      await assert.rejects(createAgreement(after, { second }), { field: "second", message: /Guildhall's own/ });
    }
  });
});

for (const [where, chain] of Object.entries({ "a new deployment": fresh, "an upgraded one": after })) {
  test(`on ${where}, an arbitrator who is appointed to an old id finds it, and one who is replaced loses it`, async () => {
    const { id } = await createAgreement(chain);
    const jury = await formJury(chain);
    await crowd(chain, escrowAt(chain.config, id));
    const indexes = new Map();
    async function whoHasIt() {
      const having = [];
      for (const account of [Arbitrator, Owner, JURORS[2]]) {
        const found = await getAgreementsOf(chain.hall, { account, earlier: indexes.get(account) });
        indexes.set(account, found.index);
        if (idsIn(found).includes(id)) having.push(account);
      }
      return having;
    }

    assert.deepEqual(await whoHasIt(), [Arbitrator]);
    await appoint(chain, id, Owner);
    assert.deepEqual(await whoHasIt(), [Owner]);
    await appoint(chain, id, jury);
    assert.deepEqual(await whoHasIt(), [JURORS[2]]);
    await appoint(chain, id, Arbitrator);
    assert.deepEqual(await whoHasIt(), [Arbitrator]);
  });
}
