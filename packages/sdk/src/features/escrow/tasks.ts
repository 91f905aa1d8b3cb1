// An account's tasks follow from what can happen to it if it does nothing. Each source below is one such thing.
import type { Address } from "viem";
import type { Task } from "../../inbox/task.ts";
import { sameAddress } from "../../values/address.ts";
import { DAY, hasPassed } from "../../values/time.ts";
import { formatAmount } from "../../words/figures.ts";
import { sitsOn } from "../jury/jury.ts";
import { type AgreementAction, agreementActions } from "./actions.ts";
import {
  type Agreement,
  creditIn,
  deadlineSplit,
  hasPaidIn,
  isFunded,
  juryCannotRule,
  type Party,
  partOf,
  partyIn,
  roleIn,
  stakeOf,
} from "./agreement.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";
import { canPayInLate } from "./timing.ts";

/**
 * Whether someone else named this account in a live agreement, and it has not acted there.
 * State shows who created, paid in or has an offer standing. With the `record`, any other act counts too,
 * and so does having been paid a release in a verified asset.
 */
export function isInvitation(agreement: Agreement, account: Address | undefined, record?: AgreementRecord): boolean {
  const role = roleIn(agreement, account);
  if (!role || agreement.status === "Closed") return false;
  if (role === agreement.creator || role === agreement.offer?.by) return false;
  if (role !== "arbitrator" && hasPaidIn(agreement, role)) return false;
  const counts = ({ kind, by }: AgreementEvent) =>
    sameAddress(by, account)
      ? kind !== "Credited"
      : kind === "Released" && role !== "arbitrator" && agreement.asset.verified;
  return !record?.events.some(counts);
}

/** How long before a deadline the party that it would cost is reminded. */
const REMINDER = 7 * DAY;

interface Situation {
  agreement: Agreement;
  account: Address;
  party: Party | undefined;
  now: number;
  record: AgreementRecord | undefined;
  can(action: AgreementAction): boolean;
  amount(value: bigint): string;
}

interface Need extends Required<Pick<Task, "kind" | "action" | "ifIgnored">>, Pick<Task, "due"> {
  /** What tells this task from an earlier one of its kind in the same agreement. */
  instance?: string;
}

const soonest = (...times: (number | undefined)[]) =>
  times.filter((time) => time !== undefined).sort((a, b) => a - b)[0];

const canNeverStart = ({ status, payBy }: Agreement, now: number) => status === "Open" && hasPassed(payBy, now);

/** Whether someone can still rule on it as it stands. A jury hears only disputes. */
function canBeRuledOn(agreement: Agreement, now: number): boolean {
  if (!isFunded(agreement) || hasPassed(agreement.deadline, now)) return false;
  return agreement.status === "Disputed" ? !juryCannotRule(agreement) : !agreement.buyer && !agreement.jury;
}

const judgeIn = ({ jury }: Agreement) => (jury ? "jury" : "arbitrator");

const moneyGoesBack = ({ agreement: { buyer, pot }, amount }: Situation) =>
  buyer ? `${amount(pot)} goes back to the buyer` : "the stakes go back, and nobody wins the other's";

function credit({ agreement, account, record, can, amount }: Situation): Need | undefined {
  if (!can("withdrawCredit")) return undefined;
  const collected = record?.events.filter(({ kind, by }) => kind === "CreditWithdrawn" && sameAddress(by, account));
  return {
    kind: "credit",
    instance: `${collected?.length ?? 0}`,
    action: `Collect a credit of ${amount(creditIn(agreement, account))}`,
    due: undefined,
    ifIgnored: "It could not be paid to you, and waits here until you send it to an address that can take it.",
  };
}

function moneyToCollect({ agreement, party, now, can, amount }: Situation): Need | undefined {
  const mine = party ? partOf(deadlineSplit(agreement), party) : 0n;
  if (mine === 0n || !(can("expire") || canNeverStart(agreement, now))) return undefined;
  const ifIgnored = can("withdrawOffer")
    ? "Nothing is paid by itself, and meanwhile the other party can still accept your offer."
    : "Nothing is paid by itself: the money waits here until someone collects it.";
  return { kind: "collect", action: `Collect ${amount(mine)}`, due: undefined, ifIgnored };
}

