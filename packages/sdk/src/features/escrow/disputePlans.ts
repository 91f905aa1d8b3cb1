// Disputes, evidence and rulings.

import * as v from "valibot";
import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { makePlan, type PlanWords, type WordedPlan } from "../../transactions/plan.ts";
import { checkArguments } from "../../values/arguments.ts";
import { DAY } from "../../values/time.ts";
import { asAmount, asTime, type Message } from "../../words/message.ts";
import { decidesByMedian } from "../jury/index.ts";
import { agreementRefusal } from "./actions.ts";
import { type Agreement, isJuryMisplaced, partyIn, type Shares, type Split, stakesBack } from "./agreement.ts";
import { answerWarnings, feeInWords } from "./conditions.ts";
import { callsOn } from "./contractCalls.ts";
import { courseCallsOn } from "./course/calls.ts";
import { say } from "./disputePlans.words.ts";
import { isSecondEdition, olderAgreement } from "./editions.ts";
import type { InPublic } from "./notes.ts";
import { judgeOf, personIn, splitValues } from "./people.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "./planInput.ts";
import { agreementFrom } from "./reads.ts";
import { gainersOf, judgeRows, namedPayeeRows, payeeMessages, payout } from "./receipts.ts";
import { previewRuling, rulingTotal, sharesAt } from "./split.ts";
import { NOTE_INPUT, type NoteInput, type WrittenNote, writeNote } from "./writtenNote.ts";

/**
 * Asks for a ruling. Where the arbitrator is a jury, it also opens the case.
 *
 * @example
 * await planDispute(hall, { account: seller, agreement: 7n });
 */
export async function planDispute(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement, now } = await requireAction(hall, input, "dispute");
  const due = Math.max(agreement.details?.jointDeadline ?? agreement.deadline ?? 0, now + agreement.rulingDays * DAY);
  const opens = !agreementRefusal({ ...agreement, status: "Disputed" }, input.account, "openCase", now);
  const call = callsOn(hall, agreement);
  const opening = opens ? [{ ...call.openCase(), label: say("case.title") }] : [];

  const pot = asAmount(agreement.pot, agreement.asset);
  const sentences = [
    say("dispute.asks", { judge: judgeOf(agreement), pot, time: asTime(due) }),
    say("dispute.meanwhile", { fee: feeInWords(agreement) }),
    say("dispute.silence", splitValues(agreement, stakesBack(agreement))),
  ];
  return makePlan(input.account, [call.dispute(), ...opening], {
    title: say("dispute.title"),
    sentences,
    warnings: [
      say("dispute.final"),
      ...(agreement.offer ? [say("dispute.offerLapses")] : []),
      ...(agreement.details?.request ? [say("dispute.requestEnds")] : []),
      ...answerWarnings(agreement),
      ...(agreement.paysSecondAtDeadline
        ? [say("dispute.stopsPayout", { seller: personIn(agreement, "second") })]
        : []),
      ...(agreement.jury && !opens ? [say(isJuryMisplaced(agreement) ? "dispute.misplaced" : "dispute.tooFew")] : []),
    ],
    receipt: { rows: judgeRows(agreement), next: sentences },
    done: say("dispute.done"),
  });
}

/**
 * Opens the jury's ballot on a dispute that has none yet. Anyone may.
 *
 * @example
 * await planOpenCase(hall, { account: juror, agreement: 7n });
 */
export async function planOpenCase(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement } = await requireAction(hall, input, "openCase");
  const sentences = [say(decidesByMedian(agreement.jury) ? "case.shares" : "case.effect")];
  return makePlan(input.account, callsOn(hall, agreement).openCase(), {
    title: say("case.title"),
    sentences,
    receipt: { rows: judgeRows(agreement), next: sentences },
    done: say("case.done"),
  });
}

/** What `planSubmitEvidence` takes: words, files or both. */
export interface NewEvidence extends AgreementInput, NoteInput {}

/**
 * Publishes a statement, and the fingerprints of files, on the agreement's timeline.
 *
 * @example
 * await planSubmitEvidence(hall, { account: seller, agreement: 7n, text: "Delivered on Monday." });
 */
export async function planSubmitEvidence(hall: Hall, input: NewEvidence): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...NOTE_INPUT });
  const { agreement } = await requireAction(hall, input, "submitEvidence");
  const note = await writeNote(hall, agreement, input, {
    label: say("evidence.statement"),
    ifPublic: say("evidence.public"),
  });
  if (note.sealed === "") throw new GuildhallError("BlankText", say("evidence.blank"), { field: "text" });

  const sentences = [say("evidence.added"), ...note.sentences];
  return makePlan(input.account, callsOn(hall, agreement).submitEvidence(note.sealed), {
    title: say("evidence.title"),
    sentences,
    warnings: note.warnings,
    receipt: { rows: note.rows, next: sentences },
    confirm: say("evidence.confirm"),
    done: say("evidence.done"),
  });
}

/** Why an arbitrator rules as they do. A first-edition agreement has no place for it. */
interface Reasoned extends AgreementInput, InPublic {
  reasons?: string | undefined;
}

const REASONED = { ...AGREEMENT_INPUT, reasons: NOTE_INPUT.text, inPublic: NOTE_INPUT.inPublic };

