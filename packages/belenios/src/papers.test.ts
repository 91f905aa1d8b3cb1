import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { hexToBytes } from "@noble/hashes/utils.js";
import * as fc from "fast-check";
import { castAll, electionOf, MOTION, RANKING, SEATS, voterOf } from "../test/election.ts";
import { assertFault, ballotWith, flipped, gTo, outside, spoiled, withEvenChallenges } from "../test/forging.ts";
import { type Answer, encryptAnswer, encryptRanking } from "./answers.ts";
import { answerContext, ballotJson, signBallot } from "./ballots.ts";
import { pack } from "./bytes.ts";
import { proveOneOf } from "./disjunctions.ts";
import { faultOf } from "./faults.ts";
import { ONE } from "./group/arithmetic.ts";
import { ofInts } from "./group/embedding.ts";
import { ORDER } from "./group/scalars.ts";
import { accelerate, makeElection, makePaper, paperSize, type Question, tallyPapers, trackingNumber } from "./index.ts";
import { listOf, nth } from "./lists.ts";
import { base64Digest } from "./messages.ts";
import { checkPaper, readPaper, sealPaper } from "./papers.ts";

const KEY = { publicKey: hexToBytes(gTo(1234n)) };
const election = electionOf(KEY, [MOTION, SEATS, RANKING]);
const CHOICES = [
  [1, 0, 0],
  [0, 1, 1, 0],
  [2, 1, 0],
];
const ANN = voterOf(0);
const BO = voterOf(1);

// Made as a voter's page makes it, before WebAssembly is loaded.
const paper = makePaper(election, CHOICES, ANN);
const withoutWebAssembly = faultOf(() => checkPaper(election, paper, ANN));
assert.ok(await accelerate());

/** The fault of a well-signed paper for one question. */
function faultWith(question: Question, answer: (key: string, context: string) => Answer) {
  const alone = electionOf(KEY, [question]);
  const { ballot, secret } = ballotWith(alone, (context) => [answer(alone.key, context)]);
  return faultOf(() => checkPaper(alone, sealPaper(alone, ballot, secret, ANN), ANN));
}

const faultOfMarks = (question: Question, values: number[]) =>
  faultWith(question, (key, context) => encryptAnswer(question, key, context, values));

describe("an election", () => {
  const terms = { id: new Uint8Array(32), name: "", description: "", questions: [MOTION], ...KEY };

  test("is the same for the same terms, and another for any other id", () => {
    const ids = [terms.id, flipped(terms.id, 0), flipped(terms.id, 31), terms.id];
    assert.equal(new Set(ids.map((id) => makeElection({ ...terms, id }).fingerprint)).size, 3);
    assert.deepEqual(structuredClone(election), election);
  });

  test("has no half of a surrogate pair in its JSON", () => {
    assert.equal(JSON.parse(makeElection({ ...terms, name: "\ufeff😀\ud800" }).json).name, "\ufeff😀\ufffd");
  });

  test("refuses a key that hides nothing or is outside the group, and an id that is short", () => {
    const withKey = (key: string) => () => makeElection({ ...terms, publicKey: hexToBytes(key) });
    assertFault(withKey(ONE), { code: "trivial-key" });
    assertFault(withKey(outside(gTo(2n))), { code: "outside-group" });
    assertFault(() => makeElection({ ...terms, id: new Uint8Array(31) }), { code: "bad-election" });
  });

  test("refuses a question that cannot be answered", () => {
    const questions = [
      { ...RANKING, answers: listOf(31, String) },
      { ...MOTION, answers: [] },
      { ...MOTION, min: 2 },
    ];
    for (const question of questions) {
      assertFault(() => electionOf(KEY, [MOTION, question]), { code: "bad-question", question: 1 });
    }
  });
});

describe("an honest paper", () => {
  test("passes with either library, has the size foretold, and is never the same twice", () => {
    assert.equal(withoutWebAssembly, undefined);
    checkPaper(election, paper, ANN);
    assert.equal(paper.length, paperSize(election.questions));
    assert.notEqual(trackingNumber(election, paper), trackingNumber(election, makePaper(election, CHOICES, ANN)));
  });

  test("may be blank, or have the fewest or the most marks", () => {
    for (const values of [
      [1, 0, 0, 0],
      [0, 0, 0, 1],
      [0, 1, 0, 1],
    ])
      assert.equal(faultOfMarks(SEATS, values), undefined);
    assert.equal(faultOfMarks(MOTION, [0, 0, 0]), undefined);
  });

  test("is not made from choices that the questions do not allow", () => {
    const wrong: [number, number[]][] = [
      [0, [1, 1, 0]],
      [0, [1, 0]],
      [0, [2, 0, 0]],
      [0, [0.5, 0, 0]],
      [1, [0, 0, 0, 0]],
      [1, [1, 1, 0, 0]],
      [2, [256, 0, 0]],
      [2, [-1, 0, 0]],
    ];
    for (const [question, values] of wrong) {
      assertFault(() => makePaper(election, CHOICES.with(question, values), ANN), { code: "bad-choice", question });
    }
    assertFault(() => makePaper(election, [...CHOICES, []], ANN), { code: "bad-choice" });
  });
});

