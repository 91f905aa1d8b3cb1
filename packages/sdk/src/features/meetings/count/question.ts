// Decides one question of a meeting. docs/meetings.md states the rules.
import { countStv, type StvCount } from "../../../counting/stv/countStv.ts";
import { drawLot } from "../../../counting/stv/lots.ts";
import { countApproval, type WeightedVote } from "../../../counting/tally.ts";
import { isUnopposed, type Needs, type Question } from "../agenda/agenda.ts";
import { isRanking, MOTION, markCount, markFor } from "../agenda/answers.ts";
import { leastOf, ratioOf } from "../agenda/bounds.ts";

// In the order of their numbers in a declared result.
export const OUTCOMES = [undefined, "Carried", "Lost", "Decided", "NoVotes", "NoQuorum"] as const;

/** What a meeting decided on one question. */
export interface Verdict {
  /** A motion is Carried or Lost, and any other question is Decided or has NoVotes. With NoQuorum, nothing is. */
  outcome: NonNullable<(typeof OUTCOMES)[number]>;
  /** The options that were chosen or elected, in the order of the agenda. */
  winners: number[];
}

/** A verdict, and the figures behind it. Weights are in the roll's base units. */
export interface QuestionResult extends Verdict {
  /** The weight of each mark, mark 1 first. For a ranking, of first preferences. */
  tallies: bigint[];
  /** The weight of the papers that left it blank. A secret count cannot tell it for several unopposed candidates. */
  blank: bigint | undefined;
  /** For a motion: what its threshold is a part of, and the least weight for it that carries it. */
  bar?: { whole: bigint; needed: bigint };
  /** If the last seats went by lot: who was level, and who was drawn. A ranking's lots are in `stv`. */
  lot?: { tied: number[]; drawn: number[]; seed: string };
  stv?: StvCount;
}

export interface Setting {
  /** The weight of all who have a paper, and of all the members. */
  present: bigint;
  roll: bigint;
  seed: string;
}

type Decision = Omit<QuestionResult, "tallies" | "blank">;

function decideMotion(needs: Needs, tallies: bigint[], { present, roll }: Setting): Decision {
  const inFavour = tallies[MOTION.for - 1] ?? 0n;
  const against = tallies[MOTION.against - 1] ?? 0n;
  const whole = { votes: inFavour + against, present, roll }[needs.of];
  const needed = leastOf(needs, whole) || 1n;
  // Below a half, a motion carries though more are against it, so a level vote cannot lose it.
  const [top, bottom] = ratioOf(needs.share);
  const isLevel = inFavour === against && 2n * top >= bottom;
  return { outcome: inFavour >= needed && !isLevel ? "Carried" : "Lost", winners: [], bar: { whole, needed } };
}

/** Nobody is elected without a vote, so a seat can stay empty. */
function fillByMost(options: string[], seats: number, tallies: bigint[], seed: string): Decision {
  const totalOf = (number: number) => tallies[number - 1] ?? 0n;
  const running = options.map((_, place) => place + 1).filter((number) => totalOf(number) > 0n);
  if (running.length <= seats) return { outcome: "Decided", winners: running };

  const last = running.map(totalOf).sort((a, b) => (a > b ? -1 : 1))[seats - 1] ?? 0n;
  const clear = running.filter((number) => totalOf(number) > last);
  const tied = running.filter((number) => totalOf(number) === last);
  if (clear.length + tied.length === seats)
    return { outcome: "Decided", winners: running.filter((number) => totalOf(number) >= last) };

  const drawn: number[] = [];
  while (clear.length + drawn.length < seats) {
    const left = tied.filter((number) => !drawn.includes(number));
    drawn.push(drawLot(left, { seed, round: 1, names: options }));
  }
  return { outcome: "Decided", winners: [...clear, ...drawn].sort((a, b) => a - b), lot: { tied, drawn, seed } };
}

function decide(question: Question, votes: WeightedVote[], tallies: bigint[], setting: Setting | undefined): Decision {
  if (!setting) return { outcome: "NoQuorum", winners: [] };
  if (question.kind === "motion") return decideMotion(question.needs, tallies, setting);
  if (tallies.every((weight) => weight === 0n)) return { outcome: "NoVotes", winners: [] };
  const { options } = question;
  if (isUnopposed(question)) {
    const weightOf = (number: number, side: "for" | "against") => tallies[markFor(number, side) - 1] ?? 0n;
    const numbers = options.map((_, place) => place + 1);
    return {
      outcome: "Decided",
      winners: numbers.filter((number) => weightOf(number, "for") > weightOf(number, "against")),
    };
  }
  if (question.kind !== "ranked")
    return fillByMost(options, question.kind === "choice" ? 1 : question.seats, tallies, setting.seed);
  const stv = countStv({
    proposals: options,
    seats: question.seats,
    votes,
    method: question.method,
    seed: setting.seed,
  });
  return { outcome: "Decided", winners: stv.winners, stv };
}

/** @param setting `undefined` if the meeting had no quorum. The votes are then added up, and decide nothing. */
export function countQuestion(question: Question, votes: WeightedVote[], setting: Setting | undefined): QuestionResult {
  const marks = isRanking(question)
    ? votes.map(({ choices, weight }) => ({ choices: choices.slice(0, 1), weight }))
    : votes;
  const { tallies, abstained: blank } = countApproval(markCount(question), marks);
  return { ...decide(question, votes, tallies, setting), tallies, blank };
}

/** Decides any question but a ranking from its totals, which is all that a secret count opens of it. */
export const countTotals = (
  question: Question,
  totals: Pick<QuestionResult, "tallies" | "blank">,
  setting: Setting | undefined,
): QuestionResult => ({ ...decide(question, [], totals.tallies, setting), ...totals });
