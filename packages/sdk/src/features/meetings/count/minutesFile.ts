// Minutes as a file, with all that a recount needs. docs/formats.md has the format.
import * as v from "valibot";
import { type Address, getAddress, type Hex } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { BLT_LIMIT } from "../../../counting/limits.ts";
import { GuildhallError, refuseNewerVersion } from "../../../errors/GuildhallError.ts";
import { buildTree, decodeEntries, pagesOf, rootOf } from "../../../roll/pages.ts";
import { readVoters } from "../../../roll/published.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { decodeText } from "../../../values/file.ts";
import { cleanLine } from "../../../words/clean.ts";
import { inEnglish } from "../../../words/english.ts";
import { asText, type Message } from "../../../words/message.ts";
import { sealOf } from "../agenda/seal.ts";
import { publishedRollOf } from "../members.ts";
import type { Checking } from "../secret/checking.ts";
import { savedBoard } from "../tellers/board.ts";
import { boxOf, countMeeting, type MeetingRecord } from "./countMeeting.ts";
import { resultMessage } from "./describe.ts";
import { say } from "./file.words.ts";
import { hashJournal } from "./journal.ts";
import { type Minutes, minutesOf } from "./minutes.ts";

const VERSION = 1;

/**
 * The minutes as JSON, which `readMinutes` and `guildhall recount` count with no network. It reads the roll.
 *
 * @example
 * await writeFile("minutes.json", await getMinutesFile(hall, { minutes: await getMinutes(hall, { meeting: 1n }) }));
 */
export async function getMinutesFile(hall: Hall, input: { minutes: Minutes }): Promise<string> {
  checkArguments(hall, input, { minutes: v.object({ record: v.object({ id: v.bigint() }) }) });
  const { minutes } = input;
  const { id, wording, roll, journal, opened, ...facts } = minutes.record;
  const postings = opened && Object.values(opened.postings).flat();
  const tellers = postings?.map(({ topic, seat, digest, blocks, data }) => ({ topic, seat, digest, blocks, data }));
  const summary = minutes.agenda.questions.map(({ title }, position) => ({
    title,
    result: inEnglish(resultMessage(minutes, position)),
  }));
  const pages = pagesOf(await readVoters(publishedRollOf(hall, id)));
  const file = {
    guildhallMinutes: VERSION,
    id: `${id}`,
    ...wording,
    summary,
    fingerprint: minutes.fingerprint,
    ...facts,
  };
  return `${JSON.stringify({ ...file, roll: { weightDecimals: roll.weightDecimals, pages }, journal, tellers }, null, 2)}\n`;
}

const whole = (bits: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** bits - 1));
const hex = (fits: (bytes: number) => boolean) =>
  v.pipe(
    v.string(),
    v.check((text) => /^0x[0-9a-f]*$/i.test(text) && text.length % 2 === 0 && fits(text.length / 2 - 1)),
    v.transform((text) => text.toLowerCase() as Hex),
  );
const sized = (size: number) => hex((bytes) => bytes === size);
const address = v.pipe(
  sized(20),
  v.transform((text): Address => getAddress(text)),
);

const File = v.object({
  chainId: whole(53),
  contract: address,
  id: v.pipe(v.string(), v.regex(/^\d{1,30}$/), v.toBigint()),
  chair: address,
  title: v.string(),
  agenda: v.string(),
  rules: v.object({
    opensAt: whole(32),
    closesAt: whole(32),
    longestPaper: whole(16),
    changeable: v.boolean(),
    mayAddVoters: v.boolean(),
    mayExtend: v.boolean(),
    mayEnterPapers: v.boolean(),
    proxyCap: whole(16),
  }),
  roll: v.object({
    weightDecimals: whole(8),
    pages: v.pipe(v.array(hex((bytes) => bytes % 32 === 0 && bytes > 0 && bytes <= 65_536)), v.maxLength(49)),
  }),
  seal: sized(32),
  journal: v.array(hex(() => true)),
  journalHash: sized(24),
  tellers: v.optional(
    v.array(
      v.object({
        topic: sized(32),
        seat: whole(4),
        digest: sized(32),
        blocks: v.pipe(v.array(whole(40)), v.maxLength(128)),
        data: hex(() => true),
      }),
    ),
    [],
  ),
  closedAt: whole(32),
  closingBlock: v.optional(v.object({ number: whole(53), hash: sized(32) })),
  declared: v.optional(hex((bytes) => bytes > 0)),
});

const invalid = (message: Message) => new GuildhallError("InvalidMinutes", message);

/** Whether a file is JSON or damaged minutes, and so is for `readMinutes` and no BLT reader. */
export const looksLikeMinutes = (input: Uint8Array): boolean =>
  /^\s*\{|"guildhallMinutes"/.test(decodeText(input.subarray(0, 4_096)));

function parse(input: string | Uint8Array) {
  if (input.length > BLT_LIMIT) throw invalid(say("tooLarge"));
  let json: unknown;
  try {
    json = JSON.parse(decodeText(input));
  } catch {
    throw invalid(say("notJson"));
  }
  const version: unknown = Object(json).guildhallMinutes;
  if (typeof version !== "number") throw invalid(say("notMinutes"));
  refuseNewerVersion(say("what"), version, VERSION);
  const { success, output, issues } = v.safeParse(File, json, { abortEarly: true });
  if (success) return output;
  throw invalid(say("field", { field: asText(cleanLine(v.getDotPath(issues[0]) ?? "")) }));
}

/**
 * Counts saved minutes again, with no network. It refuses a file whose contents do not give its seal and its
 * `journalHash`. A forger could change those too, so compare its `fingerprint` with that of the printed minutes.
 *
 * @example
 * const { results, agrees } = await readMinutes(await readFile("minutes.json"));
 */
export async function readMinutes(input: string | Uint8Array, checking: Checking = {}): Promise<Minutes> {
  const {
    title,
    agenda,
    rules,
    tellers,
    roll: { weightDecimals, pages },
    ...facts
  } = parse(input);
  const voters = pages.flatMap(decodeEntries);
  const totalWeight = voters.reduce((sum, { weight }) => sum + weight, 0n);
  const roll = { size: voters.length, published: voters.length, weightDecimals, totalWeight };
  const record: MeetingRecord = { ...facts, wording: { title, agenda, rules }, roll };

  const roots = pages.map((entries, page) => rootOf(buildTree(page, entries)));
  if (totalWeight >= 2n ** 96n || sealOf(record, record.wording, roots) !== record.seal) throw invalid(say("seal"));
  if (hashJournal(record.seal, record.journal) !== record.journalHash) throw invalid(say("journal"));
  const box = boxOf(record);
  if (box) {
    const seated = tellers.filter(({ seat }) => seat < box.poll.secret.tellers.length);
    if (new Set(seated.map(({ topic, seat }) => `${topic} ${seat}`)).size < tellers.length)
      throw invalid(say("tellers"));
    const { openCount } = await import("../tally/open.ts");
    record.opened = await openCount(box, savedBoard(tellers), checking).catch((error: unknown) => {
      if (!(error instanceof GuildhallError) || error.code !== "WaitingForTellers") throw error;
      throw new GuildhallError("InvalidMinutes", say("tellers"), { details: error.message });
    });
  }
  const count = countMeeting(record);
  if (!count) throw invalid(say("noSeed"));
  return minutesOf(record, count);
}
