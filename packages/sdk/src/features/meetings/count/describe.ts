// A meeting's results in the words that minutes use.
import { STV_DECIMALS, type StvRound } from "../../../counting/stv/rounds.ts";
import { asWeight, isWeighted } from "../../../roll/figures.ts";
import type { RollTotals } from "../../../roll/pages.ts";
import { asAccount, asList, asTime, type Message, type Value } from "../../../words/message.ts";
import { type Agenda, isUnopposed, type Needs, type Question } from "../agenda/agenda.ts";
import { markFor } from "../agenda/answers.ts";
import { boundName, shareName } from "../agenda/bounds.ts";
import { optionName, optionNames } from "../agenda/describe.ts";
import type { MeetingCount } from "./countMeeting.ts";
import type { Act } from "./journal.ts";
import type { QuestionResult, Verdict } from "./question.ts";
import { say } from "./words.ts";

type Counted = Pick<MeetingCount, "members" | "results"> & { agenda: Agenda };

function partsOf({ agenda, results }: Counted, position: number): [Question, QuestionResult] {
  const question = agenda.questions[position];
  const result = results[position];
  if (!question || !result) throw new RangeError(`The agenda has no question at ${position}.`);
  return [question, result];
}

const won = (question: Question, names: Value[]): Message => {
  if (names.length === 0) return say("nobody");
  return question.kind === "choice"
    ? say("chosen", { names: asList(names) })
    : say("elected", { names: asList(names) });
};

/** A verdict with no figures, such as one that was declared. */
export function verdictMessage(question: Question, { outcome, winners }: Verdict): Message {
  if (outcome !== "Decided") return say(`verdict.${outcome}`);
  return won(
    question,
    winners.map((number) => optionName(question, number)),
  );
}

function sayMotion(needs: Needs, result: QuestionResult, verdict: Message, roll: RollTotals): Message {
  const [inFavour = 0n, against = 0n, abstained = 0n] = result.tallies;
  const { whole = 0n, needed = 0n } = result.bar ?? {};
  const weigh = (weight: bigint) => asWeight(weight, roll);
  const share = needs.bound === "moreThan" ? boundName(needs) : shareName(needs.share);
  let why = say("needed", { share, of: needs.of, whole: weigh(whole), needed: weigh(needed) });
  if (result.outcome === "Lost" && inFavour >= needed) why = say("level");
  if (whole === 0n) why = say("noneFor");
  return say("motion", {
    verdict,
    inFavour: weigh(inFavour),
    against: weigh(against),
    abstained: weigh(abstained),
    why,
  });
}

/** How totals in the rounds of a ranking are shown. */
export const roundScale = ({ weightDecimals }: Pick<RollTotals, "weightDecimals">) => ({
  weightDecimals: weightDecimals + STV_DECIMALS,
});

/**
 * One question's result, from `getMinutes`. Questions are counted from 0.
 *
 * @example
 * inEnglish(resultMessage(minutes, 0)); // "Lost: 9 for, 7 against, 2 abstained; it needed two thirds of 16, which is 11"
 */
export function resultMessage(counted: Counted, position: number): Message {
  const [question, result] = partsOf(counted, position);
  const { outcome, winners, tallies, stv } = result;
  const verdict = verdictMessage(question, result);
  if (outcome === "NoQuorum" || outcome === "NoVotes") return verdict;
  if (question.kind === "motion") return sayMotion(question.needs, result, verdict, counted.members);
  if (stv) {
    const quota = asWeight(stv.quota, roundScale(counted.members));
    return say("byRounds", { elected: verdict, rounds: stv.rounds.length, quota });
  }

  const votesOf = (mark: number) => asWeight(tallies[mark - 1] ?? 0n, counted.members);
  if (!isUnopposed(question)) {
    const mostFirst = winners.toSorted((a, b) => Number((tallies[b - 1] ?? 0n) - (tallies[a - 1] ?? 0n)));
    return won(
      question,
      mostFirst.map((number) => say("withVotes", { name: optionName(question, number), votes: votesOf(number) })),
    );
  }
  const withSides = (number: number) =>
    say("withSides", {
      name: optionName(question, number),
      inFavour: votesOf(markFor(number, "for")),
      against: votesOf(markFor(number, "against")),
    });
  const elected = won(question, winners.map(withSides));
  const others = question.options.map((_, place) => place + 1).filter((number) => !winners.includes(number));
  return others.length > 0 ? say("rejected", { elected, names: asList(others.map(withSides)) }) : elected;
}

