import { ballotJson } from "../ballots.ts";
import type { JointKey } from "../ceremony.ts";
import { type Election, needsShuffles } from "../elections.ts";
import { toJson } from "../messages.ts";
import { readPaper } from "../papers.ts";
import { type Result, resultInJson, type SeatedShare } from "../result.ts";
import { readShare } from "../shares.ts";
import { readShuffle } from "../shuffles.ts";
import { checkWeights, completeTally, sizedTallyJson, tallyOf, weigh } from "../tally.ts";
import { coefexpsMessage, signedCertificates } from "../trustees.ts";
import { boardWriter } from "./events.ts";

/** A finished count. Everything in it has passed its check. */
export interface ArchiveContents {
  election: Election;
  key: JointKey;
  papers: readonly { paper: Uint8Array; weight: bigint }[];
  /** In the order in which they were applied. */
  shuffles: readonly { seat: number; shuffle: Uint8Array }[];
  shares: readonly SeatedShare[];
  result: Result;
  /** When the election began, in seconds since 1970. Nothing depends on it. */
  timestamp?: number;
}

/** belenios-tool looks for the archive under this name. */
export const archiveName = ({ uuid }: Election): string => `${uuid}.bel`;

function trusteesJson({ ceremony, introductions, dealings, verificationKeys }: JointKey): string {
  const parameters = {
    threshold: ceremony.threshold,
    certs: signedCertificates(ceremony, introductions),
    coefexps: dealings.map(({ coefexps, signature }) => ({ message: coefexpsMessage(coefexps), signature })),
    signatures: dealings.map(({ certificatesSignature }) => certificatesSignature),
    verification_keys: verificationKeys,
  };
  return toJson([["Pedersen", parameters]]);
}

/** Writes a count as a Belenios archive. The same count always gives the same bytes. */
export function writeArchive(contents: ArchiveContents): Uint8Array {
  const { election, key, papers, shuffles, shares, result, timestamp = 0 } = contents;
  const { questions } = election;
  const board = boardWriter(timestamp);
  const owned = (seat: number, message: object) => toJson({ owner: seat + 1, payload: board.data(toJson(message)) });

  const weights = papers.map(({ weight }) => weight);
  checkWeights(election, weights);
  const weighted = weights.some((weight) => weight !== 1n);
  const cast = papers.map(({ paper, weight }) => ({ ballot: readPaper(election, paper).ballot, weight }));
  const credentials = cast.map(({ ballot, weight }) =>
    weighted ? `${ballot.credential},${weight}` : ballot.credential,
  );
  const setup = {
    election: board.data(election.json),
    trustees: board.data(trusteesJson(key)),
    credentials: board.data(toJson(credentials.sort())),
  };
  board.event("Setup", toJson(setup));
  for (const { ballot } of cast) board.event("Ballot", ballotJson(election, ballot));
  board.event("EndBallots");

  const singles = cast.map(({ ballot, weight }) => tallyOf(ballot, weight));
  const tally = completeTally(questions, [weigh(questions, singles)]);
  board.data(toJson(tally.ciphertexts));
  board.event("EncryptedTally", sizedTallyJson(tally));
  if (needsShuffles(election)) {
    for (const { seat, shuffle } of shuffles)
      board.event("Shuffle", owned(seat, readShuffle(election, tally, shuffle)));
    board.event("EndShuffles");
  }
  for (const { seat, share } of shares) {
    board.event("PartialDecryption", owned(seat, readShare(election, tally, share).decryption));
  }
  board.event("Result", toJson({ result: resultInJson(result) }));
  return board.bytes();
}
