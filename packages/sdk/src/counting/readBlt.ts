import { type Decimal, decimalOf, MAX_WEIGHT_DECIMALS, mostDecimals, ONE, scaleTo } from "../values/decimal.ts";
import { asFigure, asQuote, decodeText } from "../values/file.ts";
import { say } from "./blt.words.ts";
import { invalid, type Statements, statementsOf, unsupported } from "./bltLines.ts";
import { noteName, readNames } from "./bltNames.ts";
import { BLT_LIMIT } from "./limits.ts";
import type { WeightedVote } from "./tally.ts";

/** A ranked election for one seat. */
export interface Election {
  title: string;
  proposals: string[];
  /** Proposals that take no part in the count, by number. */
  withdrawn: number[];
  votes: WeightedVote[];
  weightDecimals: number;
  /** The order that the file's `[tie …]` option gives, if it has one. The counters keep to their own rules. */
  tieOrder?: number[];
}

/** A ranked election for any number of seats. */
export interface SeatedElection extends Election {
  seats: number;
}

/** What a file says before its first ballot. */
interface Preamble {
  count: number;
  withdrawn: Set<number>;
  nicknames: string[];
  tieOrder?: number[];
  /** Only Droop writes options, or goes on after the two numbers of the first line. */
  isDroop: boolean;
}

interface WrittenBallot {
  line: number;
  hasId: boolean;
  /** Without its id and its closing 0. */
  words: string[];
}

const MOST_PROPOSALS = 500;
const MOST_VOTES = 500_000;

/**
 * Reads a BLT file, as OpaVote, OpenSTV and Droop write it. It takes comments, options, withdrawn
 * candidates, decimal weights, ballot ids and skipped ranks. A candidate who is ranked twice keeps the higher rank.
 *
 * @example
 * const { proposals, seats, votes, withdrawn } = readElection(await readFile("election.blt"));
 */
export const readElection = (input: string | Uint8Array): SeatedElection => read(input, { oneSeat: false });

/**
 * As `readElection`, but refuses a file for several seats, so that what it gives is safe to pass to `countRunoff`.
 *
 * @example
 * const { proposals, votes, withdrawn } = readBlt(await readFile("election.blt"));
 */
export function readBlt(input: string | Uint8Array): Election {
  const { seats: _, ...election } = read(input, { oneSeat: true });
  return election;
}

function read(input: string | Uint8Array, { oneSeat }: { oneSeat: boolean }): SeatedElection {
  if (input.length > BLT_LIMIT) throw unsupported(say("tooLarge"));
  const commented = new Map<number, string>();
  const lines = statementsOf(decodeText(input), (comment) => noteName(commented, comment));
  const [firstLine, heading] = lines.next().value ?? [1, ""];
  const { count, seats, rest } = readHeading(firstLine, heading);
  if (oneSeat && seats > 1) throw unsupported(say("heading.seats", { seats: asFigure(seats) }));
  if (seats > count) throw invalid(say("heading.tooManySeats", { line: asFigure(firstLine), count, seats }));
  const preamble: Preamble = { count, withdrawn: new Set(), nicknames: [], isDroop: rest !== "" };
  const { written, endOfBallots, after } = splitBallots(startingWith(firstLine, rest, lines), preamble);

  const hasWeights = startWithWeights(written, preamble);
  const ballots = written.map(({ line, words }) => {
    const weight = hasWeights ? readWeight(words.shift() ?? "", line) : ONE;
    const ranked = words.filter((word) => word !== "-").map((word) => readCandidate(word, line, preamble));
    return { weight, choices: [...new Set(ranked)] };
  });
  if (after === undefined) {
    throw invalid(say("cutShort", { line: asFigure(endOfBallots) }));
  }
  const weightDecimals = mostDecimals(ballots.map(({ weight }) => weight));
  return {
    ...readNames(startingWith(endOfBallots, after, lines), { count, endOfBallots, commented }),
    seats,
    withdrawn: [...preamble.withdrawn],
    votes: ballots.map(({ choices, weight }) => ({ choices, weight: scaleTo(weight, weightDecimals) })),
    weightDecimals,
    ...(preamble.tieOrder && { tieOrder: preamble.tieOrder }),
  };
}

/** What is left of one line, and then the lines below it. */
function* startingWith(line: number, text: string, lines: Statements): Statements {
  if (text !== "") yield [line, text];
  yield* lines;
}

function readHeading(line: number, text: string): { count: number; seats: number; rest: string } {
  const [, candidates = "", places = "", rest = ""] = /^(\p{Nd}{1,9})\s+(\p{Nd}{1,9})(?:\s+(.*))?$/u.exec(text) ?? [];
  const count = Number(candidates.normalize("NFKC"));
  const seats = Number(places.normalize("NFKC"));
  // A file that lacks its first line starts with a ballot, which must not pass for one.
  if (!(count > 0 && seats > 0) || /^([1-9]\d*\s+)*(0|[1-9]\d*)$/.test(rest)) {
    if (text === "") throw invalid(say("heading.empty", { line: asFigure(line) }));
    throw invalid(say("heading.other", { line: asFigure(line), text: asQuote(text) }));
  }
  if (count > MOST_PROPOSALS)
    throw unsupported(say("heading.candidates", { count: asFigure(count), most: MOST_PROPOSALS }));
  return { count, seats, rest };
}

