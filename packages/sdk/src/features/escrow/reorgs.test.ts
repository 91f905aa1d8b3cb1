// A node undoes a creation while a payment that was planned for it is on its way.
import assert from "node:assert/strict";
import { test } from "node:test";
import { numberToHex } from "viem";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, JURORS } from "../../../test/escrow.ts";
import { DEMO_ACCOUNTS, newBankAddress, planNewBank } from "../../index.ts";
import { newJuryAddress, planNewJury } from "../jury/index.ts";
import { planDeposit } from "./index.ts";

const chain = await useChain();
const { hall } = chain;
const { Arbitrator, Buyer, Seller, Owner, Chair } = DEMO_ACCOUNTS;

/** Sends a plan's call as a wallet that had already signed it would, with none of the SDK's checks. */
function sendUnchecked({ account, steps: [{ to, data, value }] }) {
  const call = { from: account, to, data, value: numberToHex(value), gas: numberToHex(1_000_000) };
  return chain.rpc("eth_sendTransaction", call).catch(() => undefined);
}

for (const [what, changes, isPaid] of [
  ["another arbitrator", { arbitrator: Owner }, false],
  ["another title", { title: "Another purchase" }, false],
  ["other terms", { terms: "No refunds" }, false],
  ["another review period", { reviewDays: 3 }, false],
  ["the same agreement", {}, true],
]) {
  test(`a deposit ${isPaid ? "is taken" : "is refused"} if a reorg puts ${what} under its id`, async () => {
    const agreed = { terms: "Two drafts", deadline: (await chain.now()) + 1_000_000 };
    const undo = await chain.snapshot();
    const seen = await (await createAgreement(chain, agreed, Seller)).read();
    const plan = await planDeposit(hall, { account: Buyer, agreement: seen });
    await undo();
    const swapped = await createAgreement(chain, { ...agreed, ...changes }, Seller);
    assert.equal(swapped.id, seen.id);

    if (!isPaid) await assert.rejects(chain.send(plan), { code: "AgreementChanged" });
    await sendUnchecked(plan);
    assert.equal((await swapped.read()).pot, isPaid ? seen.firstStake : 0n);
  });
}

for (const [what, plan, addressOf, own, other] of [
  ["jury", planNewJury, newJuryAddress, { members: JURORS }, { members: JURORS.with(0, Chair) }],
  ["bank", planNewBank, newBankAddress, { owner: Owner }, { owner: Chair }],
]) {
  test(`a reorg gives a ${what}'s address to nobody else, and to the same one when it is mined again`, async () => {
    const create = async (account, settings) =>
      addressOf(hall, await chain.send(plan(hall, { account, name: "Ours", ...settings })));
    const undo = await chain.snapshot();
    const address = await create(Arbitrator, own);
    await undo();

    await create(Seller, own);
    await create(Arbitrator, other);
    assert.equal(await chain.rpc("eth_getCode", address, "latest"), "0x");
    assert.equal(await create(Arbitrator, own), address);
  });
}
