import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroHash } from "viem";
import { DAY, failureOf, now, simulate, skipTo, writesOf } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  disputedAgreement,
  escrow,
  first,
  openAgreement,
  PURCHASE,
  second,
  stranger,
} from "../support/escrow.ts";

const ROLES = { first, second, arbitrator, stranger };
const OK = "goes through";

const CALLS = {
  deposit: (who, { digest }) => [[digest], who === "first" ? 600n : 400n],
  refund: () => [[]],
  cancel: () => [[]],
  release: () => [[1n]],
  offer: (_, { pot }) => [[pot, 0n, 4e9]],
  withdrawOffer: () => [[]],
  accept: () => [[700n, 300n]],
  dispute: () => [[]],
  submitEvidence: () => [["A receipt"]],
  complete: () => [[first]],
  rule: () => [[1n, 1n]],
  ruleAsPanel: () => [[1n, 1n, [stranger]]],
  expire: () => [[]],
  withdrawCredit: () => [[stranger]],
};

// A row is the outcome for the first party, the second party, the arbitrator and a stranger.
const parties = (forFirst, forSecond = forFirst) => [forFirst, forSecond, "NotAParty", "NotAParty"];
const allThree = (outcome) => [outcome, outcome, outcome, "NotAParticipant"];
const anyone = (outcome) => Array(4).fill(outcome);
function rulings(outcome) {
  const row = ["NotTheArbitrator", "NotTheArbitrator", outcome, "NotTheArbitrator"];
  return { complete: row, rule: row, ruleAsPanel: row };
}

const CLOSED = {
  deposit: parties("WrongStatus"),
  refund: parties("WrongStatus"),
  cancel: allThree("WrongStatus"),
  release: parties("WrongStatus"),
  offer: parties("WrongStatus"),
  withdrawOffer: parties("NoOffer"),
  accept: parties("NoOffer"),
  dispute: parties("WrongStatus"),
  submitEvidence: allThree("WrongStatus"),
  ...rulings("WrongStatus"),
  expire: anyone("WrongStatus"),
  withdrawCredit: anyone("NoCredit"),
};
const LIVE = { ...CLOSED, submitEvidence: allThree(OK), expire: anyone("DeadlineNotPassed") };
const OPEN = { ...LIVE, deposit: parties(OK), refund: parties("NothingToRefund"), cancel: allThree(OK) };
const DISPUTED = { ...LIVE, release: parties(OK), offer: parties(OK), ...rulings(OK) };
const ACTIVE = { ...DISPUTED, refund: parties("StakesLocked"), dispute: parties(OK) };
const OFFERED = { withdrawOffer: parties(OK, "NoOffer"), accept: parties("NoOffer", OK) };
const FIRST_PAID = { ...OPEN, deposit: parties("AlreadyDeposited", OK), refund: parties(OK, "NothingToRefund") };

const after =
  (start, ...steps) =>
  async () => {
    const deal = await start();
    for (const step of steps) await step(deal);
    return deal;
  };
const does =
  (...call) =>
  (deal) =>
    deal.call(...call);
const pays = (party) => (deal) => deal.deposit(party);
const lapse = (deal) => skipTo(deal.deadline);
const offers = does(first, "offer", 700n, 300n, 4e9);
const undated = () => activeAgreement({ deadline: 0 });

const STATES = {
  "Open and unpaid": [openAgreement, OPEN],
  "Open with the first stake in": [after(openAgreement, pays(first)), FIRST_PAID],
  "Open with the second stake in": [
    after(openAgreement, pays(second)),
    { ...OPEN, deposit: parties(OK, "AlreadyDeposited"), refund: parties("NothingToRefund", OK) },
  ],
  "Open, as a purchase": [() => openAgreement({ secondStake: 0n }), { ...OPEN, deposit: parties(OK, "NoStakeToPay") }],
  "Open with no deadline": [() => openAgreement({ deadline: 0 }), { ...OPEN, expire: anyone("NoDeadline") }],
  "Open past its pay-by time": [
    after(
      async () => openAgreement({ payBy: (await now()) + DAY }),
      pays(first),
      (deal) => skipTo(deal.payBy),
    ),
    { ...FIRST_PAID, deposit: parties("PayByPassed") },
  ],
  "Open past its deadline": [
    after(openAgreement, pays(first), lapse),
    { ...FIRST_PAID, deposit: parties("DeadlinePassed"), expire: anyone(OK) },
  ],
  Active: [activeAgreement, ACTIVE],
  "Active with an offer": [after(activeAgreement, offers), { ...ACTIVE, ...OFFERED }],
  "Active, as a purchase": [() => activeAgreement(PURCHASE), { ...ACTIVE, ...rulings("DisputeNeeded") }],
  "Active with no deadline": [undated, { ...ACTIVE, refund: parties(OK), expire: anyone("NoDeadline") }],
  "Active past its deadline": [
    after(activeAgreement, lapse),
    { ...ACTIVE, dispute: parties("DeadlinePassed"), ...rulings("DeadlinePassed"), expire: anyone(OK) },
  ],
  Disputed: [disputedAgreement, DISPUTED],
  "Disputed with an offer": [after(disputedAgreement, offers), { ...DISPUTED, ...OFFERED }],
  "Disputed, as a purchase": [() => disputedAgreement(PURCHASE), DISPUTED],
  "Disputed past its deadline": [
    after(disputedAgreement, lapse),
    { ...DISPUTED, ...rulings("DeadlinePassed"), expire: anyone(OK) },
  ],
  Cancelled: [after(openAgreement, pays(first), does(first, "cancel")), CLOSED],
  Refunded: [after(undated, offers, does(first, "refund")), CLOSED],
  Released: [after(activeAgreement, offers, does(first, "release", 1000n)), CLOSED],
  Settled: [after(activeAgreement, offers, does(second, "accept", 700n, 300n)), CLOSED],
  Completed: [after(activeAgreement, offers, does(arbitrator, "complete", first)), CLOSED],
  Ruled: [after(disputedAgreement, offers, does(arbitrator, "rule", 1n, 1n)), CLOSED],
  Expired: [after(activeAgreement, offers, lapse, does(stranger, "expire")), CLOSED],
};

async function outcomes(agreement) {
  const table = {};
  for (const [name, argumentsFor] of Object.entries(CALLS)) {
    table[name] = [];
    for (const [who, from] of Object.entries(ROLES)) {
      const [args, value] = argumentsFor(who, agreement);
      const [error = OK] = await failureOf(simulate(from, escrow, name, [agreement.id, ...args], value));
      table[name].push(error);
    }
  }
  return table;
}

describe("Escrow: every call, by every role, when the agreement is", () => {
  for (const [state, [start, expected]] of Object.entries(STATES)) {
    it(state, async () => assert.deepEqual(await outcomes(await (await start()).read()), expected));
  }

  it("unknown", async () => {
    const expected = Object.fromEntries(Object.keys(CALLS).map((name) => [name, anyone("UnknownAgreement")]));
    assert.deepEqual(await outcomes({ id: 0n, digest: zeroHash, pot: 0n }), expected);
  });

  it("(the table leaves out no call)", () =>
    assert.deepEqual(writesOf(escrow), ["newAgreement", ...Object.keys(CALLS)].sort()));
});
