import { asList, asText, type Message, type Value } from "../../../words/message.ts";
import { isUnopposed, type Question } from "./agenda.ts";
import { type Answer, describeMark, isRanking, MOTION, mostMarks } from "./answers.ts";
import { boundName } from "./bounds.ts";
import { say } from "./words.ts";

/** An option's name, or a motion's "For", "Against" or "Abstain". */
export function optionName(question: Question, number: number): Value {
  if (question.kind !== "motion") return asText(question.options[number - 1] ?? "");
  return say(`motion.${Object.values(MOTION).find((mark) => mark === number) ?? MOTION.abstain}`);
}

/** "For" or "Against", beside an unopposed candidate. */
export const sideName = (side: "for" | "against"): Message => say(`motion.${MOTION[side]}`);

export const optionNames = (question: Question, numbers: readonly number[]): Value =>
  asList(numbers.map((number) => optionName(question, number)));

/** How a question is answered and decided, for its voter. */
export function questionRule(question: Question): Message {
  if (question.kind === "motion")
    return say("rule.motion", { share: boundName(question.needs), of: question.needs.of });
  if (question.kind === "choice") return say("rule.choice");
  const { seats } = question;
  if (isUnopposed(question)) return say("rule.unopposed", { count: question.options.length });
  if (question.kind === "approval") return say("rule.approval", { marks: mostMarks(question), seats });
  return seats === 1 ? say("rule.runoff") : say("rule.ranked", { seats, method: question.method });
}

/** What was marked, such as "For" or "1. Ann, 2. Bo". */
export function answerMessage(question: Question, answer: Answer): Value {
  if (answer.length === 0) return say("blank");
  if (isRanking(question)) {
    const ranks = answer.map((number, place) => say("ranked", { rank: place + 1, name: optionName(question, number) }));
    return ranks.reduceRight((rest, first) => say("andThen", { first, rest }));
  }
  const marks = answer.toSorted((a, b) => a - b);
  if (!isUnopposed(question)) return optionNames(question, marks);
  return asList(
    marks.map((mark) => {
      const { option, side } = describeMark(question, mark);
      const name = optionName(question, option);
      return side === "for" ? say("confirmed", { name }) : say("rejected", { name });
    }),
  );
}