describe("a paper is spoiled", () => {
  const inQuestion = (code: string) => ({ code, question: 0 });

  test("that gives one answer two votes, with the total in range", () => {
    assert.deepEqual(faultOfMarks(SEATS, [0, 2, 0, 0]), inQuestion("choice-proof"));
    assert.deepEqual(faultOfMarks(MOTION, [0, 2, -1]), inQuestion("choice-proof"));
  });

  test("that has too many marks or too few", () => {
    assert.deepEqual(faultOfMarks(MOTION, [1, 1, 0]), inQuestion("overall-proof"));
    assert.deepEqual(faultOfMarks(SEATS, [0, 1, 1, 1]), inQuestion("overall-proof"));
    assert.deepEqual(faultOfMarks(SEATS, [0, 0, 0, 0]), inQuestion("overall-proof"));
  });

  test("that says it is blank, to get past the limit on marks", () => {
    assert.deepEqual(faultOfMarks(SEATS, [1, 1, 1, 1]), inQuestion("blank-proof"));
  });

  test("that has another voter's answer under its own credential", () => {
    const { answers } = readPaper(election, paper).ballot;
    for (const [question, code] of [
      [0, "choice-proof"],
      [2, "ranking-proof"],
    ] as const) {
      const { ballot, secret } = ballotWith(election, (context) =>
        election.questions.map((asked, index) =>
          index === question ? nth(answers, index) : encryptAnswer(asked, election.key, context, nth(CHOICES, index)),
        ),
      );
      assertFault(() => checkPaper(election, sealPaper(election, ballot, secret, BO), BO), { code, question });
    }
  });

  test("whose signature is false", () => {
    const alone = electionOf(KEY, [MOTION]);
    const { ballot, secret } = ballotWith(alone, (context) => [encryptAnswer(MOTION, alone.key, context, [1, 0, 0])]);
    const forged = sealPaper(alone, { ...ballot, signature: spoiled(ballot.signature) }, secret, ANN);
    assertFault(() => checkPaper(alone, forged, ANN), { code: "signature" });
  });

  test("that was made for another election", () => {
    assertFault(() => checkPaper(electionOf(KEY, election.questions, 8), paper, ANN), { code: "voter-proof" });
  });

  test("whose ranking is a point outside the group, which would mark it through any shuffle", () => {
    const fault = faultWith(RANKING, (key, context) => encryptRanking(key, context, outside(ofInts([1, 2, 3]))));
    assert.deepEqual(fault, inQuestion("outside-group"));
  });

  test("whose mark has a point outside the group, though every equation holds", () => {
    const forge = (moved?: "alpha" | "beta") =>
      faultWith({ ...MOTION, answers: ["Yes"], min: 1 }, (key, context) => {
        const of = { value: 1, randomness: 5n };
        const choice = { alpha: gTo(5n), beta: gTo(1234n * 5n + 1n) };
        if (moved) choice[moved] = outside(choice[moved]);
        const written = `${choice.alpha},${choice.beta}`;
        const prove = (prefix: string, values: number[]) =>
          withEvenChallenges(() => proveOneOf(key, { prefix, cases: values.map((is) => ({ of, is })) }));
        return {
          choices: [choice],
          individual_proofs: [prove(`prove|${context}|${written}`, [0, 1])],
          overall_proof: prove(`prove|${context}|${written}|${written}`, [1]),
        };
      });
    assert.equal(forge(), undefined);
    assert.deepEqual(forge("alpha"), inQuestion("outside-group"));
    assert.deepEqual(forge("beta"), inQuestion("outside-group"));
  });

  test("whose credential is outside the group, though every equation holds", () => {
    const alone = electionOf(KEY, [RANKING]);
    const credential = outside(gTo(9n));
    const answers = [encryptAnswer(RANKING, alone.key, answerContext(alone, credential), [1, 2, 3])];
    const signature = withEvenChallenges(() => signBallot(alone, { credential, answers }, 9n).signature);
    const ballot = { credential, answers, signature };
    const voterProof = withEvenChallenges(() => readPaper(alone, sealPaper(alone, ballot, 9n, ANN)).voterProof);
    assertFault(() => checkPaper(alone, pack(ballot, voterProof), ANN), { code: "outside-group" });
  });

  test("that is a good paper in a second encoding", () => {
    const { ballot, voterProof } = readPaper(election, paper);
    const unreduced = pack(ballot, { ...voterProof, response: voterProof.response + ORDER });
    assertFault(() => checkPaper(election, unreduced, ANN), { code: "scalar-too-large" });
    assertFault(() => checkPaper(election, Uint8Array.of(...paper, 0), ANN), { code: "wrong-length" });
  });
});

