import { GuildhallError } from "../../errors/GuildhallError.ts";
import { type Body, isObject, openBody, sealBody } from "../../values/envelope.ts";
import { cleanLine } from "../../words/clean.ts";

/** All that is published of a file. */
export interface Fingerprint {
  name: string;
  size: number;
  /** In lower-case hex, as `sha256sum` prints it. */
  sha256: string;
}

export interface Evidence extends Body {
  files: Fingerprint[];
}

/** File systems allow no more. */
export const LONGEST_NAME = 255;

export function sealEvidence(text: string, files: readonly Fingerprint[]): string {
  const checked = files.flatMap(readFingerprint);
  if (checked.length === files.length) return sealBody(text, { files: checked });
  throw new GuildhallError("InvalidInput", "A file needs a name, a size in bytes and a SHA-256 of 64 hex digits.");
}

export function openEvidence(raw: string): Evidence {
  return openBody<{ files: Fingerprint[] }>(raw, { files: [] }, ({ files: written = [] }) => {
    if (!Array.isArray(written)) return undefined;
    const files = written.flatMap(readFingerprint);
    return files.length === written.length ? { files } : undefined;
  });
}

function readFingerprint(item: unknown): Fingerprint[] {
  if (!isObject(item)) return [];
  const { name, size, sha256 } = item;
  if (typeof name !== "string" || name.length > LONGEST_NAME) return [];
  if (typeof size !== "number" || !Number.isSafeInteger(size) || size < 0) return [];
  return typeof sha256 === "string" && /^[0-9a-f]{64}$/.test(sha256) ? [{ name: cleanLine(name), size, sha256 }] : [];
}
