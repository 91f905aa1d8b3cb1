import { decodeText, type Hall } from "@guildhall/sdk";
import { parseAgreementKey, withKeys } from "@guildhall/sdk/escrow";
import { readInput } from "./files.ts";

/** A refusal names a key by its place, and never quotes it. */
function keysIn(source: string, text: string): string[] {
  const given = text.split(/[\s,]+/).filter(Boolean);
  return given.map((one, position) => {
    try {
      return parseAgreementKey(one);
    } catch (error) {
      throw new Error(`${source}, key ${position + 1}: ${(error as Error).message}`);
    }
  });
}

async function keysInFile(path: string): Promise<string[]> {
  // The path is not quoted either, in case a key was put there by mistake.
  const bytes = await readInput(path).catch(() => {
    throw new Error("Cannot read the file that GUILDHALL_KEYS_FILE names.");
  });
  return keysIn("GUILDHALL_KEYS_FILE", decodeText(bytes));
}

/** Adds the keys of private agreements. They are never flags, which `ps` and a shell's history would show. */
export async function withOwnKeys(hall: Hall): Promise<Hall> {
  const { GUILDHALL_KEYS: keys = "", GUILDHALL_KEYS_FILE: path } = process.env;
  return withKeys(hall, [...keysIn("GUILDHALL_KEYS", keys), ...(path ? await keysInFile(path) : [])]);
}
