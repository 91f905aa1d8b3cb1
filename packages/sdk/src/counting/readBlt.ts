import { GuildhallError } from "../errors/GuildhallError.ts";
import { type Decimal, decimalOf, MAX_WEIGHT_DECIMALS, mostDecimals, scaleTo } from "../values/decimal.ts";
import { decodeText, FILE_LIMIT, linesOf, quote } from "../values/file.ts";
import { cleanLine } from "../values/text.ts";
import type { WeightedVote } from "./tally.ts";

/** A ranked election for one seat. */
export interface Election {
  title: string;
  proposals: string[];
  /** Proposals that take no part in the count, by number. */
  withdrawn: number[];
  votes: WeightedVote[];
  weightDecimals: number;
}

const MOST_PROPOSALS = 500;
const MOST_VOTES = 500_000;
const LONGEST_LINE = 100_000;

const invalid = (line: number, reason: string) => new GuildhallError("InvalidBlt", `Line ${line}: ${reason}`);
const unsupported = (reason: string) => new GuildhallError("UnsupportedBlt", reason);

/** The lines that say something, without their comments. */
function* statements(text: string): Generator<[number, string], undefined> {
  for (const [line, raw] of linesOf(text)) {
    if (raw.length > LONGEST_LINE) throw invalid(line, "this is too long to be part of a BLT file.");
    // A comment starts at a # outside quotes. DOS programs end a file with Ctrl-Z.
    const bare = raw.includes("#") ? raw.replace(/("[^"]*"|“[^“”]*”)|#.*/g, "$1") : raw;
    const said = bare.replaceAll("\x1a", "").trim();
    if (said !== "" && !said.startsWith("```")) yield [line, said];
  }
}

type Statements = ReturnType<typeof statements>;

/**
 * Reads a BLT file for one seat. It takes comments, withdrawn candidates, decimal weights, ballot ids and
 * skipped ranks. A candidate who is ranked twice keeps the higher rank.
 */
export function readBlt(input: string | Uint8Array): Election {
  if (input.length > FILE_LIMIT) throw unsupported("This file is larger than the limit of 20 MB.");
  const lines = statements(decodeText(input));
  const count = readHeading(lines);
  const { withdrawn, ballots, line } = readBallots(lines, count);
  const weightDecimals = mostDecimals(ballots.map(({ weight }) => weight));
  const votes = ballots.map(({ choices, weight }) => ({ choices, weight: scaleTo(weight, weightDecimals) }));
  return { ...readNames(lines, count, line), withdrawn, votes, weightDecimals };
}

function readHeading(lines: Statements): number {
  const [line, text] = lines.next().value ?? [1, ""];
  const [, count = 0, seats = 0] = /^(\d{1,9})\s+(\d{1,9})$/.exec(text.normalize("NFKC"))?.map(Number) ?? [];
  if (count === 0 || seats === 0) {
    const found = text === "" ? "This one is empty." : `This one starts with ${quote(text)}.`;
    throw invalid(line, `a BLT file starts with the numbers of candidates and seats, as in “4 1”. ${found}`);
  }
  if (seats > 1) throw unsupported(`This election fills ${seats} seats. Guildhall counts elections for one seat.`);
  if (count > MOST_PROPOSALS) throw unsupported(`This has ${count} candidates, and the limit is ${MOST_PROPOSALS}.`);
  return count;
}

function readWeight(word: string, line: number): Decimal {
  const [, whole, fraction = ""] = /^(?=\.?\d)(\d{0,40})(?:\.(\d{0,40}))?$/.exec(word) ?? [];
  if (whole === undefined)
    throw invalid(line, `a ballot starts with its weight, such as 1 or 2.5, not ${quote(word)}.`);
  const weight = decimalOf(whole, fraction);
  if (weight.decimals <= MAX_WEIGHT_DECIMALS) return weight;
  throw unsupported(`Line ${line}: the weight ${quote(word)} has more than ${MAX_WEIGHT_DECIMALS} decimals.`);
}

function readBallots(lines: Statements, count: number) {
  const withdrawn = new Set<number>();
  const ballots: { weight: Decimal; choices: number[] }[] = [];
  const candidate = (word: string, line: number) => {
    if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= count) return Number(word);
    if (word.includes("=")) throw unsupported(`Line ${line}: equal rankings, as in ${quote(word)}, are not counted.`);
    throw invalid(line, `${quote(word)} is not a candidate's number, from 1 to ${count}.`);
  };

  let last = 1;
  for (let next = lines.next(); !next.done; next = lines.next()) {
    const [line, text] = next.value;
    last = line;
    if (text === "0") return { withdrawn: [...withdrawn], ballots, line };
    if (/^["“]/.test(text)) throw invalid(line, "a line with a single 0 must come between the ballots and the names.");

    const words = text
      .normalize("NFKC")
      .replaceAll("−", "-")
      .replace(/^\([^)]*\)\s*/, "")
      .split(/\s+/);
    if (ballots.length === 0 && words.every((word) => /^-\d+$/.test(word))) {
      for (const word of words) withdrawn.add(candidate(word.slice(1), line));
      continue;
    }
    const weight = readWeight(words.shift() ?? "", line);
    if (words.pop() !== "0") throw invalid(line, "a ballot must end with 0.");
    const ranked = words.filter((word) => word !== "-").map((word) => candidate(word, line));
    if (ballots.push({ weight, choices: [...new Set(ranked)] }) > MOST_VOTES) {
      throw unsupported("This has more than the limit of 500,000 ballot lines.");
    }
  }
  throw invalid(last, "the file stops here, before the 0 that ends the ballots. It may have been cut short.");
}

/** Names come one to a line, quoted or bare and perhaps with a party, or else all quoted on shared lines. */
function readNames(lines: Statements, count: number, endOfBallots: number) {
  const rest: string[] = [];
  for (const [line, text] of lines) {
    if (/^[\d.]+\s[\d\s]*$/.test(text) && text.endsWith(" 0")) {
      throw invalid(line, `this ballot comes after the 0 on line ${endOfBallots}, which ends the ballots.`);
    }
    if (rest.push(text.replace(/^“(.*)”$/, '"$1"')) > count + 10) break;
  }
  const parts = (text: string) =>
    (text.match(/"(?:[^"]|"")*"|[^"]+/g) ?? [])
      .map((part) => cleanLine(part.replace(/^"(.*)"$/, "$1").replaceAll('""', '"')))
      .filter((part) => part !== "");
  const names = rest.length >= count ? rest.map((text) => parts(text).join(" ")) : rest.flatMap(parts);
  if (names.length < count) {
    throw invalid(endOfBallots, `${count} candidates' names should follow the ballots, and ${names.length} do.`);
  }
  return { proposals: names.slice(0, count), title: names[count] ?? "" };
}
