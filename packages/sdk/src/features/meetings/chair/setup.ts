import * as v from "valibot";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { aRoll, type CheckedRoll, checkRoll, type RollToPublish, totalsOf } from "../../../roll/checkRoll.ts";
import type { RollTotals } from "../../../roll/pages.ts";
import { aNumber } from "../../../values/arguments.ts";
import { BODY_LIMIT, byteLength, checkLength, findRepeat, parseLine } from "../../../values/text.ts";
import { hasPassed, LATEST_TIME } from "../../../values/time.ts";
import { cleanText } from "../../../words/clean.ts";
import type { Message } from "../../../words/message.ts";
import { type Agenda, MAX_OPTIONS, MAX_QUESTIONS, PAPER_LIMIT, type Question, writeAgenda } from "../agenda/agenda.ts";
import { parsePortion, type Quorum, quorumWeight, WEIGHT } from "../agenda/bounds.ts";
import type { TitledAgenda } from "../agenda/getAgenda.ts";
import type { Wording } from "../agenda/seal.ts";
import type { MeetingRules } from "../meeting.ts";
import { paperLength } from "../secret/layout.ts";
import { aSecrecy, checkSecrecy, checkSecretRoll } from "../secret/secrecy.ts";
import { say as sayOfSecrecy } from "../secret/words.ts";
import { say } from "./setup.words.ts";

const AGENDA_LIMIT = 49_152;
const MOST_PRINCIPALS = 1_000;

/**
 * What a chair decides, apart from the roll. A `share` may be as it was typed, such as "75%". Left out, the rules are:
 * final votes, no proxies, no powers, and the chair closes the voting.
 */
export type MeetingSetup = TitledAgenda & Partial<MeetingRules>;

/** All that a chair decides. */
export interface NewMeeting extends MeetingSetup {
  roll?: RollToPublish | undefined;
  /** Whether to freeze it at once. The voting then starts, or waits for `opensAt`. */
  open?: boolean | undefined;
}

const bound = v.picklist(["moreThan", "atLeast"]);
const common = { title: v.string(), text: v.optional(v.string()) };
const options = v.array(v.string());
const flag = v.optional(v.boolean());

export const newMeetingShape = {
  ...common,
  quorum: v.optional(v.union([v.object({ bound, share: v.string() }), v.object({ bound, weight: v.string() })])),
  shuffle: flag,
  secret: v.optional(aSecrecy),
  questions: v.array(
    v.variant("kind", [
      v.object({
        kind: v.literal("motion"),
        ...common,
        needs: v.object({ bound, share: v.string(), of: v.picklist(["votes", "present", "roll"]) }),
      }),
      v.object({ kind: v.literal("choice"), ...common, options }),
      v.object({ kind: v.literal("approval"), ...common, options, seats: aNumber, marks: aNumber }),
      v.object({
        kind: v.literal("ranked"),
        ...common,
        options,
        seats: aNumber,
        method: v.picklist(["scottish", "meek"]),
      }),
    ]),
  ),
  opensAt: v.optional(aNumber),
  closesAt: v.optional(aNumber),
  changeable: flag,
  mayAddVoters: flag,
  mayExtend: flag,
  mayEnterPapers: flag,
  proxyCap: v.optional(aNumber),
  roll: v.nullish(aRoll),
  open: v.nullish(v.boolean()),
};

const invalid = (field: string, message: Message) => new GuildhallError("InvalidInput", message, { field });
const isWithin = (count: number, least: number, most: number) =>
  Number.isInteger(count) && count >= least && count <= most;

const checkText = (field: string, text = "") =>
  inField(field, () => checkLength(cleanText(text).trim(), BODY_LIMIT)) || undefined;

function checkOptions(field: string, typed: readonly string[], least: number): string[] {
  if (!isWithin(typed.length, least, MAX_OPTIONS))
    throw invalid(field, say("optionCount", { least, most: MAX_OPTIONS }));
  const lines = typed.map((option, place) => inField(`${field}.${place}`, () => parseLine(option)));
  const repeat = findRepeat(lines);
  if (repeat >= 0) throw invalid(`${field}.${repeat}`, say("repeat"));
  return lines;
}

