import { writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { checkChain, connect } from "@guildhall/sdk";
import {
  getMeeting,
  getMinutes,
  getMinutesFile,
  hasClosed,
  isRanking,
  type Minutes,
  readMinutes,
  writeBeleniosArchive,
  writeRankingsBlt,
  writeResultsCsv,
} from "@guildhall/sdk/meetings";
import { checkingSecrets } from "../checkers.ts";
import { pathFromUser, readConfig } from "../files.ts";
import { describeMinutes, minutesAsJson } from "../minutesReport.ts";
import { readId } from "../numbers.ts";

export interface MeetingFlags {
  meeting?: string;
  csv?: string;
  blt?: string;
  archive?: string;
  question?: number;
  json?: boolean;
}

function rankingsOf(minutes: Minutes, question: number | undefined): string {
  const ranked = minutes.agenda.questions.flatMap((each, position) => (isRanking(each) ? position + 1 : []));
  const [chosen, other] = question === undefined ? ranked : ranked.filter((number) => number === question);
  if (chosen !== undefined && other === undefined) return writeRankingsBlt(minutes, chosen - 1);
  if (ranked.length === 0)
    throw new Error("BLT holds rankings, and this meeting has none. Save its results with --csv.");
  throw new Error(`Say which ranking to save, with --question ${ranked.join(" or ")}.`);
}

async function saveArchive(minutes: Minutes, path: string): Promise<void> {
  const { name, bytes } = await writeBeleniosArchive(minutes);
  await writeFile(pathFromUser(path), bytes);
  if (basename(path) !== name) console.error(`To check it with belenios-tool, name the archive ${name}.`);
}

async function report(minutes: Minutes, { csv, blt, archive, question, json }: MeetingFlags): Promise<void> {
  if (archive) await saveArchive(minutes, archive);
  if (blt) await writeFile(pathFromUser(blt), rankingsOf(minutes, question));
  if (csv) await writeFile(pathFromUser(csv), await writeResultsCsv(minutes));
  console.log(json ? JSON.stringify(minutesAsJson(minutes)) : describeMinutes(minutes).join("\n\n"));
  if (minutes.agrees === false) throw new Error("The declared result is not what the papers give.");
}

export async function recountMeeting(
  flags: MeetingFlags & { meeting: string; config: string; minutes?: string },
): Promise<void> {
  const id = readId("meeting", flags.meeting);
  const hall = connect(await readConfig(flags.config));
  await checkChain(hall);
  const meeting = await getMeeting(hall, { id });
  if (!hasClosed(meeting))
    throw new Error(`Meeting ${id} is ${meeting.status}. Only one that has closed can be counted.`);
  const minutes = await checkingSecrets((checking) => getMinutes(hall, { meeting, ...checking }));
  if (flags.minutes) await writeFile(pathFromUser(flags.minutes), await getMinutesFile(hall, { minutes }));
  await report(minutes, flags);
}

export async function recountMinutes(input: Uint8Array, flags: MeetingFlags): Promise<void> {
  const minutes = await checkingSecrets((checking) => readMinutes(input, checking));
  if (flags.meeting !== undefined && readId("meeting", flags.meeting) !== minutes.record.id) {
    throw new Error(`These are the minutes of meeting ${minutes.record.id}, and not of meeting ${flags.meeting}.`);
  }
  await report(minutes, flags);
}
