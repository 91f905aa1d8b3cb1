// Every plan and read of agreements and juries is called in one way, and the forms of 0.1.0 give the same.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, formJury, JURORS, purchase } from "../../../test/escrow.ts";
import { linkInput, signLink } from "../../../test/payLinks.ts";
import * as sdk from "../../index.ts";
import * as ballots from "../ballots/index.ts";
import * as juries from "../jury/index.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { hall } = chain;
const { Arbitrator, Buyer, Seller, Owner } = sdk.DEMO_ACCOUNTS;
const current = { ...escrow, ...juries };
const released = { ...sdk };

const panel = await formJury(chain);
const jury = await juries.getJury(hall, { address: panel });

async function after(changes, act, by) {
  const deal = await createAgreement(chain, { firstStake: 100n, ...changes }, by);
  await act?.(deal);
  return deal.read();
}
const firstStepOnly = (hall, input) =>
  escrow.planDispute(hall, input).then((plan) => ({ ...plan, steps: plan.steps.slice(0, 1) }));
const half = { toFirst: 50n, toSecond: 50n };

const overdue = await after({ deadline: (await chain.now()) + sdk.HOUR });
const due = await after({ reviewDays: 3 }, (deal) => deal.act(Seller, escrow.planRequestPayment));
const settleable = await after({ arbitrator: panel, rulingDays: 3 }, async (deal) => {
  await deal.act(Seller, escrow.planDispute);
  const { ballotId } = await deal.read();
  for (const [place, account] of JURORS.slice(0, 2).entries()) {
    await chain.send(ballots.planVote(hall, { account, ballot: ballotId, choices: [place + 1] }));
  }
});
await chain.skipTime(3 * sdk.DAY);
const open = await after({}, undefined, Seller);
const unlocked = await after({ deadline: null });
const offered = await after({}, (deal) => deal.act(Seller, escrow.planOffer, half));
const disputed = await after({}, (deal) => deal.act(Seller, escrow.planDispute));
const unopened = await after({ arbitrator: panel }, (deal) => deal.act(Seller, firstStepOnly));
const credited = await after({ second: Owner }, async (deal) => {
  await chain.rpc("hardhat_setCode", Owner, "0x5f5ffd");
  await deal.act(Buyer, escrow.planRelease, { amount: 1n });
});
const requested = await after({ reviewDays: 3 }, async (deal) => {
  await deal.act(Seller, escrow.planRequestPayment);
  await deal.act(Seller, escrow.planProposeChange, { arbitrator: Owner });
});
const action = await escrow.signAction(hall, {
  wallet: sdk.localWallet(chain.config, Seller),
  plan: await escrow.planDispute(hall, { account: Seller, agreement: offered }),
});
const disputing = await escrow.planDispute(hall, { account: Seller, agreement: offered });
const handed = { account: Seller, step: disputing.steps[0], action, since: 1, lateFrom: 2, expiry: action.expiry };
const link = await signLink(chain);
const later = (await chain.now()) + 30 * sdk.DAY;
const offer = { ...half, expiry: (await chain.now()) + sdk.DAY };
const shares = { first: 1n, second: 2n };
const newAgreement = await purchase(chain);
const newJury = { name: "Panel", members: JURORS };

