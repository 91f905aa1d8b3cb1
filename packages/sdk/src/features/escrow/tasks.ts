// An account's tasks follow from what can happen to it if it does nothing. Each source below is one such thing.

import type { Address } from "viem";
import { makeTask, type WordedTask } from "../../inbox/task.ts";
import { sameAddress } from "../../values/address.ts";
import { DAY, hasPassed } from "../../values/time.ts";
import { asAmount } from "../../words/message.ts";
import { sitsOn } from "../jury/index.ts";
import { agreementActions } from "./actions.ts";
import {
  type Agreement,
  amountDue,
  canPayInLate,
  creditIn,
  deadlineSplit,
  hasPaidIn,
  heldAtDeadline,
  isFunded,
  juryCannotRule,
  partOf,
  partyIn,
  roleIn,
  stakeOf,
} from "./agreement.ts";
import { caseToSettle, seatToAnswer } from "./cases/tasks.ts";
import {
  arbitratorToReplace,
  changesToMake,
  changeToAnswer,
  deliveryToReview,
  questionToAnswer,
  requestToPayOut,
  roleToAnswer,
} from "./course/tasks.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";
import { type Need, type Situation, soonest } from "./situation.ts";
import { say } from "./tasks.words.ts";

/**
 * Whether someone else named this account in a live agreement, and it has not acted there.
 * State shows who created, paid in, answered as arbitrator, or has an offer, a request or a proposal standing.
 * With the `record`, any other act counts too,
 * and so does having been paid a release in a verified asset.
 */
export function isInvitation(agreement: Agreement, account: Address | undefined, record?: AgreementRecord): boolean {
  const role = roleIn(agreement, account);
  if (!role || agreement.status === "Closed") return false;
  const { creator, offer, details } = agreement;
  // An arbitrator who took over is not the one who created it. One who did create it has answered.
  if (role === "arbitrator" && details ? details.answer : role === creator) return false;
  if (role === offer?.by || role === details?.change?.by || (role === "second" && details?.request)) return false;
  if (role !== "arbitrator" && hasPaidIn(agreement, role)) return false;
  const counts = ({ kind, by }: AgreementEvent) =>
    sameAddress(by, account)
      ? kind !== "Credited" && kind !== "Created"
      : kind === "Released" && role !== "arbitrator" && agreement.asset.verified;
  return !record?.events.some(counts);
}

/** How long before a deadline the party that it would cost is reminded. */
export const REMINDER = 7 * DAY;

const canNeverStart = ({ status, payBy }: Agreement, now: number) => status === "Open" && hasPassed(payBy, now);

/** Whether someone can still rule on it as it stands. A jury hears only disputes. */
function canBeRuledOn(agreement: Agreement, now: number): boolean {
  if (!isFunded(agreement) || hasPassed(agreement.deadline, now)) return false;
  return agreement.status === "Disputed" ? !juryCannotRule(agreement) : !agreement.buyer && !agreement.jury;
}

const judgeIn = ({ jury }: Agreement) => (jury ? "jury" : "arbitrator");

const moneyGoesBack = ({ agreement: { buyer, pot }, amount }: Situation) => ({
  kind: buyer ? "purchase" : "stakes",
  pot: amount(pot),
});

function credit({ agreement, account, record, can, amount }: Situation): Need | undefined {
  if (!can("withdrawCredit")) return undefined;
  const collected = record?.events.filter(({ kind, by }) => kind === "CreditWithdrawn" && sameAddress(by, account));
  return {
    kind: "credit",
    instance: `${collected?.length ?? 0}`,
    action: say("credit", { amount: amount(creditIn(agreement, account)) }),
    due: undefined,
    ifIgnored: say("creditWaits"),
  };
}

function moneyToCollect({ agreement, party, now, can, amount }: Situation): Need | undefined {
  const mine = party ? partOf(deadlineSplit(agreement), party) : 0n;
  if (mine === 0n || !(can("expire") || canNeverStart(agreement, now))) return undefined;
  const ifIgnored = can("withdrawOffer") ? say("collectOffered") : say("collectWaits");
  return { kind: "collect", action: say("collect", { amount: amount(mine) }), due: undefined, ifIgnored };
}

function stakeToPay({ agreement, party, can, amount }: Situation): Need | undefined {
  if (!party || !can("deposit")) return undefined;
  const due = soonest(agreement.payBy, agreement.deadline);
  const ifIgnored = say(due === undefined ? "payNeverStarts" : "payLapses");
  return { kind: "pay", action: say("pay", { amount: amount(stakeOf(agreement, party)) }), due, ifIgnored };
}

