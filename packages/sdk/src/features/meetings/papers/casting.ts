import { meetingsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, type Hex } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { timeAfter } from "../../../local/timeAfter.ts";
import { asWeight, isWeighted } from "../../../roll/figures.ts";
import { makePlan, type PlanWords, type WordedPlan } from "../../../transactions/plan.ts";
import { sameAddress } from "../../../values/address.ts";
import { aCallback, anAddress, checkArguments } from "../../../values/arguments.ts";
import { asAccount, asList, asText, type Message } from "../../../words/message.ts";
import { whyNotCast } from "../actions.ts";
import type { Agenda } from "../agenda/agenda.ts";
import { type Answer, fits, writeAnswers } from "../agenda/answers.ts";
import { answerMessage } from "../agenda/describe.ts";
import { getAgenda } from "../agenda/getAgenda.ts";
import { type MeetingAccountInput, meetingAccountInput } from "../inputs.ts";
import { type Meeting, meetingsOf, WAYS, type Way } from "../meeting.ts";
import { getMember, type Member } from "../members.ts";
import { meetingOf } from "../reads.ts";
import { secrecyMessage } from "../secret/describe.ts";
import { encryptPaper, prepareSecretPaper } from "../secret/paper.ts";
import { checkSecretRoll } from "../secret/secrecy.ts";
import { powerMessages } from "../standing.ts";
import { say } from "./words.ts";

/** A filled-in paper, and the account that casts it. */
export interface PaperInput extends MeetingAccountInput {
  /** One for each question, in the agenda's order. */
  answers: readonly Answer[];
  /** Whose paper it is, if not the account's own. The account must be their proxy, or have `entered` it. */
  member?: Address | undefined;
  /** The chair is entering it for a member who voted on paper. */
  entered?: boolean | undefined;
  /** Runs `encryptPaper` elsewhere, such as in a worker. */
  encrypt?: typeof encryptPaper | undefined;
}

export const paperShape = { answers: v.array(v.array(v.unknown())), member: v.optional(anAddress), encrypt: aCallback };

export interface Paper {
  meeting: Meeting;
  agenda: Agenda;
  member: Member;
  way: Way;
  answers: readonly Answer[];
  now: number;
  /** A paper that this one replaces must be earlier. */
  after: number;
}

function checkAnswers({ questions }: Agenda, answers: readonly Answer[]): void {
  const invalid = (field: string, message: Message) => new GuildhallError("InvalidChoices", message, { field });
  if (answers.length !== questions.length) throw invalid("answers", say("answerCount", { count: questions.length }));
  const wrong = questions.findIndex((question, position) => !fits(question, answers[position] ?? []));
  if (wrong >= 0) throw invalid(`answers.${wrong}`, say("answer", { number: wrong + 1 }));
}

/** Refuses a paper that the contract would, and one that would be spoiled. */
export async function checkPaper(hall: Hall, input: PaperInput): Promise<Paper> {
  const { account, answers, member: address = account } = input;
  const meeting = await meetingOf(hall, input.meeting);
  const [agenda, member, { time: now }] = await Promise.all([
    getAgenda(hall, { meeting }),
    getMember(hall, { meeting, account: address }),
    getHead(hall),
  ]);
  const way = input.entered ? "Entered" : sameAddress(address, account) ? "Own" : "ByProxy";
  const refused = whyNotCast(meeting, { account, member, way }, now);
  if (refused || !member) throw refused;
  checkAnswers(agenda, answers);
  checkSecretRoll(agenda, meeting.roll, [member]);
  const after = member.way === way && way !== "Entered" ? member.time : 0;
  return { meeting, agenda, member, way, answers, now, after };
}

/** A paper's bytes. In a secret meeting they are encrypted, and differ each time. */
export async function writePaper(hall: Hall, paper: Paper, encrypt = encryptPaper): Promise<Hex> {
  const { meeting, agenda, member, answers } = paper;
  if (!agenda.secret) return writeAnswers(agenda, answers);
  return encrypt({ ...(await prepareSecretPaper(hall, meeting)), member: member.address, answers });
}

