// Specification 3.5, Audit, of a finished election.
import { type Ballot, ballotJson } from "../ballots.ts";
import { addAll, type CountOptions, checkAll } from "../counting.ts";
import { checkDecryption, type PartialDecryption } from "../decryptions.ts";
import type { Election } from "../elections.ts";
import { type ArchiveFault, asFault, at, BeleniosError, demand, type PaperFault } from "../faults.ts";
import { accelerate } from "../group/accelerate.ts";
import { G } from "../group/arithmetic.ts";
import { holdsOnlyInts, toInts } from "../group/embedding.ts";
import { group } from "../group/group.ts";
import { nth } from "../lists.ts";
import { base64Digest, type Element, toJson } from "../messages.ts";
import { interpolate, plaintextsOf, type Result } from "../result.ts";
import { applyShuffle } from "../shuffles.ts";
import { checkWeights, type Tally, tallyOf, withRankingsSorted } from "../tally.ts";
import { type Board, readBoard } from "./events.ts";
import { parse } from "./json.ts";
import { readSetup, type TrusteeSet } from "./setup.ts";
import {
  ballotShape,
  decryptionShape,
  EncryptedTally,
  Owned,
  resultShape,
  SizedTally,
  shuffleShape,
} from "./shapes.ts";

/** What an archive that passed every check says. */
export interface ArchiveReport {
  election: Election;
  /** Each set of trustees, with how many of it are needed. */
  trustees: { size: number; threshold: number }[];
  /** How many ballots were cast, with those that a later one replaced. */
  ballots: number;
  /** The tracking numbers of those that count. */
  counted: string[];
  weight: bigint;
  /** The seats that are said to have shuffled, in order. */
  shufflers: number[];
  /** The seats that gave a share. */
  openers: number[];
  result: Result;
  /**
   * How many rankings opened to a point that no honest voter makes. Either their voters made them so, or a teller
   * garbled them with a false factor (see shares.ts), and an archive cannot tell which.
   */
  oddRankings: number;
}

const noStep = () => {};

function readBallots(board: Board, election: Election, weights: ReadonlyMap<Element, bigint>) {
  const shape = ballotShape(election);
  const trackers = new Set<string>();
  function read(json: string): { ballot: Ballot; tracker: string; weight: bigint } {
    const { election_uuid, election_hash, credential, answers, signature } = parse(shape, json, "ballot");
    demand(election_uuid === election.uuid && election_hash === election.fingerprint, "other-election");
    const ballot = { credential, answers, signature: signature.proof };
    // Else one ballot could have two tracking numbers. This also checks the hash in its signature.
    demand(ballotJson(election, ballot) === json, "malformed", { detail: "ballot" });
    const tracker = base64Digest(json);
    // Else a vote that was changed could be brought back.
    demand(!trackers.has(tracker), "repeated-ballot");
    trackers.add(tracker);
    const weight = weights.get(credential);
    demand(weight !== undefined, "unknown-credential");
    return { ballot, tracker, weight };
  }
  return board.payloads("Ballot").map((json, ballot) => at({ ballot }, () => read(json)));
}

/** A spoiled paper has no place in an archive, even one that a later paper replaces. */
function checkNoneSpoiled(faults: readonly (PaperFault | undefined)[]): void {
  for (const [ballot, fault] of faults.entries()) {
    if (fault) throw new BeleniosError({ ...fault, ballot });
  }
}

/** Gives the tally as the archive has it: builds of Belenios differ in the order of rankings, and any will do. */
function checkEncryptedTally(board: Board, { questions }: Election, tally: Tally): Tally {
  const sized = parse(SizedTally, nth(board.payloads("EncryptedTally"), 0), "encrypted tally");
  const ciphertexts = parse(EncryptedTally, board.data(sized.encrypted_tally), "encrypted tally");
  demand(toJson(withRankingsSorted(questions, ciphertexts)) === toJson(tally.ciphertexts), "encrypted-tally");
  demand(sized.num_tallied === tally.papers, "encrypted-tally");
  demand(sized.total_weight === tally.weight, "encrypted-tally");
  return { ...tally, ciphertexts };
}

