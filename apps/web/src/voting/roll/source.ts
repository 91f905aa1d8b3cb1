import { FILE_LIMIT, GuildhallError } from "@guildhall/sdk";
import type { RollOptions } from "@guildhall/sdk/roll";
import { t } from "./file.words";
import { type KeptFile, keepFile } from "./keptFiles";

/** The voters as the chair gave them: typed into the form, or in a file. */
export interface RollSource {
  roll: string;
  rollFile: KeptFile | null;
  answers: RollOptions;
  /** The chair has seen the rows with problems, and chose to go on without them. */
  leaveOut: boolean;
  /** What the keys of members with no wallet are made from. Without one, everyone needs a wallet. */
  seed?: string | undefined;
}

export const NO_ROLL: RollSource = { roll: "", rollFile: null, answers: {}, leaveOut: false };

export const hasRoll = ({ roll, rollFile }: RollSource) => rollFile !== null || roll.trim() !== "";

/** A longer text, of about 2,000 voters, makes a text box sluggish, and is kept as a file. */
export const LONGEST_TYPED = 100_000;

export async function sourceOfFile(file: File): Promise<RollSource> {
  if (file.size > FILE_LIMIT) throw new GuildhallError("InvalidRoll", t.message("file.tooLarge"));
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new GuildhallError("InvalidRoll", t.message("file.notOpened"), { cause });
  });
  return { ...NO_ROLL, rollFile: keepFile(file.name, new Uint8Array(bytes)) };
}

/** A roll that Guildhall wrote, as if its chair had typed it. If `weighted`, it has a column headed "Weight". */
export async function sourceOfText(
  text: string,
  { name, weighted }: { name: string; weighted: boolean },
): Promise<RollSource> {
  const source = text.length > LONGEST_TYPED ? await sourceOfFile(new File([text], name)) : { ...NO_ROLL, roll: text };
  return { ...source, answers: weighted ? { weightColumn: "Weight", decimalMark: "point" } : {} };
}
