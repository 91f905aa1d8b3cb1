import assert from "node:assert/strict";
import { maxUint256, zeroAddress } from "viem";
import { DAY, deploy, enumOf, newAccounts, now, send } from "./chain.ts";

export const Status = enumOf("None Open Active Disputed Closed");
export const Reason = enumOf("None Cancelled Refunded Released Settled Completed Ruled Expired");
export const Role = enumOf("None First Second Arbitrator");
export const Answer = enumOf("None Accepted Declined");

export const escrow = await deploy("Escrow", [0n]);
export const [first, second, arbitrator, stranger] = await newAccounts(4);

/** A wager of 600 against 400 that ends in 30 days, unless `changes` say otherwise. */
export const conditions = async (changes = {}) => ({
  ...{ first, second, arbitrator, asset: zeroAddress, firstStake: 600n, secondStake: 400n },
  ...{ deadline: (await now()) + 30 * DAY, payBy: 0, rulingDays: 14, feeBps: 0, paysSecondAtDeadline: false },
  ...changes,
});

export const PURCHASE = { firstStake: 1000n, secondStake: 0n };
export const JOB = { ...PURCHASE, reviewDays: 14 };
/** A time that no test reaches. */
export const NEVER = 4e9;

export async function supply(token, account, amount) {
  await send(account, token, "mint", [account, amount]);
  await send(account, token, "approve", [escrow.address, maxUint256]);
}

/** Ways to act on an agreement. */
export function agreementAt(id, agreed, token = undefined) {
  const read = () => escrow.read.getAgreement([id]);
  const digest = async () => (await read()).digest;
  const call = (from, name, ...args) => send(from, escrow, name, [id, ...args]);
  async function payIn(from, name, amount, ...args) {
    if (token) await supply(token, from, amount);
    return send(from, escrow, name, [id, await digest(), ...args], { value: token ? 0n : amount });
  }

  return {
    ...agreed,
    id,
    read,
    digest,
    call,
    details: async () => (await escrow.read.getDetails([[id]]))[0],
    creditOf: (account) => escrow.read.creditOf([id, account]),
    deposit(party) {
      const stake = party === agreed.first ? agreed.firstStake : agreed.secondStake;
      return agreed.reviewDays
        ? payIn(party, "depositWithReview", stake, agreed.reviewDays)
        : payIn(party, "deposit", stake);
    },
    topUp: (amount, note = "") => payIn(agreed.first, "topUp", amount, amount, note),
    request: async (amount, note = "") => call(agreed.second, "request", await digest(), amount, note),
    /** The first party proposes, and the second accepts. */
    async change({ deadline = 0, arbitrator = zeroAddress }) {
      await call(agreed.first, "proposeChange", deadline, arbitrator, NEVER);
      return call(agreed.second, "acceptChange", deadline, arbitrator);
    },
    async isClosed(why) {
      const { status, reason, pot, credits } = await read();
      assert.deepEqual([status, reason, pot, credits], [Status.Closed, Reason[why], 0n, [0n, 0n, 0n]]);
    },
  };
}

/** An Open agreement that nobody has paid into. */
export async function openAgreement(settings = {}) {
  const { token, creator, title = "A wager", terms = "", ...changes } = settings;
  const agreed = await conditions({ asset: token?.address ?? zeroAddress, ...changes });
  const from = creator ?? agreed.arbitrator;
  const created = agreed.reviewDays
    ? await send(from, escrow, "newAgreementWithReview", [agreed, agreed.reviewDays, title, terms, false])
    : await send(from, escrow, "newAgreement", [agreed, title, terms, false]);
  return agreementAt(created.event("AgreementCreated").id, agreed, token);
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

/** A job of 1,000 whose seller has asked for `amount`. */
export async function requestedJob(amount = 400n, changes = {}) {
  const agreement = await activeAgreement({ ...JOB, ...changes });
  const { dueAt } = (await agreement.request(amount)).event("Requested");
  return { ...agreement, dueAt };
}

/** For `moves`: what each party and the arbitrator get, all of it out of the contract. */
export const payout = (toFirst, toSecond, fee = 0n) => [
  [first, toFirst],
  [second, toSecond],
  [arbitrator, fee],
  [escrow.address, -(toFirst + toSecond + fee)],
];
