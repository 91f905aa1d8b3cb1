// With the relay out of reach, a member who has only a link hands their signed paper to anyone who can submit it.
import { GuildhallError, refuseNewerVersion } from "../../../errors/GuildhallError.ts";
import { decodeText } from "../../../values/file.ts";
import { paperFromJson, paperToJson } from "../papers/json.ts";
import type { SignedPaper } from "../papers/signing.ts";
import { say } from "./file.words.ts";

const VERSION = 1;

/** A signed paper as a file. It holds no key, and nobody can change its answers. */
export const writePaperFile = (paper: SignedPaper): string =>
  `${JSON.stringify({ guildhall: VERSION, paper: paperToJson(paper) })}\n`;

/**
 * Reads what `writePaperFile` wrote.
 *
 * @example
 * const plan = await planSubmitPapers(hall, { account, meeting: 1n, papers: [readPaperFile(bytes)] });
 */
export function readPaperFile(input: string | Uint8Array): SignedPaper {
  let file: { guildhall?: unknown; paper?: unknown } | null = null;
  try {
    file = JSON.parse(decodeText(input));
  } catch {
    // Refused below, as any other file that holds no paper.
  }
  if (typeof file?.guildhall !== "number" || !file.paper) throw new GuildhallError("InvalidInput", say("notAPaper"));
  refuseNewerVersion(say("paper"), file.guildhall, VERSION);
  return paperFromJson(file.paper);
}
