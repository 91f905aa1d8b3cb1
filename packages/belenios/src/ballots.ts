// Specification 4.14, Signatures, and 4.15, Ballots.
import { type Answer, checkAnswer } from "./answers.ts";
import type { Election } from "./elections.ts";
import { at, demand } from "./faults.ts";
import { G } from "./group/arithmetic.ts";
import { group } from "./group/group.ts";
import { proveKnowledge, provesKnowledge } from "./knowledge.ts";
import { nth } from "./lists.ts";
import { base64Digest, type Element, type Proof, toJson } from "./messages.ts";

/** A ballot without the fields that follow from these and the election. */
export interface Ballot {
  credential: Element;
  answers: Answer[];
  signature: Proof;
}

type Unsigned = Omit<Ballot, "signature">;

export const answerContext = ({ fingerprint }: Election, credential: Element): string => `${fingerprint}|${credential}`;

const unsignedJson = ({ uuid, fingerprint }: Election, { credential, answers }: Unsigned) =>
  toJson({ election_uuid: uuid, election_hash: fingerprint, credential, answers });

/** The ballot as Belenios writes it. */
export function ballotJson(election: Election, ballot: Ballot): string {
  const unsigned = unsignedJson(election, ballot);
  return `${unsigned.slice(0, -1)},"signature":${toJson({ hash: base64Digest(unsigned), proof: ballot.signature })}}`;
}

const signaturePrefix = (election: Election, ballot: Unsigned) => `sig|${base64Digest(unsignedJson(election, ballot))}`;

export const signBallot = (election: Election, ballot: Unsigned, secret: bigint): Ballot => ({
  credential: ballot.credential,
  answers: ballot.answers,
  signature: proveKnowledge(signaturePrefix(election, ballot), [G], secret),
});

export function checkBallot(election: Election, ballot: Ballot): void {
  const { credential, answers, signature } = ballot;
  demand(provesKnowledge(signaturePrefix(election, ballot), [[G, credential]], signature), "signature");
  group.favour(election.key);
  const context = answerContext(election, credential);
  for (const [index, question] of election.questions.entries()) {
    at({ question: index }, () => checkAnswer(question, election.key, context, nth(answers, index)));
  }
}