function unmatchedStake({ agreement, party, now, amount }: Situation): Need | undefined {
  const due = soonest(agreement.payBy, agreement.deadline);
  if (!party || agreement.depositor !== party || hasPassed(due, now) || !canPayInLate(agreement)) return undefined;
  return {
    kind: "unmatched",
    action: say("unmatched"),
    due,
    ifIgnored: say("unmatchedRisk", { pot: amount(agreement.pot) }),
  };
}

function offerToAnswer({ agreement: { offer, deadline }, party, now, can, amount }: Situation): Need | undefined {
  if (!party || !offer || !can("accept")) return undefined;
  return {
    kind: "offer",
    instance: `${offer.toFirst}-${offer.toSecond}-${offer.expiry}`,
    action: say("offer"),
    due: hasPassed(deadline, now) ? offer.expiry : soonest(offer.expiry, deadline),
    ifIgnored: say("offerLapses", { amount: amount(partOf(offer, party)) }),
  };
}

/** A party's side counts as heard until someone else has the last word. */
function sideToGive({ agreement, account, party, now, record, amount }: Situation): Need | undefined {
  if (!party || !canBeRuledOn(agreement, now)) return undefined;
  const disputed = agreement.status === "Disputed";
  const said = record?.events.filter(({ kind }) => kind === "EvidenceSubmitted" || kind === "Disputed") ?? [];
  const mine = said.map(({ kind, by }) => kind === "EvidenceSubmitted" && sameAddress(by, account));
  const heard = mine.at(-1) && (!disputed || record?.lastBlock === agreement.lastBlock);
  if (heard || (!disputed && said.length === 0)) return undefined;
  return {
    kind: "evidence",
    instance: `${agreement.status}-${mine.filter(Boolean).length}`,
    action: disputed ? say("giveSide") : say("answerEvidence"),
    due: agreement.deadline,
    ifIgnored: say("unheard", { judge: judgeIn(agreement), pot: amount(agreement.pot) }),
  };
}

function caseToOpen(situation: Situation): Need | undefined {
  const { agreement, account, party, can } = situation;
  if (!can("openCase") || !(party || sitsOn(agreement.jury, account))) return undefined;
  const ifIgnored = say("unopened", moneyGoesBack(situation));
  return { kind: "open-case", action: say("openCase"), due: agreement.deadline, ifIgnored };
}

function rulingToGive(situation: Situation): Need | undefined {
  if (!situation.can("rule") || situation.agreement.details?.answer === "declined") return undefined;
  const { status, deadline, feeBps } = situation.agreement;
  const values = { ...moneyGoesBack(situation), charges: feeBps > 0 ? "fee" : "nothing" };
  const ifIgnored = say(deadline === undefined ? "unruledNoDeadline" : "unruled", values);
  return status === "Disputed"
    ? { kind: "rule", action: say("rule"), due: deadline, ifIgnored }
    : { kind: "name-winner", action: say("nameWinner"), due: deadline, ifIgnored };
}

/** For a party that could have more by a release, a settlement or a ruling than it gets if time just runs out. */
function outcomeAgainst(situation: Situation): Need | undefined {
  const { agreement, party, now, amount } = situation;
  const { buyer, deadline: due, pot, status } = agreement;
  if (!party || !isFunded(agreement) || hasPassed(due, now)) return undefined;
  // A request is a task of its own to the buyer. To the seller it saves the part that it asks for.
  const kept = partOf(party === "first" ? heldAtDeadline(agreement) : deadlineSplit(agreement), party);
  if (kept === pot || amountDue(agreement, now) === pot || changesToMake(situation)) return undefined;

  const back = { ...moneyGoesBack(situation), pot: amount(pot - kept) };
  if (due === undefined) {
    const action = buyer ? say("lockPrice") : say("lockStakes");
    const ifIgnored = say("unlocked", back);
    return { kind: "unlocked", action, due, ifIgnored };
  }
  if (status === "Disputed" && juryCannotRule(agreement)) {
    const ifIgnored = say("noVerdict", back);
    return { kind: "no-verdict", action: say("settle"), due, ifIgnored };
  }
  const lastRequest =
    situation.can("request") && agreement.details?.reviewDays ? agreement.details.agreedDeadline : undefined;
  if (!hasPassed(lastRequest ?? due, now + REMINDER)) return undefined;
  if (status === "Disputed") {
    if (caseToSettle(situation)) return undefined;
    const action = say("askRuling", { judge: judgeIn(agreement) });
    return { kind: "no-ruling", action, due, ifIgnored: say("noRuling", back) };
  }
  if (buyer === party) {
    const ifIgnored = say("paysSeller", { pot: amount(pot) });
    return { kind: "deadline", action: say("disputePayout"), due, ifIgnored };
  }
  if (lastRequest)
    return { kind: "deadline", action: say("deliver"), due: lastRequest, ifIgnored: say("goesBack", back) };
  const action = buyer ? say("disputePrice") : say("disputeStakes");
  return { kind: "deadline", action, due, ifIgnored: say("goesBack", back) };
}

