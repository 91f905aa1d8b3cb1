// A paper is a ballot under a fresh credential, and a proof that the credential's owner means it as this voter's. The
// proof stands in for the credential authority of specification 4.8.
import { bytesToHex } from "@noble/hashes/utils.js";
import { encryptAnswer, readAnswer } from "./answers.ts";
import { answerContext, type Ballot, ballotJson, checkBallot, signBallot } from "./ballots.ts";
import { pack, readerOf } from "./bytes.ts";
import type { Election } from "./elections.ts";
import { demand } from "./faults.ts";
import { G } from "./group/arithmetic.ts";
import { group } from "./group/group.ts";
import { randomScalar } from "./group/scalars.ts";
import { proveKnowledge, provesKnowledge } from "./knowledge.ts";
import { nth } from "./lists.ts";
import { base64Digest, type Proof } from "./messages.ts";
import { allows } from "./questions.ts";
import { paperSize } from "./sizes.ts";

const tracker = (election: Election, ballot: Ballot) => base64Digest(ballotJson(election, ballot));

const voterPrefix = (election: Election, ballot: Ballot, voter: Uint8Array) =>
  `guildhall-voter|${election.fingerprint}|${ballot.credential}|${tracker(election, ballot)}|${bytesToHex(voter)}`;

export const sealPaper = (election: Election, ballot: Ballot, secret: bigint, voter: Uint8Array): Uint8Array =>
  pack(ballot, proveKnowledge(voterPrefix(election, ballot, voter), [G], secret));

/**
 * Encrypts a voter's choices, one list for each question: 0 or 1 for each answer of marks, 0 to 255 for each of a
 * ranking. Nothing that could open the paper is kept.
 */
export function makePaper(election: Election, choices: number[][], voter: Uint8Array): Uint8Array {
  const { questions, key } = election;
  demand(choices.length === questions.length, "bad-choice");
  for (const [index, question] of questions.entries()) {
    demand(allows(question, choices[index] ?? []), "bad-choice", { question: index });
  }
  group.favour(key);
  const secret = randomScalar();
  const credential = group.secretProduct([[G, secret]]);
  const context = answerContext(election, credential);
  const answers = questions.map((question, index) => encryptAnswer(question, key, context, nth(choices, index)));
  return sealPaper(election, signBallot(election, { credential, answers }, secret), secret, voter);
}

/** Takes a paper apart, and checks no proof. */
export function readPaper({ questions }: Election, paper: Uint8Array): { ballot: Ballot; voterProof: Proof } {
  const reader = readerOf(paper, paperSize(questions));
  const ballot = {
    credential: reader.element(),
    answers: questions.map((question) => readAnswer(question, reader)),
    signature: reader.proof(),
  };
  return { ballot, voterProof: reader.proof() };
}

export function checkPaper(election: Election, paper: Uint8Array, voter: Uint8Array): void {
  const { ballot, voterProof } = readPaper(election, paper);
  demand(provesKnowledge(voterPrefix(election, ballot, voter), [[G, ballot.credential]], voterProof), "voter-proof");
  checkBallot(election, ballot);
}

/** Belenios's smart ballot tracker. It throws for bytes that cannot be read as a paper at all. */
export const trackingNumber = (election: Election, paper: Uint8Array): string =>
  tracker(election, readPaper(election, paper).ballot);
