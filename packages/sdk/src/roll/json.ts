// JSON.parse does not fit here: on Node 20 it rounds large numbers, and it hides repeated keys and line numbers.
import { asFigure, asQuote } from "../values/file.ts";
import { asText } from "../words/message.ts";
import { occurrences } from "./delimited.ts";
import { say } from "./file.words.ts";
import { MOST_CELLS, tooManyCells, unreadable } from "./rows.ts";

export interface JsonValue {
  /** A `literal` is a number, true, false or null. */
  kind: "string" | "literal" | "array" | "object";
  line: number;
  /** A string's content, or a literal exactly as it was written. */
  text: string;
  /** The key that it has in an object. */
  key: string;
  children: readonly JsonValue[];
}

const DEEPEST = 50;
const NONE: readonly JsonValue[] = [];
const CLOSING_QUOTES: Record<string, string> = { '"': '"', "'": "'", "“": "”" };

const unescaped = (text: string) =>
  text.replace(/\\(?:u([0-9a-f]{4})|(.))/gi, (_, code: string | undefined, letter: string) => {
    if (code) return String.fromCharCode(Number.parseInt(code, 16));
    return "bfnrt".includes(letter) ? " " : letter;
  });

/**
 * Reads the arrays and objects of a text: one, or several as in JSON Lines. It also takes what people copy out of
 * programs: comments, trailing commas, single quotes and bare keys.
 */
export function parseJson(text: string): JsonValue[] {
  const gap = /[\s\p{Cf}\0]+|(?:\/\/|```).*|\/\*[\s\S]*?\*\//uy;
  const bare = /[\w$.+-]+/y;
  let at = 0;
  let line = 1;
  let count = 0;

  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  };
  const peek = () => {
    for (let skipped = take(gap); skipped; skipped = take(gap)) line += occurrences(skipped, "\n");
    return text[at];
  };
  const skip = (mark: string) => peek() === mark && ++at > 0;
  const expected = (wanted: "value" | "quote" | "colon" | "comma" | "end", closer = "") => {
    const values = { wanted, closer: asText(closer), line: asFigure(line) };
    if (at >= text.length) return unreadable(say("json.cutShort", values));
    return unreadable(say("json.unexpected", { ...values, found: asQuote(text.slice(at, at + 20)) }));
  };

  function readScalar(): Pick<JsonValue, "kind" | "text"> {
    const closing = CLOSING_QUOTES[peek() ?? ""];
    if (!closing) {
      const word = take(bare);
      if (word === undefined) throw expected("value");
      return { kind: "literal", text: word };
    }
    const start = ++at;
    for (; text[at] !== closing; at += text[at] === "\\" ? 2 : 1) {
      if (at >= text.length || text[at] === "\n") throw expected("quote");
    }
    return { kind: "string", text: unescaped(text.slice(start, at++)) };
  }

  function readValue(key: string, depth: number): JsonValue {
    if (++count > MOST_CELLS) throw tooManyCells();
    if (depth > DEEPEST) throw unreadable(say("json.tooDeep", { most: DEEPEST, line: asFigure(line) }));
    const end = skip("[") ? "]" : skip("{") ? "}" : undefined;
    if (!end) return { key, line, children: NONE, ...readScalar() };

    const children: JsonValue[] = [];
    const value: JsonValue = { kind: end === "]" ? "array" : "object", key, line, text: "", children };
    while (!skip(end)) {
      const name = end === "}" ? readScalar().text : "";
      if (end === "}" && !skip(":")) throw expected("colon");
      children.push(readValue(name, depth + 1));
      if (!skip(",") && peek() !== end) throw expected("comma", end);
    }
    return value;
  }

  const values: JsonValue[] = [];
  for (let next = peek(); next !== undefined; next = peek()) {
    if (next !== "[" && next !== "{") throw expected("end");
    values.push(readValue("", 0));
    if (!skip(",")) skip(";");
  }
  return values;
}