describe("the tally", () => {
  const own = { paper, voter: ANN, weight: 1n };
  const codesOf = async (...papers: (typeof own)[]) =>
    (await tallyPapers(election, papers)).faults.map((fault) => fault?.code);

  test("keeps a voter's paper and drops its copy, whichever came first", async () => {
    const copy = { ...own, voter: BO };
    assert.deepEqual(await codesOf(own, copy), [undefined, "voter-proof"]);
    assert.deepEqual(await codesOf(copy, own), ["voter-proof", undefined]);
    const resealed = { ...copy, paper: sealPaper(election, readPaper(election, paper).ballot, 3n, BO) };
    assert.deepEqual(await codesOf(resealed, own), ["voter-proof", undefined]);
  });

  test("drops a later paper with a good one's credential", async () => {
    const { ballot, secret } = ballotWith(election, (context) =>
      election.questions.map((question, index) => encryptAnswer(question, election.key, context, nth(CHOICES, index))),
    );
    const twins = [ANN, BO].map((voter) => ({ paper: sealPaper(election, ballot, secret, voter), voter, weight: 1n }));
    const { faults, tally } = await tallyPapers(election, twins);
    assert.deepEqual([faults, tally.papers], [[undefined, { code: "repeated-credential" }], 1]);
  });

  test("does not depend on the order of the papers", async () => {
    const cast = castAll(election, [CHOICES, CHOICES, CHOICES]);
    assert.deepEqual(await tallyPapers(election, cast), await tallyPapers(election, cast.toReversed()));
  });

  test("refuses a negative weight, and a ranking's weight other than 1", async () => {
    await assert.rejects(tallyPapers(electionOf(KEY, [MOTION]), [{ ...own, weight: -1n }]), { code: "bad-weight" });
    await assert.rejects(tallyPapers(election, [{ ...own, weight: 2n }]), { code: "weighted-ranking" });
  });
});

test("the tracking number is the hash of the whole ballot", () => {
  assert.equal(trackingNumber(election, paper), base64Digest(ballotJson(election, readPaper(election, paper).ballot)));
});

describe("the reader gives a fault, and throws nothing else,", () => {
  const alone = electionOf(KEY, [{ ...SEATS, answers: ["A"], max: 1 }, RANKING]);
  const { ballot, secret } = ballotWith(alone, (context) => [
    encryptAnswer(nth(alone.questions, 0), alone.key, context, [0, 1]),
    encryptAnswer(RANKING, alone.key, context, [1, 2, 3]),
  ]);
  const good = sealPaper(alone, ballot, secret, ANN);
  const isSpoiled = (bytes: Uint8Array) => assert.ok(faultOf(() => checkPaper(alone, bytes, ANN)));

  test("for any bytes", () => {
    const exact = fc.uint8Array({ minLength: good.length, maxLength: good.length });
    fc.assert(fc.property(fc.oneof(fc.uint8Array(), exact), isSpoiled), { seed: 15, numRuns: 100 });
  });

  test("for a bit changed in any word", () => {
    for (let word = 0; word < good.length / 32; word++) isSpoiled(flipped(good, word * 32 + 31));
  });

  test("for any word of an answer that the voter replaces and signs", () => {
    const special = fc.constantFrom(ONE, "00".repeat(32), "ff".repeat(32), outside(ONE), gTo(1n)).map(hexToBytes);
    const word = fc.oneof(special, fc.uint8Array({ minLength: 32, maxLength: 32 }));
    const property = fc.property(fc.integer({ min: 1, max: good.length / 32 - 5 }), word, (place, bytes) => {
      const changed = good.slice();
      changed.set(bytes, place * 32);
      const signed = () => signBallot(alone, readPaper(alone, changed).ballot, secret);
      assert.ok(faultOf(() => checkPaper(alone, sealPaper(alone, signed(), secret, ANN), ANN)));
    });
    fc.assert(property, { seed: 15, numRuns: 120 });
  });
});