function readWeight(word: string, line: number): Decimal {
  const [, whole, fraction = ""] = /^(?=\.?\d)(\d{0,40})(?:\.(\d{0,40}))?$/.exec(word) ?? [];
  if (whole === undefined) throw invalid(say("ballot.weight", { line: asFigure(line), text: asQuote(word) }));
  const weight = decimalOf(whole, fraction);
  if (weight.decimals <= MAX_WEIGHT_DECIMALS) return weight;
  throw unsupported(say("ballot.tooPrecise", { line: asFigure(line), text: asQuote(word), most: MAX_WEIGHT_DECIMALS }));
}

function findCandidate(word: string, { count, nicknames }: Preamble): number | undefined {
  const number = /^\d+$/.test(word) ? Number(word) : nicknames.indexOf(word) + 1;
  return number >= 1 && number <= count ? number : undefined;
}

function readCandidate(word: string, line: number, preamble: Preamble): number {
  const number = findCandidate(word, preamble);
  if (number) return number;
  if (word.includes("=")) throw unsupported(say("ballot.equalRanks", { line: asFigure(line), text: asQuote(word) }));
  throw invalid(say("ballot.candidate", { line: asFigure(line), text: asQuote(word), count: preamble.count }));
}

function readOption(option: string, line: number, preamble: Preamble): void {
  if (!option.endsWith("]")) throw invalid(say("option.open", { line: asFigure(line) }));
  const [name = "", ...words] = option.slice(1, -1).trim().split(/\s+/);
  const candidates = () => words.map((word) => readCandidate(word, line, preamble));
  const oneEach = <T>(items: T[]) => {
    if (items.length === preamble.count && new Set(items).size === items.length) return items;
    throw invalid(say("option.eachOnce", { line: asFigure(line), name: asQuote(name), count: preamble.count }));
  };
  preamble.isDroop = true;
  if (name === "tie") preamble.tieOrder = oneEach(candidates());
  else if (name === "nick") preamble.nicknames = oneEach(words);
  else if (name === "withdrawn") for (const number of candidates()) preamble.withdrawn.add(number);
  // [droop …] sets that program's rule and arithmetic. Any other option might change who can win.
  else if (name !== "droop") throw unsupported(say("option.unknown", { line: asFigure(line), name: asQuote(name) }));
}

/** Reads up to the 0 that ends the ballots, filling in the preamble. `after` is the rest of its line, if it is there. */
function splitBallots(lines: Statements, preamble: Preamble) {
  const written: WrittenBallot[] = [];
  // Elsewhere a 0 inside a line is more likely a skipped rank than the start of another ballot.
  const sharesLines = preamble.isDroop;
  let last = 1;
  for (let next = lines.next(); !next.done; next = lines.next()) {
    const [line, text] = next.value;
    last = line;
    if (/^["“]/.test(text)) throw invalid(say("names.early", { line: asFigure(line) }));
    const words = [...text.matchAll(/\([^)]*\)?|\[[^\]]*\]?|\S+/g)];
    const isAlone = !sharesLines && words.length > 1;
    const isWithdrawal = (word: string) => /^-\d+$/.test(word) && !(isAlone && words.at(-1)?.[0] === "0");

    let ballot: WrittenBallot | undefined;
    for (const [place, { 0: raw, index }] of words.entries()) {
      const word = raw.normalize("NFKC").replaceAll("−", "-");
      const isLast = place === words.length - 1;
      if (ballot && word === "0" && (sharesLines || isLast)) {
        if (written.push(ballot) > MOST_VOTES) throw unsupported(say("ballots.tooMany"));
        ballot = undefined;
      } else if (ballot) {
        ballot.words.push(word);
      } else if (word === "0" && (!isAlone || /^["“]/.test(words[place + 1]?.[0] ?? ""))) {
        return { written, endOfBallots: line, after: text.slice(index + 1).trim() };
      } else if (written.length === 0 && word.startsWith("[")) {
        readOption(word, line, preamble);
      } else if (written.length === 0 && isWithdrawal(word)) {
        preamble.withdrawn.add(readCandidate(word.slice(1), line, preamble));
      } else {
        const hasId = word.startsWith("(");
        ballot = { line, hasId, words: hasId ? [] : [word] };
      }
    }
    if (ballot) throw invalid(say("ballot.open", { line: asFigure(line) }));
  }
  return { written, endOfBallots: last, after: undefined };
}

/** After a ballot's id, OpenSTV and OpaVote write its weight, and Droop goes straight on to its first choice. */
function startWithWeights(written: WrittenBallot[], preamble: Preamble): boolean {
  const couldBeRanking = ({ hasId, words }: WrittenBallot) =>
    hasId && new Set(words).size === words.length && words.every((word) => findCandidate(word, preamble));
  if (!written.every(couldBeRanking)) return true;
  if (preamble.isDroop) return false;
  const doubtful = written.find(({ words }) => words[0] !== "1");
  if (!doubtful) return true;
  throw invalid(say("ballot.weightOrChoice", { line: asFigure(doubtful.line) }));
}
