// The shapes that an election's questions and its number of ballots give to the rest of its archive.
import * as v from "valibot";
import type { Answer } from "../answers.ts";
import type { Election } from "../elections.ts";
import { choiceCount, overallCases, type Question } from "../questions.ts";
import type { Result } from "../result.ts";
import { rankingsOf } from "../shuffles.ts";
import type { Tally } from "../tally.ts";
import { Ciphertext, Count, exactly, Proof, Scalar, Weight, Word } from "./json.ts";

type Shape<T> = v.GenericSchema<unknown, T>;

function answerShape(question: Question): Shape<Answer> {
  if (question.kind === "ranking") return v.object({ choices: Ciphertext, proof: Proof });
  const marks = {
    choices: exactly(choiceCount(question), Ciphertext),
    individual_proofs: exactly(choiceCount(question), exactly(2, Proof)),
    overall_proof: exactly(overallCases(question), Proof),
  };
  return question.blank ? v.object({ ...marks, blank_proof: exactly(2, Proof) }) : v.object(marks);
}

export const ballotShape = ({ questions }: Election) =>
  v.object({
    election_uuid: v.string(),
    election_hash: v.string(),
    credential: Word,
    answers: v.strictTuple(questions.map(answerShape)),
    signature: v.object({ proof: Proof }),
  });

export const EncryptedTally = v.array(v.array(Ciphertext));
export const SizedTally = v.object({ num_tallied: Count, total_weight: Weight, encrypted_tally: Word });
export const Owned = v.object({ owner: Count, payload: Word });

export function shuffleShape(election: Election, { papers }: Tally) {
  const rankings = rankingsOf(election).length;
  const elements = exactly(papers, Word);
  const scalars = exactly(papers, Scalar);
  const proof = v.strictTuple([
    v.strictTuple([Word, Word, Word, v.strictTuple([Word, Word]), elements]),
    v.strictTuple([Scalar, Scalar, Scalar, Scalar, scalars, scalars]),
    elements,
    elements,
  ]);
  return v.object({ ciphertexts: exactly(rankings, exactly(papers, Ciphertext)), proofs: exactly(rankings, proof) });
}

const like = <Item extends v.GenericSchema>({ ciphertexts }: Tally, item: Item) =>
  v.strictTuple(ciphertexts.map(({ length }) => exactly(length, item)));

export const decryptionShape = (tally: Tally) =>
  v.object({ decryption_factors: like(tally, Word), decryption_proofs: like(tally, Proof) });

export function resultShape({ questions }: Election, { papers }: Tally): Shape<{ result: Result }> {
  const rows = questions.map((question) =>
    question.kind === "marks" ? exactly(choiceCount(question), Weight) : exactly(papers, v.array(Count)),
  );
  return v.object({ result: v.strictTuple(rows) });
}
