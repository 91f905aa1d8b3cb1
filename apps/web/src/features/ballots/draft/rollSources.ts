import { asText, FILE_LIMIT, GuildhallError, type Hall } from "@guildhall/sdk";
import { type Ballot, getRoll, isWeighted, writeRollCsv } from "@guildhall/sdk/ballots";
import { NO_ROLL, type RollSource } from "./drafts";
import { keepFile } from "./keptFiles";
import { t } from "./words";

/** A longer text, of about 2,000 voters, makes a text box sluggish, and is kept as a file. */
export const LONGEST_TYPED = 100_000;

export async function sourceOfFile(file: File): Promise<RollSource> {
  if (file.size > FILE_LIMIT) throw new GuildhallError("InvalidRoll", t.message("file.tooLarge"));
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new GuildhallError("InvalidRoll", t.message("file.notOpened"), { cause });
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
      ? await sourceOfFile(new File([text], t("file.ofBallot", { id: asText(`${ballot.id}`) })))
      : { ...NO_ROLL, roll: text };
  return { ...source, answers: weighted ? { weightColumn: "Weight", decimalMark: "point" } : {} };
}
