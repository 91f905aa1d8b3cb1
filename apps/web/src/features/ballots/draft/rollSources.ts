import { FILE_LIMIT, GuildhallError, type Hall } from "@guildhall/sdk";
import { type Ballot, getRoll, isWeighted, writeRollCsv } from "@guildhall/sdk/ballots";
import { NO_ROLL, type RollSource } from "./drafts";
import { keepFile } from "./keptFiles";

/** A longer text, of about 2,000 voters, makes a text box sluggish, and is kept as a file. */
export const LONGEST_TYPED = 100_000;

export async function sourceOfFile(file: File): Promise<RollSource> {
  if (file.size > FILE_LIMIT) throw new GuildhallError("InvalidRoll", "This file is larger than the limit of 20 MB.");
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new GuildhallError("InvalidRoll", "This could not be opened. Choose a file, and not a folder.", { cause });
  });
  return { ...NO_ROLL, rollFile: keepFile(file.name, new Uint8Array(bytes)) };
}

/** A published roll, as if its chair had typed it. */
export async function sourceOfBallot(hall: Hall, ballot: Ballot): Promise<RollSource> {
  const voters = await getRoll(hall, { ballot });
  const weighted = isWeighted(ballot);
  const text = weighted
    ? writeRollCsv(voters, ballot.roll.weightDecimals)
    : voters.map(({ address }) => `${address}\n`).join("");
  const source =
    text.length > LONGEST_TYPED
      ? await sourceOfFile(new File([text], `The roll of ballot ${ballot.id}`))
      : { ...NO_ROLL, roll: text };
  return { ...source, answers: weighted ? { weightColumn: "Weight", decimalMark: "point" } : {} };
}