function sayLots(question: Question, { lot, stv }: QuestionResult): Message[] {
  if (lot) return [say("lot", { tied: optionNames(question, lot.tied), drawn: optionNames(question, lot.drawn) })];
  return (stv?.rounds ?? []).flatMap(({ transfer }, place) => {
    if (!transfer || transfer.of === "surpluses" || transfer.tie?.by !== "lot") return [];
    const values = {
      round: place + 1,
      tied: optionNames(question, transfer.tie.tied),
      name: optionName(question, transfer.candidate),
    };
    return transfer.of === "excluded" ? say("lotForLast", values) : say("lotForSurplus", values);
  });
}

/** What else the minutes say of a question: its lots, empty seats and blank papers. */
export function resultNotes(counted: Counted, position: number): Message[] {
  const [question, result] = partsOf(counted, position);
  const count = "seats" in question && result.outcome === "Decided" ? question.seats - result.winners.length : 0;
  return [
    ...sayLots(question, result),
    ...(count > 0 ? [say("vacant", { count })] : []),
    ...(result.blank ? [say("blank", { weight: asWeight(result.blank, counted.members) })] : []),
  ];
}

/** What happens at the end of one round of a ranking. */
export function roundMessages(question: Question, { elected, tallies, quota, transfer }: StvRound): Message[] {
  const messages = elected.map((number) => {
    const name = optionName(question, number);
    return (tallies[number - 1] ?? 0n) >= quota ? say("round.quota", { name }) : say("round.unrivalled", { name });
  });
  if (!transfer) return messages;
  if (transfer.of === "surpluses") return [...messages, say("round.surpluses")];
  const { tie } = transfer;
  if (tie) {
    const round = tie.by === "lot" ? 0 : tie.round;
    messages.push(say("round.tie", { tied: optionNames(question, tie.tied), by: tie.by, round }));
  }
  return [...messages, say(`round.${transfer.of}`, { name: optionName(question, transfer.candidate) })];
}

const weightedIn = (roll: RollTotals) => (isWeighted({ roll }) ? "yes" : "no");

/** Who took part, and whether that was a quorum. */
export function attendanceMessages(count: MeetingCount): Message[] {
  const { members, voterCount, turnout, quorum, ways, spoiled } = count;
  const weights = { turnout: asWeight(turnout, members), whole: asWeight(members.totalWeight, members) };
  const needed = asWeight(quorum, members);
  return [
    say("present", { voted: voterCount, size: members.size, weighted: weightedIn(members), ...weights }),
    ...(quorum > 0n ? [say(count.hasQuorum ? "quorum.met" : "quorum.missed", { needed })] : []),
    ...(ways.ByProxy > 0 ? [say("byProxy", { count: ways.ByProxy })] : []),
    ...(ways.Entered > 0 ? [say("entered", { count: ways.Entered })] : []),
    ...(spoiled.length > 0 ? [say("spoiled", { count: spoiled.length })] : []),
  ];
}

/** One use of a power or of a proxy. */
export function actMessage(act: Act, members: RollTotals): Message {
  if (act.kind === "closingExtended") return say("act.closingExtended", { time: asTime(act.closesAt) });
  const member = asAccount(act.member);
  if (act.kind === "voterAdded") {
    return say("act.voterAdded", { member, weighted: weightedIn(members), weight: asWeight(act.weight, members) });
  }
  return "holder" in act
    ? say(`act.${act.kind}`, { member, holder: asAccount(act.holder) })
    : say(`act.${act.kind}`, { member });
}
