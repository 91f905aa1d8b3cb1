import assert from "node:assert/strict";
import * as fc from "fast-check";
import { GuildhallError } from "../src/errors/GuildhallError.ts";

/** Seeded and quick. PROPERTY_RUNS multiplies the runs, and PROPERTY_SEED explores others. */
export const seeded = (numRuns: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: numRuns * Number(process.env.PROPERTY_RUNS ?? 1),
});

export const anyBytes = fc.uint8Array({ maxLength: 300, size: "max" });

/** Any UTF-16, lone surrogates included. */
export const anyText = fc.oneof(
  fc.string({ unit: "binary", size: "medium" }),
  fc.string({ unit: "binary-ascii", size: "medium" }),
  fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units)),
);

/** These pieces in any order, which gets further into a parser than noise does. */
export const soupOf = (pieces: string[], maxLength = 30) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));

/** A valid file with a few bytes changed, added or removed. */
export const damaged = (valid: Uint8Array) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(valid.length - 1)), fc.nat(2), fc.array(fc.nat(255), { maxLength: 2 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) => {
      const bytes = [...valid];
      for (const [at, removed, added] of edits) bytes.splice(at, removed, ...added);
      return Uint8Array.from(bytes);
    });

/** What could drive a terminal, or turn the text around it. */
export const UNSAFE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/u;

/** The value read, or nothing if the reader refused with one of these codes and a message that is safe to show. */
export async function valueOrNamedError<Value>(
  read: () => Value,
  ...codes: string[]
): Promise<Awaited<Value> | undefined> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof GuildhallError) || !codes.includes(error.code)) throw error;
    assert.match(error.message, /^.{10,1000}$/);
    assert.doesNotMatch(error.message, UNSAFE);
    return undefined;
  }
}
