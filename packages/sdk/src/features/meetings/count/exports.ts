import { formatUnits, getAddress } from "viem";
import { writeBlt } from "../../../counting/write.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { Voter } from "../../../roll/pages.ts";
import { asCell, writeCsv } from "../../../values/csv.ts";
import { inEnglish } from "../../../words/english.ts";
import { isUnopposed } from "../agenda/agenda.ts";
import { describeMark, isRanking } from "../agenda/answers.ts";
import { optionName } from "../agenda/describe.ts";
import { readVotes } from "./countMeeting.ts";
import { resultMessage } from "./describe.ts";
import { say } from "./file.words.ts";
import { replayJournal } from "./journal.ts";
import type { Minutes } from "./minutes.ts";
import type { Attendee } from "./papers.ts";

const SIDES = { for: "For", against: "Against" };

/** The results for a spreadsheet: a row for each option of each question, and one for its blank papers. */
export function writeResultsCsv(minutes: Minutes): Promise<string> {
  const figure = (weight: bigint) => formatUnits(weight, minutes.members.weightDecimals);
  const rows = minutes.agenda.questions.flatMap((question, position) => {
    const { tallies = [], winners = [], blank } = minutes.results[position] ?? {};
    const result = asCell(inEnglish(resultMessage(minutes, position)));
    const row = (...cells: string[]) => [`${position + 1}`, asCell(question.title), ...cells, result];
    const marks = tallies.map((weight, place) => {
      const { option, side } = describeMark(question, place + 1);
      const counts = side ? SIDES[side] : isRanking(question) ? "First choices" : "Votes";
      return row(
        asCell(inEnglish(optionName(question, option))),
        counts,
        figure(weight),
        winners.includes(option) ? "Yes" : "",
      );
    });
    return blank === undefined ? marks : [...marks, row("", "Blank", figure(blank), "")];
  });
  return writeCsv([["Number", "Question", "Option", "Count of", "Total", "Won", "Result"], ...rows]);
}

/** One question's rankings as BLT, which other counting programs read. Questions are counted from 0. */
export function writeRankingsBlt({ agenda, record, members }: Minutes, position: number): string {
  const question = agenda.questions[position];
  if (question?.kind !== "ranked" || isUnopposed(question)) throw new GuildhallError("InvalidInput", say("notRanked"));
  const { votesOn } = readVotes(record, [...replayJournal(record.journal).papers.values()]);
  const { title, options: proposals, seats } = question;
  return writeBlt({
    title,
    proposals,
    seats,
    votes: votesOn(position),
    weightDecimals: members.weightDecimals,
  });
}

interface Listing {
  weightDecimals: number;
  /** By address, in lower case. */
  names?: Readonly<Record<string, string>> | undefined;
}

const MEMBER_HEADINGS = ["Name", "Address", "Weight"];
const TOOK_PART = { Own: "Yes", ByProxy: "By proxy", Entered: "On paper" };

const memberCells = ({ address, weight }: Voter, { weightDecimals, names }: Listing) => [
  asCell(names?.[address.toLowerCase()] ?? ""),
  getAddress(address),
  formatUnits(weight, weightDecimals),
];

/** The members for a spreadsheet. `readRoll` reads it back, names included. */
export const writeMembersCsv = (members: readonly Voter[], listing: Listing): Promise<string> =>
  writeCsv([MEMBER_HEADINGS, ...members.map((member) => memberCells(member, listing))]);

/** As `writeMembersCsv`, with whether each has voted. */
export const writeAttendanceCsv = (attendance: readonly Attendee[], listing: Listing): Promise<string> =>
  writeCsv([
    [...MEMBER_HEADINGS, "Took part"],
    ...attendance.map((member) => [...memberCells(member, listing), member.way ? TOOK_PART[member.way] : "No"]),
  ]);
