import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress, zeroHash } from "viem";
import { DAY, failureOf, now, simulate, skipTo, writesOf } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  disputedAgreement,
  escrow,
  first,
  NEVER,
  openAgreement,
  PURCHASE,
  requestedJob,
  second,
  stranger,
} from "../support/escrow.ts";
import { newLink } from "../support/links.ts";

const ROLES = { first, second, arbitrator, stranger };
const OK = "goes through";

const CALLS = {
  deposit: (who, { digest }) => [[digest], who === "first" ? 600n : 400n],
  refund: () => [[]],
  cancel: () => [[]],
  release: () => [[1n]],
  offer: (_, { pot }) => [[pot, 0n, NEVER]],
  withdrawOffer: () => [[]],
  accept: () => [[700n, 300n]],
  dispute: () => [[]],
  submitEvidence: () => [["A receipt"]],
  complete: () => [[first]],
  rule: () => [[1n, 1n]],
  ruleAsPanel: () => [[1n, 1n, [stranger]]],
  expire: () => [[]],
  withdrawCredit: () => [[stranger]],
  depositWithReview: (who, { digest, reviewDays }) => [[digest, reviewDays], who === "first" ? 600n : 400n],
  topUp: (_, { digest }) => [[digest, 5n, ""], 5n],
  releaseOnce: (_, { digest }) => [[digest, 1n]],
  request: (_, { digest }) => [[digest, 1n, ""]],
  withdrawRequest: () => [[]],
  refuseRequest: () => [["Not as agreed"]],
  payRequest: () => [[]],
  proposeChange: () => [[NEVER, stranger, NEVER]],
  withdrawChange: () => [[]],
  acceptChange: () => [[NEVER, stranger]],
  extend: () => [[NEVER]],
  namePayee: () => [[stranger]],
  sendCredit: () => [[first]],
  answerRole: (_, { digest }) => [[digest, true]],
  ask: () => [[zeroAddress, "Why?"]],
  ruleWithReasons: () => [[1n, 1n, "Both are at fault"]],
};

// A row is the outcome for the first party, the second party, the arbitrator and a stranger.
const parties = (forFirst, forSecond = forFirst) => [forFirst, forSecond, "NotAParty", "NotAParty"];
const allThree = (outcome) => [outcome, outcome, outcome, "NotAParticipant"];
const anyone = (outcome) => Array(4).fill(outcome);
const buyer = (outcome) => [outcome, "NotTheBuyer", "NotTheBuyer", "NotTheBuyer"];
const seller = (outcome) => ["NotTheSeller", outcome, "NotTheSeller", "NotTheSeller"];
const judge = (outcome) => ["NotTheArbitrator", "NotTheArbitrator", outcome, "NotTheArbitrator"];
const alike = (names, row) => Object.fromEntries(names.split(" ").map((name) => [name, row]));
const rulings = (outcome) => alike("complete rule ruleAsPanel ruleWithReasons", judge(outcome));
const deposits = (...outcomes) => alike("deposit depositWithReview", parties(...outcomes));
const releases = (outcome) => alike("release releaseOnce", parties(outcome));