/** Each function's input, and the list that 0.1.0 took after the hall. Without one, it is the input's values. */
const CALLS = {
  planNewAgreement: [{ account: Buyer, ...newAgreement }, [Buyer, newAgreement]],
  planDeposit: [{ account: Buyer, agreement: open }],
  planCancelAgreement: [{ account: Buyer, agreement: open }],
  planRefund: [{ account: Buyer, agreement: unlocked }],
  planExpire: [{ account: Owner, agreement: overdue }],
  planRelease: [{ account: Buyer, agreement: offered, amount: 5n, purpose: "Sketch" }],
  planConcede: [{ account: Buyer, agreement: offered }],
  planOffer: [{ account: Buyer, agreement: offered, ...offer }, [Buyer, offered, offer]],
  planWithdrawOffer: [{ account: Seller, agreement: offered }],
  planAcceptOffer: [{ account: Buyer, agreement: offered }],
  planDispute: [{ account: Buyer, agreement: offered }],
  planOpenCase: [{ account: Owner, agreement: unopened }],
  planSubmitEvidence: [{ account: Buyer, agreement: disputed, text: "Late" }, [Buyer, disputed, { text: "Late" }]],
  planRuling: [{ account: Arbitrator, agreement: disputed, shares }],
  planRulingAt: [{ account: Arbitrator, agreement: disputed, percentToSecond: 30 }],
  planComplete: [{ account: Arbitrator, agreement: disputed, winner: Seller }],
  planWithdrawCredit: [{ account: Owner, agreement: credited, to: Seller }],
  planRequestPayment: [{ account: Seller, agreement: offered, amount: 5n, text: "Done", files: [] }],
  planWithdrawRequest: [{ account: Seller, agreement: requested }],
  planAskForChanges: [{ account: Buyer, agreement: requested, text: "Darker" }],
  planPayRequest: [{ account: Owner, agreement: due }],
  planProposeChange: [{ account: Buyer, agreement: offered, deadline: later, arbitrator: Owner, expiry: offer.expiry }],
  planAcceptChange: [{ account: Buyer, agreement: requested }],
  planWithdrawChange: [{ account: Buyer, agreement: requested }],
  planExtend: [{ account: Buyer, agreement: offered, deadline: later }],
  planMoveDeadline: [{ account: Seller, agreement: offered, deadline: later }],
  planTopUp: [{ account: Buyer, agreement: offered, amount: 5n, milestones: [], text: "More" }],
  planNamePayee: [{ account: Buyer, agreement: offered, payee: JURORS[0] }],
  planSendCredit: [{ account: Buyer, agreement: credited, owner: Owner }],
  planAnswerRole: [{ account: Arbitrator, agreement: offered, accepts: false }],
  planAskQuestion: [{ account: Arbitrator, agreement: disputed, text: "When?" }],
  planSendAction: [{ account: Buyer, action }],
  planRevokeAction: [{ account: Seller, action }],
  getErrand: [{ request: action, now: await chain.now() }],
  getFreeOffer: [{ plan: disputing, step: 0 }],
  planSendYourself: [{ handed }],
  planSetUpWallet: [{ account: Seller }],
  planNewPayLink: [await linkInput(chain)],
  planPayLink: [{ account: Buyer, link }],
  planWithdrawLink: [{ account: Seller, link }],
  planAnswerLink: [{ account: Arbitrator, link, accepts: true }],
  getInvoice: [{ link }],
  planSettleCase: [{ account: Seller, agreement: settleable }],
  planAskAsJuror: [{ account: JURORS[0], agreement: settleable, text: "When?" }],
  planAnswerSeat: [{ account: JURORS[0], jury, serves: true }],
  planNameSeatPayee: [{ account: JURORS[0], jury, payee: Owner }],
  getCase: [{ jury, agreement: settleable }],
  getCaseVotes: [{ ballot: settleable.ballotId, jurors: JURORS }],
  getSeats: [{ jury }],
  planNewJury: [{ account: Owner, ...newJury }, [Owner, newJury]],
  getAgreement: [{ id: open.id }],
  getAgreementRecord: [{ agreement: offered }],
  getAgreementTimeline: [{ agreement: offered }, [offered.id]],
  getAgreementPayments: [{ agreement: credited }],
  getBooks: [{ account: Buyer, from: "2020-01-01", to: "2100-01-01", timeZone: "Asia/Tokyo" }],
  getAgreementsOf: [{ account: Seller }],
  listAgreements: [{ status: "Active", before: 4n, limit: 2 }, [{ status: "Active", before: 4n, limit: 2 }]],
  getJury: [{ address: panel }],
  getJuryName: [{ jury }],
};

test("the table holds every plan and read that takes an input", () => {
  const others = ["listJuries"];
  const names = Object.keys(current).filter((name) => /^(plan|get|list)[A-Z]/.test(name) && !others.includes(name));
  assert.deepEqual(names.sort(), Object.keys(CALLS).sort());
});

for (const [name, [input, list = Object.values(input)]] of Object.entries(CALLS)) {
  test(`${name} names a bad argument, takes an id for a record, and keeps its released form`, async () => {
    const call = current[name];
    await assert.rejects(call(undefined, input), { code: "InvalidInput", message: /must be a hall/ });
    await assert.rejects(call(hall, 7), { code: "InvalidInput", message: /object of named values/ });
    for (const field of Object.keys(input)) {
      const wrong = typeof input[field] === "boolean" ? 1 : true;
      await assert.rejects(call(hall, { ...input, [field]: wrong }), { name: "GuildhallError", field });
    }

    const result = await call(hall, input);
    if (input.agreement) assert.deepEqual(await call(hall, { ...input, agreement: input.agreement.id }), result);
    if (input.jury) assert.deepEqual(await call(hall, { ...input, jury: input.jury.address }), result);
    if (name in released) assert.deepEqual(await released[name](hall, ...list), result);
  });
}

test("the step in view is the one that each account came for", async () => {
  const now = await chain.now();
  const EXPECTED = [
    [open, undefined, "deposit"],
    [open, Buyer, "deposit"],
    [open, Seller, undefined],
    [unlocked, undefined, undefined],
    [unlocked, Buyer, "release"],
    [offered, Buyer, "accept"],
    [offered, Seller, undefined],
    [disputed, Buyer, undefined],
    [disputed, Arbitrator, "rule"],
    [unopened, JURORS[0], "openCase"],
    [{ ...unopened, ballotId: 1n }, JURORS[0], "vote"],
    [overdue, Buyer, "expire"],
    [overdue, Seller, undefined],
    [credited, Owner, "withdrawCredit"],
  ];
  assert.deepEqual(
    EXPECTED.map(([agreement, account]) => escrow.mainStepIn(agreement, account, now)),
    EXPECTED.map(([, , step]) => step),
  );
});
