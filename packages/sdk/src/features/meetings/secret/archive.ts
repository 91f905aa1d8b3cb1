import { getAddress } from "viem";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { boxOf } from "../count/countMeeting.ts";
import { replayJournal } from "../count/journal.ts";
import type { Minutes } from "../count/minutes.ts";
import { say } from "../tellers/words.ts";
import { trackingNumber } from "./layout.ts";

/**
 * A secret count as a Belenios archive, which that project's own verifier checks. It wants the file to have this `name`.
 *
 * @example
 * const { name, bytes } = await writeBeleniosArchive(await getMinutes(hall, { meeting: 1n }));
 */
export async function writeBeleniosArchive({ record }: Minutes): Promise<{ name: string; bytes: Uint8Array }> {
  const box = boxOf(record);
  if (!box || !record.opened) throw new GuildhallError("InvalidInput", say("notSecret"));
  return (await import("../tally/archive.ts")).archiveOf(box, record.opened);
}

/**
 * The tracking number of every paper that stands in a secret meeting, and whether it was counted or is spoiled.
 *
 * @example
 * const wasCounted = trackedPapers(minutes).some(({ number, counted }) => counted && number === mine);
 */
export function trackedPapers({ record }: Minutes) {
  const spoiled = new Set(record.opened?.spoiled);
  return [...replayJournal(record.journal).papers.values()].map(({ member, answers }) => ({
    member: getAddress(member),
    number: trackingNumber(answers),
    counted: !spoiled.has(member),
  }));
}
