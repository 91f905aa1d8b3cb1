import assert from "node:assert/strict";
import { maxUint256, zeroAddress } from "viem";
import { DAY, deploy, enumOf, newAccounts, now, send } from "./chain.ts";

export const Status = enumOf("None Open Active Disputed Closed");
export const Reason = enumOf("None Cancelled Refunded Released Settled Completed Ruled Expired");
export const Role = enumOf("None First Second Arbitrator");

export const escrow = await deploy("Escrow", [0n]);
export const [first, second, arbitrator, stranger] = await newAccounts(4);

/** A wager of 600 against 400 that ends in 30 days, unless `changes` say otherwise. */
export const conditions = async (changes = {}) => ({
  ...{ first, second, arbitrator, asset: zeroAddress, firstStake: 600n, secondStake: 400n },
  ...{ deadline: (await now()) + 30 * DAY, payBy: 0, rulingDays: 14, feeBps: 0, paysSecondAtDeadline: false },
  ...changes,
});

export const PURCHASE = { firstStake: 1000n, secondStake: 0n };

export async function supply(token, account, amount) {
  await send(account, token, "mint", [account, amount]);
  await send(account, token, "approve", [escrow.address, maxUint256]);
}

/** An Open agreement that nobody has paid into. */
export async function openAgreement({ token = undefined, creator = undefined, ...changes } = {}) {
  const agreed = await conditions({ asset: token?.address ?? zeroAddress, ...changes });
  const created = await send(creator ?? agreed.arbitrator, escrow, "newAgreement", [agreed, "A wager", "", false]);
  const { id } = created.event("AgreementCreated");
  const read = () => escrow.read.getAgreement([id]);

  return {
    ...agreed,
    id,
    read,
    call: (from, name, ...args) => send(from, escrow, name, [id, ...args]),
    creditOf: (account) => escrow.read.creditOf([id, account]),
    async deposit(party) {
      const stake = party === agreed.first ? agreed.firstStake : agreed.secondStake;
      if (token) await supply(token, party, stake);
      return send(party, escrow, "deposit", [id, (await read()).digest], { value: token ? 0n : stake });
    },
    async isClosed(why) {
      const { status, reason, pot, credits } = await read();
      assert.deepEqual([status, reason, pot, credits], [Status.Closed, Reason[why], 0n, [0n, 0n, 0n]]);
    },
  };
}

export async function activeAgreement(changes = {}) {
  const agreement = await openAgreement(changes);
  if (agreement.firstStake > 0n) await agreement.deposit(agreement.first);
  if (agreement.secondStake > 0n) await agreement.deposit(agreement.second);
  return agreement;
}

export async function disputedAgreement(changes = {}) {
  const agreement = await activeAgreement(changes);
  const { deadline } = (await agreement.call(agreement.first, "dispute")).event("Disputed");
  return { ...agreement, deadline };
}

/** For `moves`: what each party and the arbitrator get, all of it out of the contract. */
export const payout = (toFirst, toSecond, fee = 0n) => [
  [first, toFirst],
  [second, toSecond],
  [arbitrator, fee],
  [escrow.address, -(toFirst + toSecond + fee)],
];