function stakeToPay({ agreement, party, can, amount }: Situation): Need | undefined {
  if (!party || !can("deposit")) return undefined;
  const due = soonest(agreement.payBy, agreement.deadline);
  const ifIgnored = `The agreement ${due === undefined ? "does not start" : "lapses"}, and you pay nothing.`;
  return { kind: "pay", action: `Pay in ${amount(stakeOf(agreement, party))}`, due, ifIgnored };
}

function unmatchedStake({ agreement, party, now, amount }: Situation): Need | undefined {
  const due = soonest(agreement.payBy, agreement.deadline);
  if (!party || agreement.depositor !== party || hasPassed(due, now) || !canPayInLate(agreement)) return undefined;
  return {
    kind: "unmatched",
    action: "Get the other party to pay in, or take your stake back",
    due,
    ifIgnored: `They can wait to see how things turn out, and only then pay in and lock your ${amount(agreement.pot)}.`,
  };
}

function offerToAnswer({ agreement: { offer, deadline }, party, now, can, amount }: Situation): Need | undefined {
  if (!party || !offer || !can("accept")) return undefined;
  return {
    kind: "offer",
    instance: `${offer.toFirst}-${offer.toSecond}-${offer.expiry}`,
    action: "Answer an offer to settle",
    due: hasPassed(deadline, now) ? offer.expiry : soonest(offer.expiry, deadline),
    ifIgnored: `The offer, which gives you ${amount(partOf(offer, party))}, lapses.`,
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
    action: disputed ? "Give your side of the dispute" : "Answer the evidence",
    due: agreement.deadline,
    ifIgnored: `The ${judgeIn(agreement)} can rule at any moment without your answer, and give you none of the ${amount(agreement.pot)}.`,
  };
}

function caseToOpen(situation: Situation): Need | undefined {
  const { agreement, account, party, can } = situation;
  if (!can("openCase") || !(party || sitsOn(agreement.jury, account))) return undefined;
  const ifIgnored = `The jury cannot vote, so at the deadline ${moneyGoesBack(situation)}.`;
  return { kind: "open-case", action: "Open the jury's ballot", due: agreement.deadline, ifIgnored };
}

function rulingToGive(situation: Situation): Need | undefined {
  if (!situation.can("rule")) return undefined;
  const { status, deadline, feeBps } = situation.agreement;
  const when = deadline === undefined ? "Either party can end it at any moment. Then" : "At the deadline";
  const ifIgnored = `${when} ${moneyGoesBack(situation)}.${feeBps > 0 ? " You get no fee." : ""}`;
  return status === "Disputed"
    ? { kind: "rule", action: "Rule on the dispute", due: deadline, ifIgnored }
    : { kind: "name-winner", action: "Name the winner", due: deadline, ifIgnored };
}

/** For a party that could have more by a release, a settlement or a ruling than it gets if time just runs out. */
function outcomeAgainst(situation: Situation): Need | undefined {
  const { agreement, party, now, amount } = situation;
  const { buyer, deadline: due, pot, status } = agreement;
  if (!party || !isFunded(agreement) || hasPassed(due, now)) return undefined;
  if (partOf(deadlineSplit(agreement), party) === pot) return undefined;

  const back = moneyGoesBack(situation);
  if (due === undefined) {
    const action = buyer ? "Get paid, or dispute to lock the money" : "Dispute to lock the stakes, if you are owed";
    const ifIgnored = `There is no deadline, so the other party can end it at any moment. Then ${back}.`;
    return { kind: "unlocked", action, due, ifIgnored };
  }
  if (status === "Disputed" && juryCannotRule(agreement)) {
    const ifIgnored = `No verdict can come, so at the deadline ${back}.`;
    return { kind: "no-verdict", action: "Offer to settle: the jury cannot rule", due, ifIgnored };
  }
  if (!hasPassed(due, now + REMINDER)) return undefined;
  if (status === "Disputed") {
    const action = `Ask the ${judgeIn(agreement)} to rule, or settle`;
    return { kind: "no-ruling", action, due, ifIgnored: `With no ruling by the deadline, ${back}.` };
  }
  if (buyer === party) {
    const ifIgnored = `At the deadline ${amount(pot)} goes to the seller, and you can no longer dispute.`;
    return { kind: "deadline", action: "Dispute if you are not satisfied", due, ifIgnored };
  }
  const action = buyer ? "Get paid, or dispute before the deadline" : "If you are owed, dispute before the deadline";
  return { kind: "deadline", action, due, ifIgnored: `At the deadline ${back}.` };
}

