import { asFigure } from "../values/file.ts";
import { cleanLine } from "../words/clean.ts";
import { say } from "./blt.words.ts";
import { invalid } from "./bltLines.ts";

/** As in PrefLib's "# ALTERNATIVE NAME 1: Ann", or plain "# 1. Ann". */
const NAMING = /^(?:(?:alternative|candidate)(?: name)? )?(\d{1,3}) ?[:.)=] +(.+)$/i;

/** Notes the name that a comment gives to a candidate, if it does. */
export function noteName(names: Map<number, string>, comment: string): void {
  const [, number, name] = NAMING.exec(cleanLine(comment)) ?? [];
  if (name) names.set(Number(number), partsOf(name).join(" "));
}

const partsOf = (text: string, pattern = /"(?:[^"]|"")*"|[^"]+/g) =>
  (text.match(pattern) ?? [])
    .map((part) => cleanLine(part.replace(/^"(.*)"$/, "$1").replaceAll('""', '"')))
    .filter((part) => part !== "");

const wordsOf = (text: string) => partsOf(text, /"(?:[^"]|"")*"|[^"\s]+/g);

/** The candidates' names and then the title, or as many as were found. */
function findNames(texts: string[], count: number, commented: Map<number, string>): string[] {
  const lines = texts.map((text) => partsOf(text));
  const fromComments = Array.from({ length: count }, (_, place) => commented.get(place + 1) ?? []).flat();
  const [first = [], second = []] = lines;
  // A line of names above a title, where two parts might also have been one name and its party.
  const isShared = lines.length <= count && first.length >= count && second.length < first.length;
  if (lines.length >= count && !isShared) return lines.map((parts) => parts.join(" "));
  if (lines.flat().length >= count) return lines.flat();
  if (fromComments.length === count) return [...fromComments, first.join(" ")];

  // A name of one word needs no quotes.
  const words = [...wordsOf(texts[0] ?? ""), ...lines.slice(1).flat()];
  const fits = lines.length <= 2 && words.length === count + 1;
  return fits ? words : lines.flat();
}

/** Names come one to a line, quoted or bare and perhaps with a party, or on shared lines, or in comments. */
export function readNames(
  lines: Iterable<[line: number, text: string]>,
  { count, endOfBallots, commented }: { count: number; endOfBallots: number; commented: Map<number, string> },
): { proposals: string[]; title: string } {
  const texts: string[] = [];
  for (const [line, text] of lines) {
    if (/^[\d.]+\s[\d\s]*$/.test(text) && text.endsWith(" 0")) {
      throw invalid(say("ballot.afterEnd", { line: asFigure(line), end: asFigure(endOfBallots) }));
    }
    const straight = text.includes('"') ? text : text.replace(/(^|\s)“([^“”]*)”(?=\s“|$)/g, '$1"$2"');
    if (texts.push(text.startsWith("“") ? straight.replace(/^“(.*)”$/, '"$1"') : text) > count + 10) break;
  }
  const names = findNames(texts, count, commented);
  if (names.length < count) {
    throw invalid(say("names.tooFew", { line: asFigure(endOfBallots), count, found: names.length }));
  }
  return { proposals: names.slice(0, count), title: names[count] ?? "" };
}