function checkQuestion(question: Question, position: number): Question {
  const field = (name: string) => `questions.${position}.${name}`;
  const words = {
    title: inField(field("title"), () => parseLine(question.title)),
    text: checkText(field("text"), question.text),
  };
  if (question.kind === "motion") {
    const { share, bound, of } = question.needs;
    return {
      kind: "motion",
      ...words,
      needs: { ...inField(field("needs.share"), () => parsePortion(share, bound)), of },
    };
  }
  const options = checkOptions(field("options"), question.options, question.kind === "choice" ? 2 : 1);
  if (question.kind === "choice") return { kind: "choice", ...words, options };
  const { seats } = question;
  if (!isWithin(seats, 1, MAX_OPTIONS)) throw invalid(field("seats"), say("seats", { most: MAX_OPTIONS }));
  if (question.kind === "ranked") return { kind: "ranked", ...words, options, seats, method: question.method };
  if (!isWithin(question.marks, 1, MAX_OPTIONS)) throw invalid(field("marks"), say("marks", { most: MAX_OPTIONS }));
  return { kind: "approval", ...words, options, seats, marks: Math.min(question.marks, options.length) };
}

function checkQuorum(quorum: Quorum | undefined): Quorum | undefined {
  if (!quorum) return undefined;
  if ("share" in quorum) return inField("quorum", () => parsePortion(quorum.share, quorum.bound));
  if (!WEIGHT.test(quorum.weight)) throw invalid("quorum", say("weight"));
  return { bound: quorum.bound, weight: quorum.weight };
}

/** Tidies a title and an agenda for publishing, or throws the first fault with its `field`, such as `questions.2.seats`. */
export function checkAgenda({ title, text, quorum, shuffle, secret, questions }: TitledAgenda): TitledAgenda {
  const heading = inField("title", () => parseLine(title));
  if (!isWithin(questions.length, 1, MAX_QUESTIONS))
    throw invalid("questions", say("questionCount", { most: MAX_QUESTIONS }));
  const agenda: Agenda = {
    text: checkText("text", text),
    quorum: checkQuorum(quorum),
    shuffle: shuffle || undefined,
    secret: secret && checkSecrecy(secret),
    questions: questions.map(checkQuestion),
  };
  if (byteLength(writeAgenda(agenda)) > AGENDA_LIMIT) throw invalid("questions", say("tooLong"));
  if (paperLength(agenda) > PAPER_LIMIT) throw invalid("questions", sayOfSecrecy("tooLong"));
  return { title: heading, ...agenda };
}

function checkRules(setup: Partial<MeetingRules>, now: number): MeetingRules {
  const {
    opensAt,
    closesAt,
    changeable = false,
    mayAddVoters = false,
    mayExtend = false,
    mayEnterPapers = false,
    proxyCap = 0,
  } = setup;
  for (const [field, time] of Object.entries({ opensAt, closesAt })) {
    if (time !== undefined && (!Number.isInteger(time) || time > LATEST_TIME)) throw invalid(field, say("time"));
  }
  if (hasPassed(opensAt, now)) throw invalid("opensAt", say("opensInPast"));
  if (hasPassed(closesAt, now)) throw refusal("ClosingTimePassed", "closesAt");
  if (hasPassed(closesAt, opensAt ?? 0)) throw refusal("InvalidVotingPeriod", "closesAt");
  if (mayExtend && closesAt === undefined) throw invalid("mayExtend", say("nothingToExtend"));
  if (!isWithin(proxyCap, 0, MOST_PRINCIPALS)) throw refusal("InvalidProxyCap", "proxyCap");
  return { opensAt, closesAt, changeable, mayAddVoters, mayExtend, mayEnterPapers, proxyCap };
}

export interface CheckedSetup {
  agenda: TitledAgenda;
  rules: MeetingRules;
  roll: CheckedRoll | undefined;
  wording: Wording;
}

/** Checks all that a chair decided at the chain's time `now`, or throws the first fault with its `field`. */
export function checkMeetingSetup(setup: NewMeeting, now: number): CheckedSetup {
  const { title, ...agenda } = checkAgenda(setup);
  const rules = checkRules(setup, now);
  const roll = setup.roll ? checkRoll(setup.roll) : undefined;
  if (roll) {
    checkReachable(agenda, totalsOf(roll));
    checkSecretRoll(agenda, totalsOf(roll), roll.voters);
  }
  const written = {
    ...rules,
    opensAt: rules.opensAt ?? 0,
    closesAt: rules.closesAt ?? 0,
    longestPaper: paperLength(agenda),
  };
  return { agenda: { title, ...agenda }, rules, roll, wording: { title, agenda: writeAgenda(agenda), rules: written } };
}

/** The contract does not read the quorum, so nothing else refuses one that the roll could never meet. */
export function checkReachable({ quorum }: Agenda, roll: RollTotals): void {
  if (quorumWeight(quorum, roll) > roll.totalWeight) throw refusal("QuorumTooHigh", "quorum");
}