function termsToRead({ agreement, now }: Situation): Need | undefined {
  const { status, deadline } = agreement;
  if (status === "Disputed" || hasPassed(deadline, now) || canNeverStart(agreement, now)) return undefined;
  return { kind: "read", action: "Read the terms", due: deadline, ifIgnored: "You lose nothing for now." };
}

/** These concern money that is already held. To ignore a request to pay in, or to read, costs none. */
const AT_STAKE = [
  credit,
  caseToOpen,
  rulingToGive,
  moneyToCollect,
  offerToAnswer,
  sideToGive,
  outcomeAgainst,
  unmatchedStake,
];

function tasksIn(agreement: Agreement, account: Address, now: number, record: AgreementRecord | undefined): Task[] {
  const { id, asset } = agreement;
  const allowed = agreementActions(agreement, account, now);
  const situation: Situation = {
    agreement,
    account,
    now,
    record,
    party: partyIn(agreement, account),
    can: (action) => allowed.includes(action),
    amount: (value) => formatAmount(value, asset),
  };
  const asTask = (need: Need | undefined, invitation: boolean): Task[] => {
    if (!need) return [];
    const { instance, ...task } = need;
    const key = ["agreement", id, task.kind, ...(instance ? [instance] : [])].join(":");
    return [{ record: { kind: "agreement", id }, ...task, key, invitation }];
  };

  const invited = isInvitation(agreement, account, record);
  const tasks = [
    // Real money is never put away among the invitations. Anyone can mint an unverified token to fill a list with.
    ...AT_STAKE.flatMap((source) => asTask(source(situation), invited && !asset.verified)),
    ...asTask(stakeToPay(situation), invited),
  ];
  return tasks.length === 0 && invited ? asTask(termsToRead(situation), true) : tasks;
}

/**
 * What waits for an account in the agreements that `getAgreementsOf` found for it. One agreement can give several
 * tasks. A juror's vote is among `getBallotTasks`.
 * @param records By id, for as many as are at hand. Only a record shows that a party has given their side, that
 * evidence in a wager awaits an answer, or that an invitation was taken up. Keys compare only if it is always given.
 */
export function agreementTasks(
  agreements: readonly Agreement[],
  account: Address,
  now: number,
  records?: ReadonlyMap<bigint, AgreementRecord | undefined>,
): Task[] {
  return agreements.flatMap((agreement) => tasksIn(agreement, account, now, records?.get(agreement.id)));
}

/** A flood of invitations must not become a flood of requests. */
const INVITATIONS_READ = 20;

/** The agreements whose records `agreementTasks` can use. */
export function recordsForTasks(agreements: readonly Agreement[], account: Address, now: number): Agreement[] {
  const invited = (agreement: Agreement) => isInvitation(agreement, account);
  const heard = (agreement: Agreement) => partyIn(agreement, account) && canBeRuledOn(agreement, now);
  const own = agreements.filter((one) => !invited(one) && (heard(one) || creditIn(one, account) > 0n));
  const named = agreements.filter(invited);
  return [...own, ...[...named.filter(heard), ...named.filter((one) => !heard(one))].slice(0, INVITATIONS_READ)];
}
