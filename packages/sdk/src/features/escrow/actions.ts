import type { Address } from "viem";
import type { ContractErrorName, GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { hasPassed } from "../../values/time.ts";
import {
  type Agreement,
  amountDue,
  creditIn,
  isFunded,
  isJuryMisplaced,
  jurorsOf,
  liveOffer,
  otherParty,
  partyIn,
  roleIn,
  stakeOf,
} from "./agreement.ts";
import { needsBallot } from "./cases/actions.ts";
import { agreedDeadlineOf, canExtendAlone, liveChange } from "./course/state.ts";
import { COURSE_ACTIONS, editionHas, olderAgreement } from "./editions.ts";

export const AGREEMENT_ACTIONS = [
  "deposit",
  "refund",
  "cancel",
  "release",
  "offer",
  "withdrawOffer",
  "accept",
  "dispute",
  "submitEvidence",
  "complete",
  "rule",
  "openCase",
  "expire",
  "withdrawCredit",
  ...COURSE_ACTIONS,
] as const;

/** Something that can be done in an agreement. Each has a `plan…` function. */
export type AgreementAction = (typeof AGREEMENT_ACTIONS)[number];

type Rule = [holds: boolean, otherwise: ContractErrorName];

function rulesOf(agreement: Agreement, account: Address | undefined, now: number): Record<AgreementAction, Rule[]> {
  const { status, deadline, depositor, jury } = agreement;
  const role = roleIn(agreement, account);
  const party = partyIn(agreement, account);
  const offerer = liveOffer(agreement, now)?.by;
  const change = liveChange(agreement, now);

  const isParty: Rule = [party !== undefined, "NotAParty"];
  const takesPart: Rule = [role !== undefined, "NotAParticipant"];
  const open: Rule = [status === "Open", "WrongStatus"];
  const funded: Rule = [isFunded(agreement), "WrongStatus"];
  const live: Rule = [status !== "Closed", "WrongStatus"];
  const inTime: Rule = [!hasPassed(deadline, now), "DeadlinePassed"];
  const active: Rule = [status === "Active", "WrongStatus"];
  const isBuyer: Rule = [party === "first", "NotTheBuyer"];
  const isSeller: Rule = [party === "second", "NotTheSeller"];
  const arbitrates: Rule = [role === "arbitrator", "NotTheArbitrator"];
  const requested: Rule = [agreement.details?.request !== undefined, "NoRequest"];
  const nothingDue: Rule = [amountDue(agreement, now) === 0n, "RequestDue"];
  const ruling: Rule[] = [arbitrates, funded, [status === "Disputed" || !agreement.buyer, "DisputeNeeded"], inTime];

  return {
    deposit: [
      isParty,
      open,
      inTime,
      [!hasPassed(agreement.payBy, now), "PayByPassed"],
      [depositor !== party, "AlreadyDeposited"],
      [party !== undefined && stakeOf(agreement, party) > 0n, "NoStakeToPay"],
    ],
    refund:
      status === "Active"
        ? [isParty, [deadline === undefined, "StakesLocked"]]
        : [isParty, open, [depositor === party, "NothingToRefund"]],
    cancel: [takesPart, open],
    release: [isParty, funded],
    offer: [isParty, funded, nothingDue],
    withdrawOffer: [isParty, [offerer === party, "NoOffer"]],
    accept: [isParty, [party !== undefined && offerer === otherParty(party), "NoOffer"]],
    dispute: [isParty, active, inTime, nothingDue],
    submitEvidence: [takesPart, live],
    complete: ruling,
    rule: ruling,
    openCase: [
      [status === "Disputed", "NotInDispute"],
      [jury !== undefined && !isJuryMisplaced(agreement), "NotThisJury"],
      inTime,
      [needsBallot(agreement, now), "CaseAlreadyOpen"],
      [jurorsOf(agreement).length >= (jury?.threshold ?? 0), "TooFewJurors"],
    ],
    expire: [live, [deadline !== undefined, "NoDeadline"], [hasPassed(deadline, now), "DeadlineNotPassed"]],
    withdrawCredit: [[creditIn(agreement, account) > 0n, "NoCredit"]],

    request: [
      isSeller,
      active,
      [!hasPassed(agreedDeadlineOf(agreement), now), "DeadlinePassed"],
      nothingDue,
      [agreement.firstStake > 0n, "InvalidRequest"],
    ],
    withdrawRequest: [isSeller, requested],
    refuseRequest: [isBuyer, requested, nothingDue],
    payRequest: [requested, [amountDue(agreement, now) > 0n, "RequestNotDue"]],
    proposeChange: [isParty, live],
    acceptChange: [
      isParty,
      [change !== undefined && change.by !== party, "NoChangeProposed"],
      [!hasPassed(change?.deadline, now), "TimeNotInFuture"],
    ],
    withdrawChange: [isParty, [change !== undefined, "NoChangeProposed"]],
    extend: [
      isParty,
      funded,
      [deadline !== undefined, "NoDeadline"],
      [canExtendAlone(agreement, account), "ConsentNeeded"],
    ],
    topUp: [isBuyer, active, inTime, [agreement.buyer !== "second", "NoStakeToPay"]],
    namePayee: creditIn(agreement, account) > 0n ? [] : [takesPart, live],
    sendCredit: [[agreement.credits.length > 0, "NoCredit"]],
    answerRole: [arbitrates, live],
    ask: [arbitrates, live],
  };
}

/** What an account can do at the chain time `now`. With no account, what anyone can do. */
export function agreementActions(agreement: Agreement, account: Address | undefined, now: number): AgreementAction[] {
  const rules = rulesOf(agreement, account, now);
  return AGREEMENT_ACTIONS.filter((action) => editionHas(agreement, action) && rules[action].every(([holds]) => holds));
}

/** Why an account cannot do something at the chain time `now`, or `undefined` if it can. */
export function agreementRefusal(
  agreement: Agreement,
  account: Address | undefined,
  action: AgreementAction,
  now: number,
): GuildhallError | undefined {
  if (!editionHas(agreement, action)) return olderAgreement();
  const broken = rulesOf(agreement, account, now)[action].find(([holds]) => !holds);
  return broken && refusal(broken[1]);
}
