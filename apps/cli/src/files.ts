import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { type Config, decodeText, FILE_LIMIT, parseConfig } from "@guildhall/sdk";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** A path as its user meant it. `pnpm guildhall` runs in the checkout's root, wherever it was typed. */
export function pathFromUser(path: string): string {
  const { INIT_CWD, npm_lifecycle_event } = process.env;
  return resolve(npm_lifecycle_event === "guildhall" && INIT_CWD ? INIT_CWD : ".", path);
}

/** The bytes of a file, or of standard input for "-". It stops reading at the limit. */
export async function readInput(path: string, limit = FILE_LIMIT): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(pathFromUser(path))) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > limit) throw new Error(`it is larger than the limit of ${limit / 2 ** 20} MB`);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

export const readConfig = async (path: string): Promise<Config> => parseConfig(decodeText(await readInput(path)));
