// A new deadline or a new arbitrator.
import * as v from "valibot";
import type { Address } from "viem";
import { checkPayee } from "../../../chain/accounts.ts";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { makePlan, type Receipt, type WordedPlan } from "../../../transactions/plan.ts";
import { parseAddress } from "../../../values/address.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { checkFutureTime, DAY, HOUR, hasPassed } from "../../../values/time.ts";
import { asDays } from "../../../words/duration.ts";
import { asAccount, asTime, type Message } from "../../../words/message.ts";
import { getJury, sitsOn } from "../../jury/index.ts";
import { type Agreement, otherParty, PARTIES, type ProposedChange, partyIn } from "../agreement.ts";
import { personIn } from "../people.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "../planInput.ts";
import { deadlineWarnings } from "../timing.ts";
import { getVenue } from "../venue.ts";
import { courseCallsOn } from "./calls.ts";
import { say } from "./changePlans.words.ts";
import { agreedDeadlineOf, liveChange } from "./state.ts";

type Change = Pick<ProposedChange, "deadline" | "arbitrator">;

const PROPOSAL_LASTS = 7 * DAY;

/** When a proposal ends unless another time is chosen: in a week, or halfway to the deadline that it proposes. */
export const proposalExpiry = (deadline: number | undefined, now: number): number =>
  now + Math.min(PROPOSAL_LASTS, Math.ceil(((deadline ?? Number.POSITIVE_INFINITY) - now) / 2));

function changeRows(agreement: Agreement, { deadline, arbitrator }: Change): Receipt["rows"] {
  const before = agreedDeadlineOf(agreement);
  const rows: Receipt["rows"] = [];
  if (deadline !== undefined) {
    rows.push({ label: say("oldDeadline"), value: before === undefined ? say("none") : asTime(before) });
    rows.push({ label: say("newDeadline"), value: asTime(deadline) });
  }
  if (arbitrator) {
    rows.push({ label: say("oldArbitrator"), value: asAccount(agreement.arbitrator) });
    rows.push({ label: say("newArbitrator"), value: asAccount(arbitrator) });
  }
  return rows;
}

const effects = ({ status, rulingDays }: Agreement, { deadline, arbitrator }: Change): Message[] => [
  ...(deadline === undefined ? [] : [say("deadline", { time: asTime(deadline) })]),
  ...(arbitrator ? [say("arbitrator", { arbitrator: asAccount(arbitrator) })] : []),
  ...(arbitrator && status === "Disputed" ? [say("timeToRule", { period: asDays(rulingDays) })] : []),
];

function deadlineRisks(agreement: Agreement, deadline: number | undefined, now: number): Message[] {
  if (deadline === undefined) return [];
  const before = agreedDeadlineOf(agreement);
  const paysSecondAtDeadline = agreement.paysSecondAtDeadline && agreement.status !== "Disputed";
  return [
    ...(before === undefined ? [say("locks")] : []),
    ...(before !== undefined && deadline < before ? [say("earlier")] : []),
    ...deadlineWarnings({ ...agreement, deadline, paysSecondAtDeadline }, now),
  ];
}

/** Refuses an arbitrator who could not serve, and gives the warnings for one who could. */
async function checkArbitrator(hall: Hall, agreement: Agreement, arbitrator: Address | undefined): Promise<Message[]> {
  if (!arbitrator) return [];
  if (partyIn(agreement, arbitrator)) throw refusal("RolesNotDistinct", "arbitrator");
  const [jury, venue] = await Promise.all([getJury(hall, { address: arbitrator }), getVenue(hall, arbitrator)]);
  if (venue.isEarlier) throw new GuildhallError("InvalidAccount", say("earlierJury"), { field: "arbitrator" });
  if (PARTIES.some((party) => sitsOn(jury, agreement[party]))) {
    throw new GuildhallError("InvalidJuror", say("ownJudge"), { field: "arbitrator" });
  }
  return [say("trust"), ...(jury ? [] : await checkPayee(hall, arbitrator, "arbitrator"))];
}

/** What `planProposeChange` takes: a deadline, an arbitrator or both. */
export interface NewChange extends AgreementInput {
  deadline?: number | undefined;
  arbitrator?: Address | undefined;
  /** The default is `proposalExpiry`. */
  expiry?: number | undefined;
}

/** Leaves out whatever the agreement already says. */
function changeOf(agreement: Agreement, input: NewChange, now: number): Change {
  const typed = input.arbitrator;
  const named = typed === undefined ? undefined : inField("arbitrator", () => parseAddress(typed));
  const arbitrator = named === agreement.arbitrator ? undefined : named;
  const deadline = input.deadline === agreedDeadlineOf(agreement) ? undefined : input.deadline;
  if (deadline === undefined && !arbitrator) throw refusal("NothingToChange", named ? "arbitrator" : "deadline");
  if (deadline !== undefined) inField("deadline", () => checkFutureTime(deadline, now));
  return { deadline, arbitrator };
}

