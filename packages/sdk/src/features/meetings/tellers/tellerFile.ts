// The one file that a teller keeps. docs/formats.md has the format.
import * as v from "valibot";
import { bytesToHex, type Hex, keccak256, slice } from "viem";
import { GuildhallError, refuseNewerVersion } from "../../../errors/GuildhallError.ts";
import { decodeText } from "../../../values/file.ts";
import { cleanLine } from "../../../words/clean.ts";
import { say } from "./words.ts";

const VERSION = 1;
const LONGEST = 10_000;
const ABOUT = "A teller's secret. Keep it safe, and show it to nobody: it is needed to open the count.";

const checkOf = (secret: Hex) => slice(keccak256(secret), 0, 4);

const File = v.object({ secret: v.pipe(v.string(), v.regex(/^0x[0-9a-f]{64}$/)), check: v.string() });

export function writeTellerFile(secret: Hex, title: string): string {
  const file = { guildhallTeller: VERSION, about: ABOUT, madeFor: cleanLine(title), secret, check: checkOf(secret) };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/**
 * The text of a new teller's file. Nothing can stand in for it, so use it only once it has been saved and read back.
 *
 * @param title The meeting's, so that its keeper knows the file again.
 * @example
 * await writeFile("teller.json", newTellerFile({ title: "Annual meeting" }), { flag: "wx", mode: 0o600 });
 */
export const newTellerFile = ({ title }: { title: string }): string =>
  writeTellerFile(bytesToHex(crypto.getRandomValues(new Uint8Array(32))), title);

/** The secret in a teller's file. A refusal says whether the file is damaged or of another kind, and quotes none of it. */
export function readTellerFile(input: string | Uint8Array): Hex {
  const text = input.length > LONGEST ? "" : decodeText(input);
  if (!/guildhallTeller|"madeFor"/.test(text)) throw new GuildhallError("InvalidKey", say("notAFile"));
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // Refused below, as any other damage is.
  }
  const version: unknown = Object(json).guildhallTeller;
  if (typeof version === "number") refuseNewerVersion(say("file"), version, VERSION);
  const { success, output } = v.safeParse(File, json);
  if (success && checkOf(output.secret as Hex) === output.check) return output.secret as Hex;
  throw new GuildhallError("InvalidKey", say("damagedFile"));
}
