// The calls that go to an agreement's jury, and not to the escrow.
import { juryAbi } from "@guildhall/abi";
import * as v from "valibot";
import { encodeFunctionData } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { hasPassed } from "../../../values/time.ts";
import { asAmount, asTime } from "../../../words/message.ts";
import { countHearing, decidesByMedian, payoutMessages, previewVerdict } from "../../jury/index.ts";
import { type Agreement, isJuryMisplaced } from "../agreement.ts";
import type { NewQuestion } from "../course/arbitratorPlans.ts";
import { olderAgreement } from "../editions.ts";
import { AGREEMENT_INPUT, type AgreementInput } from "../planInput.ts";
import { agreementFrom } from "../reads.ts";
import { payout } from "../receipts.ts";
import { NOTE_INPUT, writeNote } from "../writtenNote.ts";
import { seatIn } from "./actions.ts";
import { say } from "./plans.words.ts";

function requireMedianJury(agreement: Agreement): void {
  if (!agreement.jury || isJuryMisplaced(agreement)) throw refusal("NotThisJury");
  if (!decidesByMedian(agreement.jury)) throw olderAgreement();
}

/**
 * Pays out the median of the votes cast, without the jurors who are still out. Anyone may, late in the ruling period.
 *
 * @example
 * await planSettleCase(hall, { account: seller, agreement: 7n });
 */
export async function planSettleCase(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const [agreement, { time: now }] = await Promise.all([agreementFrom(hall, input.agreement), getHead(hall)]);
  const { id, hearing, arbitrator, asset } = agreement;
  requireMedianJury(agreement);
  if (agreement.status !== "Disputed") throw refusal("NotInDispute");
  if (!hearing) throw refusal("CaseNotOpen");
  if (hasPassed(hearing.deadline, now)) throw refusal("DeadlinePassed");
  const { canSettle, settlesFrom, median, awaited } = countHearing(hearing, now);
  if (!canSettle || median === undefined) {
    if (settlesFrom === undefined) throw refusal("NoVerdictYet");
    throw new GuildhallError("NoVerdictYet", say("settle.early", { time: asTime(settlesFrom) }));
  }

  const verdict = previewVerdict(hearing, median, hearing.voteCount);
  const effect = say("settle.effect", { voted: hearing.voteCount, jurors: hearing.jurors });
  const paid = payoutMessages(hearing);
  const call = { to: arbitrator, data: encodeFunctionData({ abi: juryAbi, functionName: "settleCase", args: [id] }) };
  return makePlan(input.account, call, {
    title: say("settle.title"),
    sentences: [effect, ...paid],
    warnings: [say("settle.final"), ...(awaited > 0 ? [say("settle.overtaken")] : [])],
    receipt: { ...payout(agreement, verdict), next: [effect, ...paid.slice(1)] },
    confirm: say("settle.confirm", { amount: asAmount(verdict.toFirst + verdict.toSecond, asset) }),
    done: say("settle.done"),
  });
}

/**
 * A juror puts a question to the parties, who answer with `planSubmitEvidence`. It is private if the agreement is.
 *
 * @example
 * await planAskAsJuror(hall, { account: juror, agreement: 7n, text: "When were the files sent?" });
 */
export async function planAskAsJuror(hall: Hall, input: NewQuestion): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...NOTE_INPUT, text: v.string() });
  const agreement = await agreementFrom(hall, input.agreement);
  requireMedianJury(agreement);
  if (agreement.status === "Closed") throw refusal("WrongStatus");
  if (!seatIn(agreement, input.account)) throw refusal("NotAJuror");
  const note = await writeNote(hall, agreement, input, { label: say("ask.question") });
  if (note.sealed === "") throw new GuildhallError("BlankText", say("ask.blank"), { field: "text" });

  const sentences = [say("ask.effect"), ...note.sentences];
  const data = encodeFunctionData({ abi: juryAbi, functionName: "ask", args: [agreement.id, note.sealed] });
  const call = { to: agreement.arbitrator, data };
  return makePlan(input.account, call, {
    title: say("ask.title"),
    sentences,
    warnings: note.warnings,
    receipt: { rows: note.rows, next: sentences },
    confirm: say("ask.confirm"),
    done: say("ask.done"),
  });
}
