import type { ArchiveFault, ArchiveFaultCode } from "@guildhall/belenios/archive";
import { cleanLine } from "@guildhall/sdk";

const CAUSES: Record<ArchiveFaultCode, string> = {
  "too-large": "It is larger than the limit of 200 MB.",
  "not-an-archive": "This is not a Belenios archive, which is an uncompressed tar file that begins with BELENIOS.",
  "damaged-archive": "The file is damaged or cut short.",
  "file-hash": "A file in it does not match the hash that it is named after.",
  "missing-file": "A file that it refers to is missing.",
  malformed: "Part of it is not in the form that Belenios gives it.",
  "broken-chain": "An event does not follow from the one before it.",
  "event-order": "An event is out of order.",
  unfinished: "It has no result: the election is not yet counted, or the file is cut short.",
  "unsupported-version": "This version of the format is not supported. Only version 1 is.",
  "unsupported-group": "This group is not supported. Only Ed25519 is.",
  "unsupported-question": "This kind of question is not supported. Only homomorphic and non-homomorphic ones are.",
  "bad-question": "A question cannot be answered: it has no answers, too many to rank, or a minimum above its maximum.",
  "wrong-length": "A message has the wrong length.",
  "scalar-too-large": "A number is too large for the group.",
  "outside-group": "A point is outside the group.",
  certificate: "A teller's certificate is false.",
  "polynomial-signature": "A teller's part of the key is not signed by them.",
  "certificates-signature": "A teller did not sign this list of tellers.",
  "verification-key": "A teller's verification key does not follow from the tellers' parts of the key.",
  "key-proof": "A teller's proof that they hold their key is false.",
  "trivial-key": "The election's key hides nothing.",
  "election-key": "The election's key is not the one that its tellers made.",
  "repeated-credential": "A credential is listed twice.",
  "unknown-credential": "A paper's credential is not on the list.",
  "other-election": "A paper was made for another election.",
  "repeated-ballot": "A paper was cast twice.",
  signature: "A paper's signature is false.",
  "choice-proof": "A paper's proof that each mark is 0 or 1 is false.",
  "overall-proof": "A paper's proof that it has an allowed number of marks is false.",
  "blank-proof": "A paper's proof that it is not both blank and marked is false.",
  "ranking-proof": "A paper's proof that its voter made its ranking is false.",
  "weighted-ranking": "A paper with a ranking has a weight other than 1.",
  "encrypted-tally": "The encrypted tally is not the sum of the papers.",
  "unknown-teller": "A shuffle or a share is said to be from a teller who does not exist.",
  "shuffle-proof": "A shuffle's proof is false: papers may have been swapped.",
  "decryption-proof": "A teller's share in opening the tally is false.",
  "too-few-shares": "Too few tellers gave their share to open the tally.",
  "false-result": "The result is not what the tally opens to.",
};

/** A stranger chooses the detail, and could make it as long as the archive. */
const LONGEST_DETAIL = 100;

export function describeFault({ code, ballot, shuffle, seat, question, detail }: ArchiveFault): string {
  const numbered = Object.entries({ paper: ballot, shuffle, teller: seat, question }).flatMap(([noun, index]) =>
    index === undefined ? [] : [`${noun} ${index + 1}`],
  );
  const places = [...numbered, ...(detail ? [cleanLine(detail.slice(0, LONGEST_DETAIL))] : [])];
  return `The archive cannot be verified. ${CAUSES[code]} (${[code, places.join(", ")].filter(Boolean).join(": ")})`;
}
