// Specification 4.11, Encrypted answers. `context` is its S₀: the election's fingerprint and the credential.
import type { Reader } from "./bytes.ts";
import { type Claim, checkerOf, type Opening, proveOneOf } from "./disjunctions.ts";
import { demand } from "./faults.ts";
import { G } from "./group/arithmetic.ts";
import { ofInts } from "./group/embedding.ts";
import { checkElement, group } from "./group/group.ts";
import { randomScalar, sum } from "./group/scalars.ts";
import { proveKnowledge, provesKnowledge } from "./knowledge.ts";
import { listOf, nth } from "./lists.ts";
import type { Ciphertext, Element, Proof } from "./messages.ts";
import { choiceCount, type MarksQuestion, overallCases, type Question } from "./questions.ts";

export interface MarksAnswer {
  choices: Ciphertext[];
  individual_proofs: Proof[][];
  overall_proof: Proof[];
  blank_proof?: Proof[];
}

export interface RankingAnswer {
  choices: Ciphertext;
  proof: Proof;
}

export type Answer = MarksAnswer | RankingAnswer;

export const addCiphertexts = (ciphertexts: readonly Ciphertext[]): Ciphertext => ({
  alpha: group.multiply(ciphertexts.map(({ alpha }) => alpha)),
  beta: group.multiply(ciphertexts.map(({ beta }) => beta)),
});

const addOpenings = (openings: readonly Opening[]): Opening => ({
  value: openings.reduce((total, { value }) => total + value, 0),
  randomness: sum(openings.map(({ randomness }) => randomness)),
});

const written = ({ alpha, beta }: Ciphertext) => `${alpha},${beta}`;

/** Leaves out the entry that says whether the vote is blank. */
const marksIn = <T>({ blank }: MarksQuestion, entries: readonly T[]) => entries.slice(blank ? 1 : 0);

const choiceClaim = <Subject>(context: string, choice: Ciphertext, of: Subject): Claim<Subject> => ({
  prefix: `prove|${context}|${written(choice)}`,
  cases: [0, 1].map((is) => ({ of, is })),
});

/** The claims about a whole answer. Its subjects are the openings for the voter, and the ciphertexts for a reader. */
function answerClaims<Subject>(
  { min, max, blank }: MarksQuestion,
  context: string,
  choices: readonly Ciphertext[],
  total: Ciphertext,
  { flag, marks }: { flag: Subject; marks: Subject },
): { overall: Claim<Subject>; blank?: Claim<Subject> } {
  const whole = `${context}|${choices.map(written).join(",")}`;
  const inRange = listOf(max - min + 1, (index) => ({ of: marks, is: min + index }));
  if (!blank) return { overall: { prefix: `prove|${whole}|${written(total)}`, cases: inRange } };
  return {
    overall: { prefix: `bproof1|${whole}`, cases: [{ of: flag, is: 1 }, ...inRange] },
    blank: { prefix: `bproof0|${whole}`, cases: [flag, marks].map((of) => ({ of, is: 0 })) },
  };
}

const rankingPrefix = (context: string, key: Element, choices: Ciphertext) =>
  `raweg|${context}|${key},${written(choices)}`;

function encryptMarks(question: MarksQuestion, key: Element, context: string, values: readonly number[]): MarksAnswer {
  const openings = values.map((value) => ({ value, randomness: randomScalar() }));
  const choices = openings.map(({ value, randomness }) => ({
    alpha: group.secretProduct([[G, randomness]]),
    beta: group.secretProduct([
      [key, randomness],
      [G, BigInt(value)],
    ]),
  }));
  const prove = (claim: Claim<Opening>) => proveOneOf(key, claim);
  const total = addCiphertexts(marksIn(question, choices));
  const subjects = { flag: nth(openings, 0), marks: addOpenings(marksIn(question, openings)) };
  const { overall, blank } = answerClaims(question, context, choices, total, subjects);
  return {
    choices,
    individual_proofs: choices.map((choice, index) => prove(choiceClaim(context, choice, nth(openings, index)))),
    overall_proof: prove(overall),
    ...(blank && { blank_proof: prove(blank) }),
  };
}

export function encryptRanking(key: Element, context: string, plaintext: Element): RankingAnswer {
  const randomness = randomScalar();
  const choices = {
    alpha: group.secretProduct([[G, randomness]]),
    beta: group.multiply([group.secretProduct([[key, randomness]]), plaintext]),
  };
  return { choices, proof: proveKnowledge(rankingPrefix(context, key, choices), [G], randomness) };
}

/** Values that the question does not allow give proofs that fail. */
export const encryptAnswer = (question: Question, key: Element, context: string, values: readonly number[]): Answer =>
  question.kind === "marks"
    ? encryptMarks(question, key, context, values)
    : encryptRanking(key, context, ofInts(values));

function checkMarks(question: MarksQuestion, key: Element, context: string, answer: MarksAnswer): void {
  const { choices, individual_proofs, overall_proof, blank_proof = [] } = answer;
  const holds = checkerOf(key, [...individual_proofs.flat(), ...overall_proof, ...blank_proof]);
  // These come first: they raise every alpha and beta, which shows them to be in the group before they are added up.
  for (const [index, choice] of choices.entries()) {
    demand(holds(choiceClaim(context, choice, choice), nth(individual_proofs, index)), "choice-proof");
  }
  const total = addCiphertexts(marksIn(question, choices));
  const { overall, blank } = answerClaims(question, context, choices, total, { flag: nth(choices, 0), marks: total });
  demand(holds(overall, overall_proof), "overall-proof");
  demand(!blank || holds(blank, blank_proof), "blank-proof");
}

function checkRanking(key: Element, context: string, { choices, proof }: RankingAnswer): void {
  checkElement(choices.beta);
  demand(provesKnowledge(rankingPrefix(context, key, choices), [[G, choices.alpha]], proof), "ranking-proof");
}

/** The answer must have the shape of its question, as each reader makes sure. */
export function checkAnswer(question: Question, key: Element, context: string, answer: Answer): void {
  if (question.kind === "marks") checkMarks(question, key, context, answer as MarksAnswer);
  else checkRanking(key, context, answer as RankingAnswer);
}

export function readAnswer(question: Question, reader: Reader): Answer {
  if (question.kind === "ranking") return { choices: reader.ciphertext(), proof: reader.proof() };
  const count = choiceCount(question);
  return {
    choices: listOf(count, reader.ciphertext),
    individual_proofs: listOf(count, () => listOf(2, reader.proof)),
    overall_proof: listOf(overallCases(question), reader.proof),
    ...(question.blank && { blank_proof: listOf(2, reader.proof) }),
  };
}
