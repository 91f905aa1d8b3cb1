// How a meeting's questions, answers and totals are put to the Belenios protocol. docs/formats.md has the rules.
import { type Question as Asked, paperSize } from "@guildhall/belenios/sizes";
import { type Hex, keccak256, slice } from "viem";
import { type Agenda, isUnopposed, type Question } from "../agenda/agenda.ts";
import { type Answer, isRanking, longestPaper, markCount, mostMarks } from "../agenda/answers.ts";

// These words are hashed into every paper, so they belong to the format and to no catalogue.
const SIDES = ["For", "Against"];

const oneOf = (text: string, answers: string[]): Asked => ({
  kind: "marks",
  text,
  answers,
  min: 0,
  max: 1,
  blank: false,
});

/** An unopposed election is a question for each candidate, so that no paper can be both for and against one. */
function ask(question: Question): Asked[] {
  const text = question.title;
  if (question.kind === "motion") return [oneOf(text, [...SIDES, "Abstain"])];
  const answers = question.options;
  if (isUnopposed(question)) return answers.map((name) => oneOf(`${text}: ${name}`, SIDES));
  if (isRanking(question)) return [{ kind: "ranking", text, answers }];
  const max = mostMarks(question);
  // With one mark at most, the blank papers are those that the totals leave over.
  return [max === 1 ? oneOf(text, answers) : { kind: "marks", text, answers, min: 1, max, blank: true }];
}

export const askedIn = ({ questions }: Agenda): Asked[] => questions.flatMap(ask);

/** The most bytes in a paper. A secret one always has just that many. */
export const paperLength = (agenda: Agenda): number =>
  agenda.secret ? paperSize(askedIn(agenda)) : longestPaper(agenda);

const hasBlankBox = (question: Question) => ask(question).some((asked) => asked.kind === "marks" && asked.blank);

function choose(question: Question, answer: Answer): number[][] {
  const marks = Array.from({ length: markCount(question) }, (_, place) => place + 1);
  if (isRanking(question)) return [marks.map((mark) => answer.indexOf(mark) + 1)];
  const ticks = marks.map((mark) => Number(answer.includes(mark)));
  if (isUnopposed(question)) return ask(question).map((_, place) => ticks.slice(2 * place, 2 * place + 2));
  return [hasBlankBox(question) ? [Number(answer.length === 0), ...ticks] : ticks];
}

export const choicesOf = ({ questions }: Agenda, answers: readonly Answer[]): number[][] =>
  questions.flatMap((question, position) => choose(question, answers[position] ?? []));

/** What was opened of one question: the weight of each mark, or else the rankings, which all weigh alike. */
export type OpenedQuestion = { tallies: bigint[]; blank: bigint | undefined } | { rankings: Answer[]; weight: bigint };

/** Nothing proves that a ranking is well formed. One whose places do not run 1, 2, 3 and so on is blank. */
export function rankingOf(places: readonly number[]): Answer {
  const ranked = places.filter((place) => place !== 0).map((_, rank) => places.indexOf(rank + 1) + 1);
  return ranked.includes(0) ? [] : ranked;
}

/**
 * @param result The protocol's, with an item for each of `askedIn`.
 * @param papers The weight of all that were counted, and what a weight of 1 in the result stands for.
 */
export function readResult(
  { questions }: Agenda,
  result: readonly (readonly bigint[] | readonly number[][])[],
  papers: { weight: bigint; unit: bigint },
): OpenedQuestion[] {
  const left = [...result];
  return questions.map((question) => {
    const parts = left.splice(0, ask(question).length);
    if (isRanking(question)) return { rankings: (parts[0] as number[][]).map(rankingOf), weight: papers.unit };
    const totals = (parts as bigint[][]).flat().map((total) => total * papers.unit);
    if (hasBlankBox(question)) return { tallies: totals.slice(1), blank: totals[0] };
    // Totals for several unopposed candidates do not tell who marked none of them.
    const blank = parts.length > 1 ? undefined : totals.reduce((rest, total) => rest - total, papers.weight);
    return { tallies: totals, blank };
  });
}

/**
 * What a voter keeps, to find their secret paper among those that were counted. It tells nothing of the choice.
 *
 * @example
 * trackingNumber(paper.answers); // "7F3A-91C2-0B4E-55D1-A0C6"
 */
export const trackingNumber = (paper: Hex): string =>
  slice(keccak256(paper), 0, 10)
    .slice(2)
    .toUpperCase()
    .replace(/(.{4})(?=.)/g, "$1-");
