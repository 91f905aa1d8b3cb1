// Papa Parse does not fit here: after a stray quote it swallows the voters below, in memory without bound.
import { holdsAddress } from "./addresses.ts";
import { MOST_IN_A_ROW, tooWide } from "./rows.ts";

export function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** Yields the fields of each row, with the line that it starts on. A quote that is not well closed is plain text. */
export function* fieldsByRow(text: string, delimiter: string): Generator<[line: number, fields: string[]]> {
  const opening = /[ \u00a0]*"/y;
  const closing = new RegExp(`"[ \u00a0]*(?=[${delimiter}\n]|$)`, "y");
  const plain = new RegExp(`[^${delimiter}\n]*`, "y");
  const endOf = (pattern: RegExp, at: number) => {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : undefined;
  };

  function readQuoted(at: number): [field: string, end: number] | undefined {
    const start = endOf(opening, at);
    if (start === undefined) return undefined;
    let quote = text.indexOf('"', start);
    while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
    const end = quote < 0 ? undefined : endOf(closing, quote);
    if (end === undefined) return undefined;

    const field = text.slice(start, quote);
    const swallowsVoters = field.includes("\n") && field.includes(delimiter) && holdsAddress(field);
    return swallowsVoters ? undefined : [field.replaceAll('""', '"'), end];
  }

  for (let at = 0, line = 1; at < text.length; line++) {
    const first = line;
    const fields: string[] = [];
    do {
      const quoted = readQuoted(at);
      const end = quoted?.[1] ?? endOf(plain, at) ?? text.length;
      if (fields.push(quoted?.[0] ?? text.slice(at, end)) > MOST_IN_A_ROW) throw tooWide(first);
      if (quoted) line += occurrences(quoted[0], "\n");
      at = end + 1;
    } while (text[at - 1] === delimiter);
    yield [first, fields];
  }
}
