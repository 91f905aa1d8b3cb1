import { inEnglish } from "@guildhall/sdk";
import {
  actMessage,
  attendanceMessages,
  describeMark,
  type Minutes,
  optionName,
  type Question,
  type QuestionResult,
  readVerdicts,
  resultMessage,
  resultNotes,
  tellersMessages,
  trackedPapers,
  verdictMessage,
} from "@guildhall/sdk/meetings";
import { formatUnits } from "viem";
import { labelsOf } from "./countReport.ts";
import { describeStv, stvAsJson } from "./stvReport.ts";

const electionOf = (question: Question, { members }: Minutes) => ({
  proposals: "options" in question ? question.options : [],
  seats: "seats" in question ? question.seats : 1,
  weightDecimals: members.weightDecimals,
});

const questionsOf = (minutes: Minutes) =>
  minutes.agenda.questions.flatMap((question, position) => {
    const result = minutes.results[position];
    return result ? { question, result, position } : [];
  });

function totalsOf(question: Question, { tallies }: QuestionResult, { members }: Minutes) {
  return tallies.map((weight, place) => {
    const { option, side } = describeMark(question, place + 1);
    return {
      option: inEnglish(optionName(question, option)),
      ...(side && { side }),
      total: formatUnits(weight, members.weightDecimals),
    };
  });
}

/** A sentence for each question on which the declared result is not the count's. */
function differencesIn(minutes: Minutes): string[] {
  const { agenda, record, agrees } = minutes;
  if (agrees !== false || !record.declared) return [];
  const declared = readVerdicts(agenda, record.declared);
  if (!declared) return ["What the chair declared is no result of this meeting's questions."];
  return questionsOf(minutes).flatMap(({ question, result, position }) => {
    const verdict = declared[position] ?? result;
    if (verdict.outcome === result.outcome && verdict.winners.join() === result.winners.join()) return [];
    const [said, counted] = [verdict, result].map((one) => inEnglish(verdictMessage(question, one)));
    return `Question ${position + 1} was declared as “${said}”, and the papers give “${counted}”.`;
  });
}

export function minutesAsJson(minutes: Minutes): object {
  const { record, agenda, members } = minutes;
  const figure = (weight: bigint) => formatUnits(weight, members.weightDecimals);
  const questions = questionsOf(minutes).map(({ question, result, position }) => {
    const election = electionOf(question, minutes);
    const { name } = labelsOf(election.proposals, 0);
    const { lot, bar, stv } = result;
    return {
      title: question.title,
      kind: question.kind,
      outcome: result.outcome,
      result: inEnglish(resultMessage(minutes, position)),
      totals: totalsOf(question, result, minutes),
      blank: result.blank === undefined ? null : figure(result.blank),
      winners: result.winners.map(name),
      ...(bar && { needed: figure(bar.needed), of: figure(bar.whole) }),
      ...(lot && {
        ties: [{ tied: lot.tied.map(name), settledBy: "lot", drawn: lot.drawn.map(name) }],
        seed: lot.seed,
      }),
      ...(stv && stvAsJson(election, stv)),
    };
  });
  return {
    meeting: `${record.id}`,
    title: agenda.title,
    status: record.declared ? "Counted" : "Closed",
    secret: record.opened !== undefined,
    voters: members.size,
    totalWeight: figure(members.totalWeight),
    votes: minutes.voterCount,
    replaced: minutes.replaced,
    spoiled: minutes.spoiled,
    turnout: figure(minutes.turnout),
    quorum: figure(minutes.quorum),
    questions,
    acts: minutes.acts.map((act) => inEnglish(actMessage(act, members))),
    ...(record.opened && { tellers: record.opened.tellers, papers: trackedPapers(minutes) }),
    fingerprint: minutes.fingerprint,
    closingBlock: record.closingBlock ?? null,
    agrees: minutes.agrees ?? null,
    differences: differencesIn(minutes),
  };
}

/** The minutes as paragraphs. */
export function describeMinutes(minutes: Minutes): string[] {
  const { record, agenda, members, agrees } = minutes;
  const questions = questionsOf(minutes).flatMap(({ question, result, position }) => {
    const said = [resultMessage(minutes, position), ...resultNotes(minutes, position)].map(inEnglish);
    const rounds = result.stv ? describeStv(electionOf(question, minutes), result.stv).slice(0, -1) : [];
    return [[`${position + 1}. ${question.title}`, ...said].join("\n"), ...rounds];
  });
  const verdict =
    agrees === undefined ? "The chair has not declared a result." : "The declared result agrees with the papers.";
  return [
    `Meeting ${record.id}: ${agenda.title}`,
    attendanceMessages(minutes).map(inEnglish).join(" "),
    record.opened ? `${tellersMessages(record.opened.tellers).map(inEnglish).join(" ")} Every proof was checked.` : "",
    ...questions,
    minutes.acts.map((act) => inEnglish(actMessage(act, members))).join("\n"),
    record.closingBlock
      ? `Lots were drawn from the hash of block ${record.closingBlock.number}: ${record.closingBlock.hash}`
      : "",
    `Fingerprint of these minutes: ${minutes.fingerprint}`,
    agrees === false ? differencesIn(minutes).join("\n") : verdict,
  ].filter(Boolean);
}
