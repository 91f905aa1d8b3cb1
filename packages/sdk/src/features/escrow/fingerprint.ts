import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { cleanLine } from "../../words/clean.ts";
import { type Fingerprint, LONGEST_NAME } from "./evidence.ts";
import { say } from "./reads.words.ts";

const SLICE = 4 * 1024 * 1024;

/** Hashes a file where it is, a slice at a time, so that a large video needs little memory. */
export async function fingerprintFile(file: Blob & { name: string }): Promise<Fingerprint> {
  const hash = sha256.create();
  for (let start = 0; start < file.size; start += SLICE) {
    const slice = await file
      .slice(start, start + SLICE)
      .arrayBuffer()
      .catch((cause: unknown) => {
        throw new GuildhallError("InvalidInput", say("unreadFile"), { cause });
      });
    hash.update(new Uint8Array(slice));
  }
  return { name: cleanLine(file.name).slice(0, LONGEST_NAME), size: file.size, sha256: bytesToHex(hash.digest()) };
}
