// What an arbitrator says before a ruling.
import * as v from "valibot";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { asDays } from "../../../words/duration.ts";
import { asTime } from "../../../words/message.ts";
import { feeInWords } from "../conditions.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "../planInput.ts";
import { peopleRows } from "../receipts.ts";
import { NOTE_INPUT, type NoteInput, writeNote } from "../writtenNote.ts";
import { say } from "./arbitratorPlans.words.ts";
import { courseCallsOn } from "./calls.ts";

/** What `planAnswerRole` takes. */
export interface RoleAnswer extends AgreementInput {
  accepts: boolean;
}

/**
 * The arbitrator accepts or declines the role. It informs the parties, and binds nobody.
 *
 * @example
 * await planAnswerRole(hall, { account: arbitrator, agreement: 7n, accepts: true });
 */
export async function planAnswerRole(hall: Hall, input: RoleAnswer): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, accepts: v.boolean() });
  const { agreement } = await requireAction(hall, input, "answerRole");
  const effects = input.accepts
    ? [say("accept.effect", { period: asDays(agreement.rulingDays) }), feeInWords(agreement)]
    : [say("decline.effect"), say("decline.stays")];
  const sentences = [...effects, say("changeable")];
  return makePlan(input.account, courseCallsOn(hall, agreement).answerRole(input.accepts), {
    title: say(input.accepts ? "accept.title" : "decline.title"),
    sentences,
    receipt: { rows: peopleRows(agreement), next: sentences },
    done: say(input.accepts ? "accept.done" : "decline.done"),
  });
}

/** What `planAskQuestion` takes. */
export interface NewQuestion extends AgreementInput, NoteInput {
  text: string;
}

/**
 * The arbitrator puts a question to the parties, who answer with `planSubmitEvidence`.
 *
 * @example
 * await planAskQuestion(hall, { account: arbitrator, agreement: 7n, text: "When were the files sent?" });
 */
export async function planAskQuestion(hall: Hall, input: NewQuestion): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...NOTE_INPUT, text: v.string() });
  const { agreement } = await requireAction(hall, input, "ask");
  const note = await writeNote(hall, agreement, input, { label: say("ask.question") });
  if (note.sealed === "") throw new GuildhallError("BlankText", say("ask.blank"), { field: "text" });

  const { deadline } = agreement;
  const sentences = [
    say("ask.effect"),
    ...(deadline === undefined ? [] : [say("ask.clock", { time: asTime(deadline) })]),
    ...note.sentences,
  ];
  return makePlan(input.account, courseCallsOn(hall, agreement).ask(note.sealed), {
    title: say("ask.title"),
    sentences,
    warnings: note.warnings,
    receipt: { rows: note.rows, next: sentences },
    confirm: say("ask.confirm"),
    done: say("ask.done"),
  });
}
