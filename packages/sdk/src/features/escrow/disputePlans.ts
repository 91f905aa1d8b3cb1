// Disputes, evidence and rulings.
import * as v from "valibot";
import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { makePlan, type PlanWords, type WordedPlan } from "../../transactions/plan.ts";
import { checkArguments } from "../../values/arguments.ts";
import { DAY } from "../../values/time.ts";
import { asAmount, asText, asTime, type Message } from "../../words/message.ts";
import { agreementRefusal } from "./actions.ts";
import { type Agreement, partyIn, type Shares, stakesBack } from "./agreement.ts";
import { feeInWords } from "./conditions.ts";
import { callsOn } from "./contractCalls.ts";
import { say } from "./disputePlans.words.ts";
import { type Fingerprint, openEvidence } from "./evidence.ts";
import { type InPublic, noteWarnings, plainNote, sealNote } from "./notes.ts";
import { judgeOf, personIn, splitValues } from "./people.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "./planInput.ts";
import { agreementFrom } from "./reads.ts";
import { judgeRows, payout } from "./receipts.ts";
import { previewRuling, sharesAt } from "./split.ts";

/**
 * Asks for a ruling. Where the arbitrator is a jury, it also opens the case.
 *
 * @example
 * await planDispute(hall, { account: seller, agreement: 7n });
 */
export async function planDispute(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement, now } = await requireAction(hall, input, "dispute");
  const due = Math.max(agreement.deadline ?? 0, now + agreement.rulingDays * DAY);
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
      ...(agreement.paysSecondAtDeadline
        ? [say("dispute.stopsPayout", { seller: personIn(agreement, "second") })]
        : []),
      ...(agreement.jury && !opens ? [say("dispute.tooFew")] : []),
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
  const sentences = [say("case.effect")];
  return makePlan(input.account, callsOn(hall, agreement).openCase(), {
    title: say("case.title"),
    sentences,
    receipt: { rows: judgeRows(agreement), next: sentences },
    done: say("case.done"),
  });
}

/** What `planSubmitEvidence` takes: words, files or both. */
export interface NewEvidence extends AgreementInput, InPublic {
  text?: string | undefined;
  /** From `fingerprintFile`. */
  files?: Fingerprint[] | undefined;
}

/**
 * Publishes a statement, and the fingerprints of files, on the agreement's timeline.
 *
 * @example
 * await planSubmitEvidence(hall, { account: seller, agreement: 7n, text: "Delivered on Monday." });
 */
export async function planSubmitEvidence(hall: Hall, input: NewEvidence): Promise<WordedPlan> {
  const written = { text: v.optional(v.string()), files: v.optional(v.array(v.unknown())) };
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...written, inPublic: v.optional(v.boolean()) });
  const { agreement } = await requireAction(hall, input, "submitEvidence");
  const note = { text: input.text ?? "", files: input.files ?? [], inPublic: input.inPublic };
  const sealed = await sealNote(hall, agreement, note, "text");
  if (sealed === "") throw new GuildhallError("BlankText", say("evidence.blank"), { field: "text" });

  const { text, files } = openEvidence(plainNote(note));
  const sentences = [say("evidence.added"), ...(files.length ? [say("evidence.files", { count: files.length })] : [])];
  const rows = [
    ...(text ? [{ label: say("evidence.statement"), value: asText(text) }] : []),
    ...files.map(({ name }) => ({ label: say("evidence.file"), value: asText(name) })),
  ];
  return makePlan(input.account, callsOn(hall, agreement).submitEvidence(sealed), {
    title: say("evidence.title"),
    sentences,
    warnings: noteWarnings(sealed, say("evidence.public")),
    receipt: { rows, next: sentences },
    confirm: say("evidence.confirm"),
    done: say("evidence.done"),
  });
}

function rulingWords(title: Message, agreement: Agreement, shares: Shares): PlanWords {
  const { asset } = agreement;
  const ruling = previewRuling(agreement, shares);
  const fee = ruling.fee > 0n ? [say("ruling.fee", { fee: asAmount(ruling.fee, asset) })] : [];
  return {
    title,
    sentences: [say("ruling.split", splitValues(agreement, ruling)), ...fee],
    warnings: [say("ruling.final")],
    receipt: { ...payout(agreement, ruling), next: fee },
    confirm: say("ruling.confirm", { amount: asAmount(ruling.toFirst + ruling.toSecond, asset) }),
    done: say("ruling.done"),
  };
}

/** What `planRuling` takes. */
export interface Ruling extends AgreementInput {
  shares: Shares;
}

/**
 * The arbitrator divides the pot, less the fee, in a ratio.
 *
 * @example
 * await planRuling(hall, { account: arbitrator, agreement: 7n, shares: { first: 30n, second: 70n } });
 */
export async function planRuling(hall: Hall, input: Ruling): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, shares: v.object({ first: v.bigint(), second: v.bigint() }) });
  const { agreement } = await requireAction(hall, input, "rule");
  const words = rulingWords(say("ruling.title"), agreement, input.shares);
  return makePlan(input.account, callsOn(hall, agreement).rule(input.shares), words);
}

/** What `planComplete` takes. */
export interface Completion extends AgreementInput {
  winner: Address;
}

/**
 * The arbitrator gives the whole pot, less the fee, to one party.
 *
 * @example
 * await planComplete(hall, { account: arbitrator, agreement: 7n, winner: seller });
 */
export async function planComplete(hall: Hall, input: Completion): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, winner: v.string() });
  const { agreement } = await requireAction(hall, input, "complete");
  const party = partyIn(agreement, input.winner);
  if (!party) throw refusal("NotAParty", "winner");
  const words = rulingWords(say("ruling.winner"), agreement, { first: 0n, second: 0n, [party]: 1n });
  return makePlan(input.account, callsOn(hall, agreement).complete(agreement[party]), words);
}

/** What `planRulingAt` takes. */
export interface RulingAt extends AgreementInput {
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
  checkArguments(hall, input, { ...AGREEMENT_INPUT, percentToSecond: percent });
  const { account, percentToSecond } = input;
  const agreement = await agreementFrom(hall, input.agreement);
  const winner = { 0: agreement.first, 100: agreement.second }[percentToSecond];
  return winner
    ? planComplete(hall, { account, agreement, winner })
    : planRuling(hall, { account, agreement, shares: sharesAt(percentToSecond) });
}
