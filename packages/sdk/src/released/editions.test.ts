// The released calls, on money that was paid in before an upgrade.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { parseEther as ether } from "viem";
import { useChain } from "../../test/chain.ts";
import { firstEdition, upgraded } from "../../test/editions.ts";
import { createAgreement, formJury, JURORS, purchase } from "../../test/escrow.ts";
import * as sdk from "../index.ts";

const { Arbitrator, Buyer, Seller } = sdk.DEMO_ACCOUNTS;

const before = await firstEdition(await useChain());
const [dollar] = before.config.tokens;
await sdk.drawFromFaucet(before.hall, Buyer);
const funded = await createAgreement(before);
const unpaid = await createAgreement(before, { asset: dollar, firstStake: 5_000_000n }, Seller);
const jury = await formJury(before);
const disputed = await createAgreement(before, { arbitrator: jury });
await disputed.act(Buyer, sdk.planDispute);
const [{ address: bank }] = await sdk.listBanks(before.hall);
await before.send(sdk.planBankDeposit(before.hall, Buyer, bank, ether("2")));
const after = await upgraded(before);

for (const [whose, chain, newId] of [
  ["the new guildhall.json", after, 1_000_000_001n],
  ["its old guildhall.json", before, 4n],
]) {
  describe(`a program with ${whose}`, () => {
    const { hall, send } = chain;
    const read = ({ id }) => sdk.getAgreement(hall, id);

    async function gainOf(account, act, asset = undefined) {
      const held = await chain.balanceOf(account, asset);
      await act();
      return (await chain.balanceOf(account, asset)) - held;
    }

    async function decide(id) {
      const { ballotId } = await read({ id });
      for (const juror of JURORS.slice(0, 2)) {
        await send(sdk.planVote(hall, juror, await sdk.getBallot(hall, ballotId), [2]));
      }
    }

    test("reads an old agreement's words, and releases it", async () => {
      assert.equal((await sdk.getAgreementRecord(hall, await read(funded))).original.title, "A purchase");
      const release = async () => send(sdk.planRelease(hall, Buyer, await read(funded), ether("1")));
      assert.equal(await gainOf(Seller, release), ether("1"));
    });

    test("pays tokens into an old agreement, which its arbitrator then rules on", async () => {
      await send(sdk.planDeposit(hall, Buyer, await read(unpaid)));
      await send(sdk.planDispute(hall, Buyer, await read(unpaid)));
      const rule = async () => send(sdk.planRuling(hall, Arbitrator, await read(unpaid), { first: 2n, second: 3n }));
      assert.equal(await gainOf(Seller, rule, await sdk.getAsset(hall, dollar.address)), 3_000_000n);
    });

    test("has an old jury decide its case, and a new one", async () => {
      assert.equal((await sdk.getAgreementsOf(hall, JURORS[0])).agreements[0].id, disputed.id);
      assert.equal(await gainOf(Seller, () => decide(disputed.id)), ether("1"));

      const next = await createAgreement(chain, { arbitrator: jury });
      await send(sdk.planDispute(hall, Buyer, await read(next)));
      assert.equal(await gainOf(Seller, () => decide(next.id)), ether("1"));
    });

    test("empties an old bank", async () => {
      await send(sdk.planBankWithdrawal(hall, Buyer, bank, { amount: ether("2") }));
      assert.equal(await chain.balanceOf(bank), 0n);
    });

    test("creates an agreement, which the upgraded site lists", async () => {
      const receipt = await send(sdk.planNewAgreement(hall, Buyer, await purchase(chain, { payNow: true })));
      assert.equal(sdk.newAgreementId(hall, receipt), newId);
      assert.equal((await sdk.listAgreements(after.hall)).agreements[0].id, newId);
    });
  });
}
