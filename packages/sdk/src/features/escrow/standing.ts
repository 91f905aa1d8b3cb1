// Where an agreement stands, and how it got there.

import type { Address } from "viem";
import { hasPassed } from "../../values/time.ts";
import { type Worded, worded } from "../../words/english.ts";
import { asAmount, asTime, type Message } from "../../words/message.ts";
import { decidesByMedian } from "../jury/index.ts";
import {
  type Agreement,
  deadlineSplit,
  hasPaidIn,
  isJuryMisplaced,
  juryCannotRule,
  otherParty,
  PARTIES,
  type Party,
  partOf,
  partyIn,
  type Split,
  stakeOf,
} from "./agreement.ts";
import { describeCase } from "./cases/standing.ts";
import { cautionsFor } from "./conditions.ts";
import { courseStands, requestLeftAlone } from "./course/standing.ts";
import { courseMessages } from "./courseEvents.ts";
import { isWhole, whereMoneyIs } from "./money.ts";
import { accountIn, isJob, judgeOf, personIn, splitValues } from "./people.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";
import { say } from "./standing.words.ts";

/**
 * For a party who has paid nothing in, and so has been shown no review. One with no stake never signs anything,
 * so an app shows them this before it says that the money is there.
 */
export function cautionMessages(agreement: Agreement, account: Address | undefined): Message[] {
  const party = partyIn(agreement, account);
  return party && agreement.status !== "Closed" && !hasPaidIn(agreement, party) ? cautionsFor(agreement, account) : [];
}

/** What `describeAgreement` gives: sentences in English, and the same as `messages`. */
export type AgreementStanding = Worded<{ stands: Message[]; ifNobodyActs: Message[] }>;

function whileOpen(agreement: Agreement, now: number): Message[] {
  const { asset, depositor, deadline, payBy, pot } = agreement;
  const paid = depositor ? [say("paidIn", { by: personIn(agreement, depositor), amount: asAmount(pot, asset) })] : [];
  if (hasPassed(deadline, now) || hasPassed(payBy, now)) return [...paid, say("tooLate")];

  const owed = (party: Party) => (party === depositor ? 0n : stakeOf(agreement, party));
  const awaited = splitValues(agreement, { toFirst: owed("first"), toSecond: owed("second") });
  const values = { ...awaited, limit: payBy ? "payBy" : "none", time: asTime(payBy ?? 0) };
  return [...paid, awaited.payees === 1 ? say("awaitsOne", values) : say("awaitsBoth", values)];
}

/** For a dispute that its jury can no longer decide: that no verdict can come, and what follows when. */
export function describeDeadlock(agreement: Agreement, now: number): Message[] {
  const { status, jury, juryVotes, deadline } = agreement;
  if (status !== "Disputed" || !jury || deadline === undefined || hasPassed(deadline, now)) return [];
  if (!juryCannotRule(agreement)) return [];
  const short = { votes: jury.threshold };
  const why = decidesByMedian(jury)
    ? say("tooFewShares", short)
    : say(juryVotes ? "votesSpent" : "tooFewJurors", short);
  return [
    isJuryMisplaced(agreement) ? say("misplacedJury") : why,
    say("afterDeadlock", { time: asTime(deadline), ...splitValues(agreement, deadlineSplit(agreement)) }),
  ];
}

function whileFunded(agreement: Agreement, now: number): Message[] {
  const pot = asAmount(agreement.pot, agreement.asset);
  const disputed = agreement.status === "Disputed";
  if (hasPassed(agreement.deadline, now)) {
    return [say(disputed ? "overdueRuling" : "overdue", { pot, kind: isJob(agreement) ? "job" : "other" })];
  }
  if (!disputed && isJob(agreement)) {
    // A request that waits is told of next, and matters more.
    return agreement.details?.request ? [] : [say("heldForJob", { pot, seller: personIn(agreement, "second") })];
  }
  if (!disputed) return [say(agreement.deadline === undefined ? "held" : "locked", { pot })];
  if (juryCannotRule(agreement)) return [say("deadlocked", { pot }), ...describeDeadlock(agreement, now)];
  const unopened = agreement.jury && agreement.ballotId === undefined ? [say("unopened")] : [];
  return [say("disputed", { pot, judge: judgeOf(agreement) }), ...unopened, ...describeCase(agreement, now)];
}