function ownedBy(board: Board, type: "Shuffle" | "PartialDecryption", seats: number) {
  return board.payloads(type).map((json) => {
    const { owner, payload } = parse(Owned, json, "owner");
    demand(owner >= 1 && owner <= seats, "unknown-teller", { detail: `${owner}` });
    return { seat: owner - 1, json: board.data(payload) };
  });
}

function decryptAll(tally: Tally, trustees: readonly TrusteeSet[], bySeat: ReadonlyMap<number, PartialDecryption>) {
  const contributions = trustees.flatMap(({ firstSeat, keys, threshold }) => {
    const given = keys.flatMap((_, seat) => {
      const decryption = bySeat.get(firstSeat + seat);
      return decryption ? [[seat, decryption] as const] : [];
    });
    return interpolate(threshold, new Map(given));
  });
  return plaintextsOf(tally, contributions, noStep);
}

function checkResult({ questions }: Election, plaintexts: Element[][], result: Result): void {
  for (const [question, { answers }] of questions.entries()) {
    for (const [index, entry] of nth(result, question).entries()) {
      const plaintext = nth(nth(plaintexts, question), index);
      if (typeof entry === "bigint") demand(group.product([[G, entry]]) === plaintext, "false-result", { question });
      else demand(entry.join() === toInts(plaintext, answers.length).join(), "false-result", { question });
    }
  }
}

async function audit(bytes: Uint8Array, { workers, onProgress }: CountOptions): Promise<ArchiveReport> {
  const board = readBoard(bytes);
  await accelerate();
  const { election, trustees, weights } = readSetup(board);
  const keys = trustees.flatMap((set) => set.keys);
  const cast = readBallots(board, election, weights);
  const shuffles = ownedBy(board, "Shuffle", keys.length);
  const shares = ownedBy(board, "PartialDecryption", keys.length);

  const total = cast.length + shuffles.length + shares.length + 1;
  let done = cast.length;
  const step = () => onProgress?.(++done, total);
  const ballots = cast.map(({ ballot }) => ({ ballot }));
  const faults = await checkAll(election, ballots, { workers, onProgress: (checked) => onProgress?.(checked, total) });
  checkNoneSpoiled(faults);

  const counted = [...new Map(cast.map((entry) => [entry.ballot.credential, entry])).values()];
  const singles = counted.map(({ ballot, weight }) => tallyOf(ballot, weight));
  const countedWeights = counted.map(({ weight }) => weight);
  checkWeights(election, countedWeights);
  let tally = checkEncryptedTally(board, election, await addAll(election, singles, workers));

  for (const [shuffle, { seat, json }] of shuffles.entries()) {
    tally = at({ shuffle, seat }, () =>
      applyShuffle(election, tally, parse(shuffleShape(election, tally), json, "shuffle")),
    );
    step();
  }
  const bySeat = new Map<number, PartialDecryption>();
  for (const { seat, json } of shares) {
    at({ seat }, () => {
      const decryption = parse(decryptionShape(tally), json, "partial decryption");
      checkDecryption(election, tally, nth(keys, seat), decryption, noStep);
      bySeat.set(seat, decryption);
    });
    step();
  }
  const { result } = parse(resultShape(election, tally), nth(board.payloads("Result"), 0), "result");
  const plaintexts = decryptAll(tally, trustees, bySeat);
  checkResult(election, plaintexts, result);
  const odd = election.questions.flatMap(({ kind, answers }, question) =>
    kind === "ranking" ? nth(plaintexts, question).filter((point) => !holdsOnlyInts(point, answers.length)) : [],
  );
  step();

  return {
    election,
    trustees: trustees.map((set) => ({ size: set.keys.length, threshold: set.threshold })),
    ballots: cast.length,
    counted: counted.map(({ tracker }) => tracker),
    weight: tally.weight,
    shufflers: shuffles.map(({ seat }) => seat),
    openers: [...bySeat.keys()],
    result,
    oddRankings: odd.length,
  };
}

/** Checks every hash and proof of an archive, ours or Belenios's own, and gives what it says or the first fault. */
export async function checkArchive(
  bytes: Uint8Array,
  options: CountOptions = {},
): Promise<ArchiveReport | { fault: ArchiveFault }> {
  try {
    return await audit(bytes, options);
  } catch (error) {
    return { fault: asFault(error) };
  }
}