const CLOSED = {
  ...deposits("WrongStatus"),
  refund: parties("WrongStatus"),
  cancel: allThree("WrongStatus"),
  ...releases("WrongStatus"),
  offer: parties("WrongStatus"),
  withdrawOffer: parties("NoOffer"),
  accept: parties("NoOffer"),
  dispute: parties("WrongStatus"),
  submitEvidence: allThree("WrongStatus"),
  ...rulings("WrongStatus"),
  expire: anyone("WrongStatus"),
  withdrawCredit: anyone("NoCredit"),
  topUp: buyer("WrongStatus"),
  request: seller("WrongStatus"),
  withdrawRequest: seller("NoRequest"),
  refuseRequest: buyer("NoRequest"),
  payRequest: anyone("NoRequest"),
  proposeChange: parties("WrongStatus"),
  withdrawChange: parties("NoChangeProposed"),
  acceptChange: parties("NoChangeProposed"),
  extend: parties("WrongStatus"),
  namePayee: allThree("WrongStatus"),
  sendCredit: anyone("NoCredit"),
  answerRole: judge("WrongStatus"),
  ask: judge("WrongStatus"),
};
const LIVE = {
  ...CLOSED,
  ...alike("submitEvidence namePayee", allThree(OK)),
  ...alike("answerRole ask", judge(OK)),
  expire: anyone("DeadlineNotPassed"),
  proposeChange: parties(OK),
};
const OPEN = { ...LIVE, ...deposits(OK), refund: parties("NothingToRefund"), cancel: allThree(OK) };
const DISPUTED = { ...LIVE, ...releases(OK), offer: parties(OK), ...rulings(OK), extend: parties("ConsentNeeded") };
const ACTIVE = {
  ...DISPUTED,
  refund: parties("StakesLocked"),
  dispute: parties(OK),
  topUp: buyer(OK),
  request: seller(OK),
};
const OFFERED = { withdrawOffer: parties(OK, "NoOffer"), accept: parties("NoOffer", OK) };
const PROPOSED = { withdrawChange: parties(OK), acceptChange: parties("NoChangeProposed", OK) };
const FIRST_PAID = { ...OPEN, ...deposits("AlreadyDeposited", OK), refund: parties(OK, "NothingToRefund") };
const LAPSED = { dispute: parties("DeadlinePassed"), topUp: buyer("DeadlinePassed"), expire: anyone(OK) };
const TOO_LATE_TO_ASK = { request: seller("DeadlinePassed") };
const DISPUTED_PURCHASE = { ...DISPUTED, extend: parties(OK, "ConsentNeeded") };
const BOUGHT = { ...ACTIVE, ...rulings("DisputeNeeded"), extend: parties(OK, "ConsentNeeded") };
const REQUESTED = {
  ...BOUGHT,
  withdrawRequest: seller(OK),
  refuseRequest: buyer(OK),
  payRequest: anyone("RequestNotDue"),
};
const DUE = {
  ...REQUESTED,
  ...alike("dispute offer", parties("RequestDue")),
  request: seller("RequestDue"),
  refuseRequest: buyer("RequestDue"),
  payRequest: anyone(OK),
};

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
const offers = does(first, "offer", 700n, 300n, NEVER);
const proposes = does(first, "proposeChange", NEVER, stranger, NEVER);
const fallsDue = (deal) => skipTo(deal.dueAt);
const requestedLate = async () => requestedJob(400n, { deadline: (await now()) + DAY });
const undated = () => activeAgreement({ deadline: 0 });