function sayNext({ meeting: { rules }, member, way }: Paper): Message[] {
  const replaces = member.way ? [say("replaces")] : [];
  if (way === "Entered") return [...replaces, say("ownComesFirst"), say("inMinutes")];
  const lasting = say(rules.changeable ? "changeable" : "final");
  return [...replaces, lasting, ...(way === "ByProxy" ? [say("ownComesFirst")] : []), ...powerMessages(rules)];
}

function sayPaper(paper: Paper, isFree: boolean): PlanWords {
  const { meeting, agenda, member, way, answers } = paper;
  const marks = agenda.questions.map((question, position) => ({
    number: position + 1,
    title: asText(question.title),
    answer: answerMessage(question, answers[position] ?? []),
  }));
  const blanks = answers.flatMap((answer, position) => (answer.length === 0 ? asText(`${position + 1}`) : []));
  const next = [
    ...(agenda.secret ? [secrecyMessage(agenda.secret)] : []),
    ...sayNext(paper),
    ...(isFree ? [say("onlySign")] : []),
  ];
  const rows = [
    ...(way === "Own" ? [] : [{ label: say("forRow"), value: asAccount(member.address) }]),
    ...marks.map(({ number, title, answer }) => ({ label: say("questionRow", { number, title }), value: answer })),
    ...(isWeighted({ roll: meeting.members })
      ? [{ label: say("weightRow"), value: asWeight(member.weight, meeting.roll) }]
      : []),
  ];
  return {
    title: say(`title.${way}`),
    sentences: [...marks.map(({ title, answer }) => say("marked", { title, answer })), ...next],
    warnings: [
      ...(blanks.length > 0 ? [say("blanks", { count: blanks.length, numbers: asList(blanks) })] : []),
      ...(agenda.secret ? [] : [say("public")]),
    ],
    done: isFree ? say("onItsWay") : say(`done.${way}`),
    confirm: say(`confirm.${way}`),
    receipt: { rows, next },
  };
}

const marked = ({ agenda }: Paper, plan: WordedPlan): WordedPlan => (agenda.secret ? { ...plan, secret: true } : plan);

const paperInput = { ...meetingAccountInput, ...paperShape, entered: v.optional(v.boolean()) };

/**
 * A paper that its caster sends, and pays the network fee for.
 *
 * @example
 * await execute(hall, wallet, await planPaper(hall, { account, meeting: 1n, answers: [[MOTION.for], [], [3, 1]] }));
 */
export async function planPaper(hall: Hall, input: PaperInput): Promise<WordedPlan> {
  checkArguments(hall, input, paperInput);
  const paper = await checkPaper(hall, input);
  const { meeting, member, way } = paper;
  const written = await writePaper(hall, paper, input.encrypt);
  // A change is simulated at the latest block, which must be later than the paper that it replaces.
  await timeAfter(hall, paper.now, paper.after);
  const data =
    way === "Own"
      ? encodeFunctionData({ abi, functionName: "vote", args: [meeting.id, member, written] })
      : encodeFunctionData({
          abi,
          functionName: "voteFor",
          args: [meeting.id, WAYS.indexOf(way), member.address, member, written],
        });
  return marked(paper, makePlan(input.account, { to: meetingsOf(hall).address, data }, sayPaper(paper, false)));
}

/**
 * The words for a paper that a relay pays for. It has no steps: `signPaper` and `sendPaperToRelay` take their place.
 *
 * @example
 * const { sentences, warnings } = await planFreePaper(hall, { account, meeting: 1n, answers });
 */
export async function planFreePaper(hall: Hall, input: Omit<PaperInput, "entered">): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingAccountInput, ...paperShape });
  const paper = await checkPaper(hall, { ...input, entered: false });
  return marked(paper, makePlan(input.account, [], sayPaper(paper, true)));
}
