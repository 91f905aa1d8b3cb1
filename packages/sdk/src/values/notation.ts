import { GuildhallError } from "../errors/GuildhallError.ts";
import { asText } from "../words/message.ts";
import { say } from "./amount.words.ts";

const DIGIT = /\p{Nd}/u;
const MARKS: Record<string, string> = { "،": ",", "，": ",", "．": ".", "。": ".", "＄": "$" };

/** Rewrites any script's digits, points and commas as 0 to 9, `.` and `,`. */
export function westernDigits(text: string): string {
  return text.replace(/[^\0-~]/gu, (character) => {
    if (!DIGIT.test(character)) return MARKS[character] ?? character;
    // Unicode keeps each script's digits together from zero to nine, and some such runs follow each other.
    const point = character.codePointAt(0) ?? 0;
    let place = 0;
    while (DIGIT.test(String.fromCodePoint(point - place - 1))) place++;
    return `${place % 10}`;
  });
}

/** Other words for an asset. A token is listed only if one of it is meant to be worth exactly one of the currency. */
const OTHER_WORDS: [symbol: RegExp, word: RegExp][] = [
  [/^(usd[cpst]?|usdc\.e|usdbc|usdt0|(t|g|py)usd|x?dai)$/i, /^((us)?\$|usd|dollars?)$/i],
  [/^eur[cest]?$/i, /^(€|eur|euros?)$/i],
  [/^eth$/i, /^(Ξ|ether)$/i],
];

/** Takes the unit from either end of an amount, and refuses any but the one that `symbol` stands for. */
export function numberIn(text: string, symbol: string): string {
  if (!/\p{L}/u.test(symbol)) return text;
  // A symbol may hold digits and points, as 1INCH and USDC.e do. A space then tells it from the number.
  const endsInSymbol = text.slice(-symbol.length - 1).toLowerCase() === ` ${symbol.toLowerCase()}`;
  const rest = endsInSymbol ? text.slice(0, -symbol.length - 1) : text;

  const [, before, number, after] =
    /^(\p{L}*\p{Sc}|Ξ|\p{L}+(?= ?\d))? ?([.,]?\d[\d .,'’٫٬]*)([\p{L}\p{Sc}][\p{L}\p{M}\p{Sc} .]*)?$/u.exec(rest) ?? [];
  for (const word of [before, after]) {
    if (!word || word.toLowerCase() === symbol.toLowerCase()) continue;
    if (OTHER_WORDS.some(([own, other]) => own.test(symbol) && other.test(word))) continue;
    throw new GuildhallError("InvalidAmount", say("otherUnit", { symbol: asText(symbol), typed: asText(word) }));
  }
  return number?.trim() ?? rest;
}