const STATES = {
  "Open and unpaid": [openAgreement, OPEN],
  "Open with the first stake in": [after(openAgreement, pays(first)), FIRST_PAID],
  "Open with the second stake in": [
    after(openAgreement, pays(second)),
    { ...OPEN, ...deposits(OK, "AlreadyDeposited"), refund: parties("NothingToRefund", OK) },
  ],
  "Open, as a purchase": [() => openAgreement({ secondStake: 0n }), { ...OPEN, ...deposits(OK, "NoStakeToPay") }],
  "Open with no deadline": [() => openAgreement({ deadline: 0 }), { ...OPEN, expire: anyone("NoDeadline") }],
  "Open past its pay-by time": [
    after(
      async () => openAgreement({ payBy: (await now()) + DAY }),
      pays(first),
      (deal) => skipTo(deal.payBy),
    ),
    { ...FIRST_PAID, ...deposits("PayByPassed") },
  ],
  "Open past its deadline": [
    after(openAgreement, pays(first), lapse),
    { ...FIRST_PAID, ...deposits("DeadlinePassed"), expire: anyone(OK) },
  ],
  "Open with a review period": [
    () => openAgreement({ secondStake: 0n, reviewDays: 14 }),
    { ...OPEN, deposit: parties("ReviewNotAccepted"), depositWithReview: parties(OK, "NoStakeToPay") },
  ],
  "Open with a proposed change": [after(openAgreement, proposes), { ...OPEN, ...PROPOSED }],
  Active: [activeAgreement, ACTIVE],
  "Active with an offer": [after(activeAgreement, offers), { ...ACTIVE, ...OFFERED }],
  "Active, as a purchase": [() => activeAgreement(PURCHASE), BOUGHT],
  "Active with no deadline": [
    undated,
    { ...ACTIVE, refund: parties(OK), expire: anyone("NoDeadline"), extend: parties("NoDeadline") },
  ],
  "Active past its deadline": [
    after(activeAgreement, lapse),
    { ...ACTIVE, ...LAPSED, ...TOO_LATE_TO_ASK, ...rulings("DeadlinePassed") },
  ],
  "Active with a proposed change": [after(activeAgreement, proposes), { ...ACTIVE, ...PROPOSED }],
  "Active with a change that was proposed while Open": [
    after(openAgreement, proposes, pays(first), pays(second)),
    ACTIVE,
  ],
  "Active, and its deadline pays the seller": [
    () => activeAgreement({ ...PURCHASE, paysSecondAtDeadline: true }),
    { ...BOUGHT, extend: parties("ConsentNeeded", OK) },
  ],
  "Active with only the second party's stake": [
    () => activeAgreement({ firstStake: 0n }),
    {
      ...BOUGHT,
      extend: parties("ConsentNeeded", OK),
      topUp: buyer("NoStakeToPay"),
      request: seller("InvalidRequest"),
    },
  ],
  "Active with a request and no review period": [() => requestedJob(400n, { reviewDays: 0 }), REQUESTED],
  "Active with a request under review": [requestedJob, REQUESTED],
  "Active with a request under review and an offer": [after(requestedJob, offers), { ...REQUESTED, ...OFFERED }],
  "Active with a request that is due": [after(requestedJob, offers, fallsDue), DUE],
  "Active, held open by a request": [after(requestedLate, lapse), { ...REQUESTED, ...TOO_LATE_TO_ASK }],
  "Active, held open by a refusal": [
    after(requestedLate, lapse, does(first, "refuseRequest", "Not as agreed")),
    { ...BOUGHT, ...TOO_LATE_TO_ASK },
  ],
  "Active past its deadline, with a request that is due": [
    after(requestedLate, fallsDue),
    { ...DUE, ...LAPSED, ...TOO_LATE_TO_ASK },
  ],
  Disputed: [disputedAgreement, DISPUTED],
  "Disputed with an offer": [after(disputedAgreement, offers), { ...DISPUTED, ...OFFERED }],
  "Disputed, as a purchase": [() => disputedAgreement(PURCHASE), DISPUTED_PURCHASE],
  "Disputed with a proposed change": [after(disputedAgreement, proposes), { ...DISPUTED, ...PROPOSED }],
  "Disputed after a request and a proposed change": [
    after(requestedJob, proposes, does(first, "dispute"), fallsDue),
    DISPUTED_PURCHASE,
  ],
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
  "Paid by silence": [after(() => requestedJob(1000n), proposes, fallsDue, does(stranger, "payRequest")), CLOSED],
  "Settled with a request that would be due": [
    after(requestedJob, offers, does(second, "accept", 700n, 300n), fallsDue),
    CLOSED,
  ],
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
    it(state, async () => {
      const { agreement, reviewDays } = await (await start()).details();
      assert.deepEqual(await outcomes({ ...agreement, reviewDays }), expected);
    });
  }

  it("unknown", async () => {
    const expected = Object.fromEntries(Object.keys(CALLS).map((name) => [name, anyone("UnknownAgreement")]));
    assert.deepEqual(await outcomes({ id: 0n, digest: zeroHash, pot: 0n, reviewDays: 0 }), expected);
  });
});

// A link has no buyer: the first party stands for whoever pays it. What anyone but its seller withdraws, or anyone but
// its arbitrator answers, is filed apart from it and changes nothing.
const LINK_CALLS = {
  payLink: (link) => [link.payment, link.price],
  withdrawLink: (link) => [[link.hash, arbitrator]],
  answerLink: (link) => [[link.hash, link.seller, true]],
};
const spent = (why) => ({ payLink: anyone(why), withdrawLink: [OK, why, OK, OK], answerLink: [OK, OK, why, OK] });
const UNPAID = { ...spent(OK), payLink: [OK, "RolesNotDistinct", "RolesNotDistinct", OK] };

describe("Escrow: every call, by every role, when a pay link is", () => {
  for (const [state, step, expected] of [
    ["unpaid", () => {}, UNPAID],
    ["declined by its arbitrator", (link) => link.answer(false), UNPAID],
    ["expired", (link) => skipTo(link.expiry), { ...UNPAID, payLink: anyone("LinkExpired") }],
    ["paid", (link) => link.pay(), spent("LinkAlreadyPaid")],
    ["withdrawn", (link) => link.withdraw(), spent("LinkWasWithdrawn")],
  ]) {
    it(state, async () => {
      const link = await newLink();
      await step(link);
      const table = {};
      for (const [name, argumentsFor] of Object.entries(LINK_CALLS)) {
        table[name] = [];
        for (const from of [first, link.seller, arbitrator, stranger]) {
          const [error = OK] = await failureOf(simulate(from, escrow, name, ...argumentsFor(link)));
          table[name].push(error);
        }
      }
      assert.deepEqual(table, expected);
    });
  }
});

describe("Escrow's tables", () => {
  it("leave out no call but the two that create an agreement", () =>
    assert.deepEqual(
      writesOf(escrow),
      ["newAgreement", "newAgreementWithReview", ...Object.keys(CALLS), ...Object.keys(LINK_CALLS)].sort(),
    ));
});