function leftAlone(agreement: Agreement, now: number): Message {
  const { status, deadline, pot } = agreement;
  if (status === "Closed") return say("final");
  if (deadline === undefined) return say(pot === 0n ? "idle" : "stays");
  const time = asTime(deadline);
  if (pot === 0n) return hasPassed(deadline, now) ? say("lapsed") : say("lapses", { time });

  const split = splitValues(agreement, deadlineSplit(agreement));
  return hasPassed(deadline, now) ? say("waits", split) : say("closable", { time, ...split });
}

/** Where an agreement stands, and what happens if nobody acts. With its `record`, also where the money went. */
export function describeAgreement(agreement: Agreement, now: number, record?: AgreementRecord): AgreementStanding {
  const { reason, status, asset } = agreement;
  const live = status === "Open" ? whileOpen : whileFunded;
  const credits = agreement.credits.map(({ account, amount }) =>
    say("credit", { amount: asAmount(amount, asset), payee: accountIn(agreement, account) }),
  );
  const stands = reason
    ? [say(reason === "Released" && isJob(agreement) ? "jobOver" : `closed.${reason}`)]
    : live(agreement, now);
  return worded({
    stands: [...stands, ...courseStands(agreement, now, record), ...paidOut(agreement, record), ...credits],
    ifNobodyActs: [
      ...requestLeftAlone(agreement, now, leftAlone(agreement, now)),
      ...(credits.length > 0 ? [say("creditWaits")] : []),
    ],
  });
}

type Payout = Split & { fee: bigint; unpaid?: Address[] };

/** One sentence on a payout, or none if it gave the parties nothing. What arrived is told before what is due. */
function tellPayout(key: "soFar" | "inAll" | "atClose" | "paid", agreement: Agreement, payout: Payout): Message[] {
  const payees = PARTIES.filter((party) => partOf(payout, party) > 0n);
  const due = payees.filter((party) => payout.unpaid?.includes(agreement[party]));
  const leading = payees.find((party) => !due.includes(party)) ?? due[0];
  if (!leading) return [];

  const forms = payees.length === 1 ? ["went", "due"] : ["wentBoth", "mixed", "dueBoth"];
  const values = {
    paid: forms[due.length] ?? "mixed",
    amount: asAmount(partOf(payout, leading), agreement.asset),
    payee: personIn(agreement, leading),
    rest: asAmount(partOf(payout, otherParty(leading)), agreement.asset),
    another: personIn(agreement, otherParty(leading)),
    charged: payout.fee > 0n ? "fee" : "nothing",
    fee: asAmount(payout.fee, agreement.asset),
  };
  return [say(key, values)];
}

/** What has reached the parties since the agreement began, as far as the record tells. */
function paidOut(agreement: Agreement, record: AgreementRecord | undefined): Message[] {
  const closing = record?.events.find((event) => event.kind === "Closed");
  if (!isWhole(agreement, record)) return closing ? tellPayout("atClose", agreement, closing) : [];
  const { toFirst, toSecond } = whereMoneyIs(agreement, record);
  return tellPayout(closing ? "inAll" : "soFar", agreement, { toFirst, toSecond, fee: closing?.fee ?? 0n });
}

/** The sentences for one entry of a timeline. The text and files of evidence are in the event itself. */
export function eventMessages(agreement: Agreement, event: AgreementEvent): Message[] {
  const by = accountIn(agreement, event.by);
  const amount = asAmount("amount" in event ? event.amount : 0n, agreement.asset);
  switch (event.kind) {
    case "Created":
      return [say("created", { by })];
    case "Deposited":
      return [say("deposited", { by, amount })];
    case "Refunded":
      return [say(event.unpaid ? "askedBack" : "tookBack", { by, amount })];
    case "Released": {
      const payee = personIn(agreement, otherParty(partyIn(agreement, event.by) ?? "first"));
      return [say(event.unpaid ? "releasedDue" : "released", { by, amount, payee })];
    }
    case "Offered":
      return [say("offered", { by, ...splitValues(agreement, event) })];
    case "OfferWithdrawn":
      return [say("offerWithdrawn", { by })];
    case "Disputed":
      return [say("raised", { by, time: asTime(event.deadline) })];
    case "EvidenceSubmitted":
      return [say("evidence", { by })];
    case "Closed": {
      const actor = agreement.jury?.address === event.by ? say("theJury") : by;
      return [say(`closedBy.${event.reason}`, { by: actor }), ...tellPayout("paid", agreement, event)];
    }
    case "Credited":
      return [say("credited", { by, amount })];
    case "CreditWithdrawn":
      return [say("creditWithdrawn", { by, amount, payee: accountIn(agreement, event.to) })];
    default:
      return courseMessages(agreement, event);
  }
}