/**
 * Proposes a new deadline, a new arbitrator or both, for the other party to accept. See also `canExtendAlone`.
 *
 * @example
 * await planProposeChange(hall, { account: seller, agreement: 7n, deadline: nextFriday });
 */
export async function planProposeChange(hall: Hall, input: NewChange): Promise<WordedPlan> {
  const time = v.optional(v.number());
  checkArguments(hall, input, { ...AGREEMENT_INPUT, deadline: time, arbitrator: v.optional(v.string()), expiry: time });
  const { agreement, now, party } = await requireAction(hall, input, "proposeChange");
  const change = changeOf(agreement, input, now);
  const expiry = input.expiry ?? proposalExpiry(change.deadline, now);
  inField("expiry", () => checkFutureTime(expiry, now));
  if (change.deadline !== undefined && expiry > change.deadline) {
    throw new GuildhallError("InvalidInput", say("propose.outlasts"), { field: "expiry" });
  }

  const { deadline } = agreement;
  const sentences = [
    say("propose.ifAccepted", { answerer: personIn(agreement, otherParty(party)) }),
    ...effects(agreement, change),
    say("propose.until", { time: asTime(expiry) }),
    ...(liveChange(agreement, now) ? [say("propose.replaces")] : []),
  ];
  return makePlan(input.account, courseCallsOn(hall, agreement).proposeChange(change, expiry), {
    title: say("propose.title"),
    sentences,
    warnings: [
      ...(deadline !== undefined && deadline <= expiry ? [say("propose.clock", { time: asTime(deadline) })] : []),
      ...(hasPassed(change.deadline, expiry + 12 * HOUR) ? [say("propose.late")] : []),
      ...deadlineRisks(agreement, change.deadline, now),
      ...(await checkArbitrator(hall, agreement, change.arbitrator)),
    ],
    receipt: { rows: changeRows(agreement, change), next: sentences },
    done: say("propose.done"),
  });
}

/**
 * Accepts the proposal in `agreement`. If it has changed since that was read, the call fails.
 *
 * @example
 * await planAcceptChange(hall, { account: buyer, agreement });
 */
export async function planAcceptChange(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement, now } = await requireAction(hall, input, "acceptChange");
  const change = liveChange(agreement, now);
  if (!change) throw refusal("NoChangeProposed");
  const sentences = effects(agreement, change);
  return makePlan(input.account, courseCallsOn(hall, agreement).acceptChange(change), {
    title: say("accept.title"),
    sentences,
    warnings: [
      ...deadlineRisks(agreement, change.deadline, now),
      ...(await checkArbitrator(hall, agreement, change.arbitrator)),
    ],
    receipt: { rows: changeRows(agreement, change), next: sentences },
    done: say("accept.done"),
  });
}

/** What to call `planWithdrawChange` for this account. */
export const withdrawChangeLabel = (agreement: Agreement, account: Address | undefined): Message =>
  say(agreement.details?.change?.by === partyIn(agreement, account) ? "withdraw.title" : "withdraw.decline");

/**
 * Ends the proposal: its maker withdraws it, or the other party turns it down.
 *
 * @example
 * await planWithdrawChange(hall, { account: buyer, agreement: 7n });
 */
export async function planWithdrawChange(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement } = await requireAction(hall, input, "withdrawChange");
  const sentences = [say("withdraw.effect")];
  return makePlan(input.account, courseCallsOn(hall, agreement).withdrawChange(), {
    title: withdrawChangeLabel(agreement, input.account),
    sentences,
    receipt: { rows: [], next: sentences },
    done: say("withdraw.done"),
  });
}

/** What `planExtend` takes. */
export interface Extension extends AgreementInput {
  deadline: number;
}

/**
 * Puts the deadline off with nobody's consent, where `canExtendAlone` holds.
 *
 * @example
 * await planExtend(hall, { account: buyer, agreement: 7n, deadline: nextFriday });
 */
export async function planExtend(hall: Hall, input: Extension): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, deadline: v.number() });
  const { agreement, now, party } = await requireAction(hall, input, "extend");
  const change = { deadline: input.deadline, arbitrator: undefined };
  inField("deadline", () => checkFutureTime(change.deadline, now));
  if (change.deadline <= (agreedDeadlineOf(agreement) ?? 0)) throw refusal("DeadlineNotLater", "deadline");

  const dueAt = agreement.details?.request?.dueAt;
  const sentences = [
    ...effects(agreement, change),
    say("extend.alone"),
    ...(party === "second" && agreement.firstStake > 0n ? [say("extend.dispute")] : []),
    ...(liveChange(agreement, now) ? [say("extend.lapses")] : []),
  ];
  return makePlan(input.account, courseCallsOn(hall, agreement).extend(change.deadline), {
    title: say("extend.title"),
    sentences,
    warnings: [
      ...(dueAt === undefined ? [] : [say("extend.review", { time: asTime(dueAt) })]),
      ...deadlineRisks(agreement, change.deadline, now),
      say("extend.final"),
    ],
    receipt: { rows: changeRows(agreement, change), next: sentences },
    done: say("extend.done"),
  });
}