/** For someone who has no other task in it. */
function termsToRead(situation: Situation, invited: boolean): Need | undefined {
  const { agreement, now } = situation;
  const { status, deadline } = agreement;
  if (status === "Disputed" || hasPassed(deadline, now) || canNeverStart(agreement, now)) return undefined;
  const reading = { kind: "read", action: say("read"), due: deadline, ifIgnored: say("noLoss") };
  return roleToAnswer(situation) ?? (invited ? reading : undefined);
}

/** These concern money that is already held. To ignore a request to pay in, or to read, costs none. */
const AT_STAKE = [
  credit,
  caseToOpen,
  caseToSettle,
  rulingToGive,
  moneyToCollect,
  requestToPayOut,
  deliveryToReview,
  changesToMake,
  offerToAnswer,
  questionToAnswer,
  sideToGive,
  outcomeAgainst,
  unmatchedStake,
];

function tasksIn(
  agreement: Agreement,
  account: Address,
  now: number,
  record: AgreementRecord | undefined,
): WordedTask[] {
  const { id, asset } = agreement;
  const allowed = agreementActions(agreement, account, now);
  const situation: Situation = {
    agreement,
    account,
    now,
    record,
    party: partyIn(agreement, account),
    can: (action) => allowed.includes(action),
    amount: (value) => asAmount(value, asset),
  };
  const asTask = (need: Need | undefined, invitation: boolean): WordedTask[] => {
    if (!need) return [];
    const { instance, ...task } = need;
    const key = ["agreement", id, task.kind, ...(instance ? [instance] : [])].join(":");
    return [makeTask({ record: { kind: "agreement", id }, ...task, key, invitation })];
  };

  const invited = isInvitation(agreement, account, record);
  const tasks = [
    // Real money is never put away among the invitations. Anyone can mint an unverified token to fill a list with.
    ...AT_STAKE.flatMap((source) => asTask(source(situation), invited && !asset.verified)),
    ...[changeToAnswer, arbitratorToReplace, stakeToPay].flatMap((source) => asTask(source(situation), invited)),
    // Anyone can put anyone on a jury.
    ...asTask(seatToAnswer(situation), true),
  ];
  return tasks.length === 0 ? asTask(termsToRead(situation, invited), invited) : tasks;
}

/**
 * What waits for an account in the agreements that `getAgreementsOf` found for it. One agreement can give several
 * tasks. A juror's vote is among `getBallotTasks`.
 * @param records By id, for as many as are at hand. Only a record shows that a party has given their side, that
 * evidence in a wager, a question or a refusal awaits an answer, or that an invitation was taken up. Keys compare only if it is always given.
 */
export function agreementTasks(
  agreements: readonly Agreement[],
  account: Address,
  now: number,
  records?: ReadonlyMap<bigint, AgreementRecord | undefined>,
): WordedTask[] {
  return agreements.flatMap((agreement) => tasksIn(agreement, account, now, records?.get(agreement.id)));
}

/** A flood of invitations must not become a flood of requests. */
const INVITATIONS_READ = 20;

/** The agreements whose records `agreementTasks` can use. */
export function recordsForTasks(agreements: readonly Agreement[], account: Address, now: number): Agreement[] {
  const invited = (agreement: Agreement) => isInvitation(agreement, account);
  const heard = (agreement: Agreement) => partyIn(agreement, account) && canBeRuledOn(agreement, now);
  // Refusals and questions are among the annex's events.
  const mayBeAsked = (one: Agreement) =>
    partyIn(one, account) && one.status !== "Closed" && one.details?.lastBlocks.annex;
  const own = agreements.filter(
    (one) => !invited(one) && (heard(one) || mayBeAsked(one) || creditIn(one, account) > 0n),
  );
  const named = agreements.filter(invited);
  return [...own, ...[...named.filter(heard), ...named.filter((one) => !heard(one))].slice(0, INVITATIONS_READ)];
}