async function writeReasons(
  hall: Hall,
  agreement: Agreement,
  { reasons: text = "", inPublic }: Reasoned,
): Promise<WrittenNote> {
  if (text.trim() !== "" && !isSecondEdition(agreement)) throw olderAgreement("reasons");
  return writeNote(hall, agreement, { text, inPublic }, { field: "reasons", label: say("ruling.reasons") });
}

function rulingWords(title: Message, agreement: Agreement, shares: Shares, reasons: WrittenNote): PlanWords {
  const { asset } = agreement;
  const ruling = previewRuling(agreement, shares);
  const fee = ruling.fee > 0n ? [say("ruling.fee", { fee: asAmount(ruling.fee, asset) })] : [];
  const earners = ruling.fee > 0n ? (["arbitrator"] as const) : [];
  const paid = payout(agreement, ruling);
  return {
    title,
    sentences: [
      say("ruling.split", splitValues(agreement, ruling)),
      ...fee,
      ...payeeMessages(agreement, [...gainersOf(ruling), ...earners]),
    ],
    warnings: [say("ruling.final"), ...reasons.warnings],
    receipt: { ...paid, rows: [...paid.rows, ...namedPayeeRows(agreement, earners), ...reasons.rows], next: fee },
    confirm: say("ruling.confirm", { amount: asAmount(ruling.toFirst + ruling.toSecond, asset) }),
    done: say("ruling.done"),
  };
}

/** What `planRuling` takes: shares or amounts. */
export interface Ruling extends Reasoned {
  shares?: Shares | undefined;
  /** Exactly what each party gets. They must add up to `rulingTotal`. */
  amounts?: Split | undefined;
}

/** Amounts that add up to what is divided are their own ratio, so nothing is rounded. */
function sharesOf(agreement: Agreement, { shares, amounts }: Ruling): Shares {
  if (shares && !amounts) return shares;
  if (shares || !amounts) throw new GuildhallError("InvalidInput", say("ruling.either"), { field: "shares" });
  const total = rulingTotal(agreement);
  if (amounts.toFirst < 0n || amounts.toSecond < 0n || amounts.toFirst + amounts.toSecond !== total) {
    const message = say("ruling.mismatch", { total: asAmount(total, agreement.asset) });
    throw new GuildhallError("SplitMismatch", message, { field: "amounts" });
  }
  return { first: amounts.toFirst, second: amounts.toSecond };
}

/**
 * The arbitrator divides the pot, less the fee, in a ratio or by exact amounts.
 *
 * @example
 * await planRuling(hall, { account: arbitrator, agreement: 7n, shares: { first: 30n, second: 70n }, reasons });
 */
export async function planRuling(hall: Hall, input: Ruling): Promise<WordedPlan> {
  checkArguments(hall, input, {
    ...REASONED,
    shares: v.optional(v.object({ first: v.bigint(), second: v.bigint() })),
    amounts: v.optional(v.object({ toFirst: v.bigint(), toSecond: v.bigint() })),
  });
  const { agreement } = await requireAction(hall, input, "rule");
  const shares = sharesOf(agreement, input);
  const reasons = await writeReasons(hall, agreement, input);
  const words = rulingWords(say("ruling.title"), agreement, shares, reasons);
  const call = reasons.sealed
    ? courseCallsOn(hall, agreement).ruleWithReasons(shares, reasons.sealed)
    : callsOn(hall, agreement).rule(shares);
  return makePlan(input.account, call, words);
}

/** What `planComplete` takes. */
export interface Completion extends Reasoned {
  winner: Address;
}

/**
 * The arbitrator gives the whole pot, less the fee, to one party. With reasons, it closes as "Ruled".
 *
 * @example
 * await planComplete(hall, { account: arbitrator, agreement: 7n, winner: seller });
 */
export async function planComplete(hall: Hall, input: Completion): Promise<WordedPlan> {
  checkArguments(hall, input, { ...REASONED, winner: v.string() });
  const { agreement } = await requireAction(hall, input, "complete");
  const party = partyIn(agreement, input.winner);
  if (!party) throw refusal("NotAParty", "winner");
  const shares = { first: 0n, second: 0n, [party]: 1n };
  const reasons = await writeReasons(hall, agreement, input);
  const call = reasons.sealed
    ? courseCallsOn(hall, agreement).ruleWithReasons(shares, reasons.sealed)
    : callsOn(hall, agreement).complete(agreement[party]);
  return makePlan(input.account, call, rulingWords(say("ruling.winner"), agreement, shares, reasons));
}

/** What `planRulingAt` takes. */
export interface RulingAt extends Reasoned {
  /** A whole number from 0 to 100. */
  percentToSecond: number;
}

/**
 * A ruling as a place on a slider. At either end it names a winner.
 *
 * @example
 * await planRulingAt(hall, { account: arbitrator, agreement: 7n, percentToSecond: 70 });
 */
export async function planRulingAt(hall: Hall, input: RulingAt): Promise<WordedPlan> {
  const percent = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(100));
  checkArguments(hall, input, { ...REASONED, percentToSecond: percent });
  const { percentToSecond, ...reasoned } = input;
  const agreement = await agreementFrom(hall, input.agreement);
  const winner = { 0: agreement.first, 100: agreement.second }[percentToSecond];
  return winner
    ? planComplete(hall, { ...reasoned, agreement, winner })
    : planRuling(hall, { ...reasoned, agreement, shares: sharesAt(percentToSecond) });
}
