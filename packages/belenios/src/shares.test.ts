import assert from "node:assert/strict";
import { describe, test } from "node:test";
import {
  castAll,
  count,
  electionOf,
  holdCeremony,
  MOTION,
  RANKING,
  SEATS,
  secretOf,
  voterOf,
} from "../test/election.ts";
import { assertFault, ballotWith, flipped, gTo, noStep, outside, spoiled, withFittedFactor } from "../test/forging.ts";
import { encryptRanking } from "./answers.ts";
import { pack } from "./bytes.ts";
import { checkDecryption } from "./decryptions.ts";
import { divide } from "./group/group.ts";
import { accelerate, checkShare, MAX_TOTAL_WEIGHT, makeShare, openTally, shareSize, tallyPapers } from "./index.ts";
import { nth } from "./lists.ts";
import type { Proof } from "./messages.ts";
import { sealPaper } from "./papers.ts";
import { readShare, sealShare } from "./shares.ts";
import { privateKeyOf } from "./tellers.ts";

await accelerate();
const { key } = holdCeremony(3, 2);
const election = electionOf(key, [MOTION, SEATS]);
const VOTES = [
  [
    [1, 0, 0],
    [0, 1, 1, 0],
  ],
  [
    [0, 1, 0],
    [1, 0, 0, 0],
  ],
  [
    [1, 0, 0],
    [0, 0, 1, 0],
  ],
  [
    [0, 0, 1],
    [0, 0, 0, 1],
  ],
];
const cast = castAll(election, VOTES, [5n, 70_000n, 5n, 0n]);
const { tally, shares } = await count(election, key, cast, [0, 1, 2]);
const { share } = nth(shares, 0);

describe("a tally opens", () => {
  test("to the weighted totals, whichever teller is absent", () => {
    for (const absent of [0, 1, 2]) {
      const result = openTally(election, key, tally, shares.toSpliced(absent, 1).reverse());
      assert.deepEqual(result, [
        [10n, 70_000n, 0n],
        [70_000n, 5n, 10n, 0n],
      ]);
    }
  });

  test("with no papers at all", async () => {
    const { result } = await count(electionOf(key, [MOTION, RANKING]), key, [], [0, 2]);
    assert.deepEqual(result, [[0n, 0n, 0n], []]);
  });

  test("though a voter has encrypted a point that is no ranking", async () => {
    const ranked = electionOf(key, [RANKING]);
    const { ballot, secret } = ballotWith(ranked, (context) => [encryptRanking(ranked.key, context, gTo(1n))]);
    const odd = { paper: sealPaper(ranked, ballot, secret, voterOf(1)), voter: voterOf(1), weight: 1n };
    const { result } = await count(ranked, key, [...castAll(ranked, [[[3, 1, 2]]]), odd], [1, 2]);
    assert.deepEqual(nth(result, 0).sort(), [
      [153, 153, 153],
      [3, 1, 2],
    ]);
  });

  test("only with a threshold of different tellers who exist", () => {
    const first = nth(shares, 0);
    assertFault(() => openTally(election, key, tally, [first, first]), { code: "too-few-shares" });
    assertFault(() => openTally(election, key, tally, [...shares, { seat: 3, share }]), { code: "bad-ceremony" });
    assertFault(() => checkShare(election, key, 3, tally, share), { code: "bad-ceremony" });
    assertFault(() => makeShare(election, key, 0, secretOf(1), tally), { code: "wrong-secret" });
  });

  test("to no made-up total if a share was not checked, and only up to the highest weight", () => {
    const unchecked = [nth(shares, 0), { seat: 1, share }];
    assertFault(() => openTally(election, key, tally, unchecked), { code: "false-result", question: 0 });
    assertFault(() => openTally(election, key, { ...tally, weight: MAX_TOTAL_WEIGHT + 1n }, []), { code: "too-heavy" });
  });
});

describe("a share", () => {
  const privateKey = privateKeyOf(key, 0, secretOf(0));
  const { decryption, factorsProof } = readShare(election, tally, share);
  const withFirst = <T>(rows: T[][], first: T) => rows.with(0, nth(rows, 0).with(0, first));
  const factor = nth(nth(decryption.decryption_factors, 0), 0);
  const proof = nth(nth(decryption.decryption_proofs, 0), 0);
  const forged = (forgedFactor: string, forgedProof: Proof) => ({
    decryption_factors: withFirst(decryption.decryption_factors, forgedFactor),
    decryption_proofs: withFirst(decryption.decryption_proofs, forgedProof),
  });
  const check = (bytes: Uint8Array) => checkShare(election, key, 0, tally, bytes);
  const FALSE = { code: "decryption-proof", question: 0 };

  test("that is honest passes, and has the size foretold", () => {
    assert.equal(check(share), undefined);
    assert.equal(share.length, shareSize(election.questions, cast.length));
  });

  test("is refused that would add a vote, or whose proof alone is false", () => {
    for (const false_ of [forged(divide(factor, gTo(1n)), proof), forged(factor, spoiled(proof))]) {
      assert.deepEqual(check(sealShare(election, tally, false_, privateKey, noStep)), FALSE);
    }
  });

  test("is refused whose false factor was fitted to the specification's proof afterwards", () => {
    const decrypted = withFittedFactor(election, tally, privateKey);
    assert.notDeepEqual(decrypted.decryption_factors, decryption.decryption_factors);
    checkDecryption(election, tally, gTo(privateKey), decrypted, noStep);
    assert.deepEqual(check(sealShare(election, tally, decrypted, privateKey, noStep)), { code: "factors-proof" });
  });

  test("is refused with a factor outside the group", () => {
    assert.deepEqual(check(pack(forged(outside(factor), proof), factorsProof)), { code: "outside-group", question: 0 });
  });

  test("is refused from another teller, or for a tally with a paper dropped", async () => {
    assert.deepEqual(check(nth(shares, 1).share), FALSE);
    const fewer = await tallyPapers(election, cast.slice(1));
    assert.deepEqual(check(makeShare(election, key, 0, secretOf(0), fewer.tally)), FALSE);
  });

  test("is refused with any word changed, or missing", () => {
    for (let word = 0; word < share.length / 32; word++) assert.ok(check(flipped(share, word * 32 + 31)));
    assert.deepEqual(check(share.subarray(32)), { code: "wrong-length" });
  });
});
