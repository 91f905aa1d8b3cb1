import * as v from "valibot";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { type Body, openBody, sealBody } from "../../values/envelope.ts";
import { cleanLine } from "../../words/clean.ts";
import type { TextPrivacy } from "./privacy/reading.ts";
import { say } from "./reads.words.ts";

/** All that is published of a file. */
export interface Fingerprint {
  name: string;
  size: number;
  /** In lower-case hex, as `sha256sum` prints it. */
  sha256: string;
}

/** A statement on the timeline, and the files that it names. */
export interface Evidence extends Body {
  files: Fingerprint[];
  /** Missing for ordinary words in a public agreement. */
  privacy?: TextPrivacy;
}

/** File systems allow no more. */
export const LONGEST_NAME = 255;

export function sealEvidence(text: string, files: readonly Fingerprint[], limit?: number): string {
  const checked = files.flatMap(readFingerprint);
  if (checked.length === files.length) return sealBody(text, { files: checked }, limit);
  throw new GuildhallError("InvalidInput", say("badFile"));
}

export function openEvidence(raw: string): Evidence {
  return openBody<{ files: Fingerprint[] }>(raw, { files: [] }, ({ files: written = [] }) => {
    if (!Array.isArray(written)) return undefined;
    const files = written.flatMap(readFingerprint);
    return files.length === written.length ? { files } : undefined;
  });
}

const aFingerprint = v.object({
  name: v.pipe(v.string(), v.maxLength(LONGEST_NAME), v.transform(cleanLine)),
  size: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  sha256: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)),
});

function readFingerprint(item: unknown): Fingerprint[] {
  const read = v.safeParse(aFingerprint, item);
  return read.success ? [read.output] : [];
}
