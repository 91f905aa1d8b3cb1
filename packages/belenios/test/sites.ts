// Loaded before a test file by mutate.ts. It takes out the check that SKIP_CHECK names, or else prints each check that
// refuses something.
import { registerHooks } from "node:module";

/** A statement that is there only to refuse: a call of `demand` or of a function whose name begins with "check". */
const CHECK = /(?<=^\s*|\) |=> |else |\? |: )(demand|check(?!erOf|Ceremony|Pedersen|All)[A-Z]\w*)(?=\()/gm;

const lineAt = (source: string, offset: number) => source.slice(0, offset).split("\n").length;
const nameOf = (file: string, source: string, offset: number, callee: string) =>
  `${file}:${lineAt(source, offset)}:${callee}`;

export const checksIn = (file: string, source: string): string[] =>
  [...source.matchAll(CHECK)].map((match) => nameOf(file, source, match.index, match[0]));

function watched(name: string, check: (...values: unknown[]) => unknown) {
  return (...values: unknown[]) => {
    if (name === process.env.SKIP_CHECK) return undefined;
    try {
      return check(...values);
    } catch (error) {
      console.log(`refused by ${name}`);
      throw error;
    }
  };
}

if (process.env.SKIP_CHECK !== undefined) {
  const SOURCES = new URL("../src/", import.meta.url).href;
  Object.assign(globalThis, { watched });
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context);
      if (!url.startsWith(SOURCES) || url.endsWith(".test.ts")) return loaded;
      const text = String(loaded.source);
      const file = url.slice(SOURCES.length);
      const source = text.replace(
        CHECK,
        (callee, _, offset) => `watched("${nameOf(file, text, offset, callee)}", ${callee})`,
      );
      return { ...loaded, source };
    },
  });
}
