import type { Address } from "viem";
import type { ContractErrorName, GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { hasPassed } from "../../values/time.ts";
import {
  type Agreement,
  creditIn,
  isFunded,
  jurorsOf,
  liveOffer,
  otherParty,
  partyIn,
  roleIn,
  stakeOf,
} from "./agreement.ts";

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
] as const;

/** Something that can be done in an agreement. Each has a `plan…` function. */
export type AgreementAction = (typeof AGREEMENT_ACTIONS)[number];

type Rule = [holds: boolean, otherwise: ContractErrorName];

function rulesOf(agreement: Agreement, account: Address | undefined, now: number): Record<AgreementAction, Rule[]> {
  const { status, deadline, depositor, jury } = agreement;
  const role = roleIn(agreement, account);
  const party = partyIn(agreement, account);
  const offerer = liveOffer(agreement, now)?.by;

  const isParty: Rule = [party !== undefined, "NotAParty"];
  const takesPart: Rule = [role !== undefined, "NotAParticipant"];
  const open: Rule = [status === "Open", "WrongStatus"];
  const funded: Rule = [isFunded(agreement), "WrongStatus"];
  const live: Rule = [status !== "Closed", "WrongStatus"];
  const inTime: Rule = [!hasPassed(deadline, now), "DeadlinePassed"];
  const ruling: Rule[] = [
    [role === "arbitrator", "NotTheArbitrator"],
    funded,
    [status === "Disputed" || !agreement.buyer, "DisputeNeeded"],
    inTime,
  ];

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
    offer: [isParty, funded],
    withdrawOffer: [isParty, [offerer === party, "NoOffer"]],
    accept: [isParty, [party !== undefined && offerer === otherParty(party), "NoOffer"]],
    dispute: [isParty, [status === "Active", "WrongStatus"], inTime],
    submitEvidence: [takesPart, live],
    complete: ruling,
    rule: ruling,
    openCase: [
      [status === "Disputed", "NotInDispute"],
      [jury !== undefined, "NotThisJury"],
      inTime,
      [agreement.ballotId === undefined, "CaseAlreadyOpen"],
      [jurorsOf(agreement).length >= (jury?.threshold ?? 0), "TooFewJurors"],
    ],
    expire: [live, [deadline !== undefined, "NoDeadline"], [hasPassed(deadline, now), "DeadlineNotPassed"]],
    withdrawCredit: [[creditIn(agreement, account) > 0n, "NoCredit"]],
  };
}

/** What an account can do at the chain time `now`. With no account, what anyone can do. */
export function agreementActions(agreement: Agreement, account: Address | undefined, now: number): AgreementAction[] {
  const rules = rulesOf(agreement, account, now);
  return AGREEMENT_ACTIONS.filter((action) => rules[action].every(([holds]) => holds));
}

/** Why an account cannot do something at the chain time `now`, or `undefined` if it can. */
export function agreementRefusal(
  agreement: Agreement,
  account: Address | undefined,
  action: AgreementAction,
  now: number,
): GuildhallError | undefined {
  const broken = rulesOf(agreement, account, now)[action].find(([holds]) => !holds);
  return broken && refusal(broken[1]);
}
