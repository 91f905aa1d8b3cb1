import type { Language } from "@guildhall/sdk";

/** A slow host must not keep the page blank for the sake of a translation. */
const PATIENCE_MS = 5_000;

let chosen: { language: Language | undefined } | undefined;

/** The reader's language, or `undefined` for English. It stays the same until the page is loaded again. */
export function currentLanguage(): Language | undefined {
  // Thrown while the app is built, so words that were fixed in English at the top of a module cannot ship.
  if (!chosen) throw new Error("Words were shown before the language was known. Use t.message outside a component.");
  return chosen.language;
}

const baseOf = (tag: string) => tag.toLowerCase().split("-")[0];

async function fetchLanguage(basePath: string): Promise<Language | undefined> {
  const english = navigator.languages.findIndex((tag) => baseOf(tag) === "en");
  const preferred = navigator.languages.slice(0, english < 0 ? undefined : english);
  if (preferred.length === 0) return undefined;

  const signal = AbortSignal.timeout(PATIENCE_MS);
  const read = async (path: string) => (await fetch(`${basePath}/${path}`, { signal })).json();
  const offered: string[] = await read("languages.json");
  const [tag] = preferred.flatMap((wanted) => [
    ...offered.filter((each) => each.toLowerCase() === wanted.toLowerCase()),
    ...offered.filter((each) => baseOf(each) === baseOf(wanted)),
  ]);
  return tag === undefined ? undefined : { tag, patterns: { ...(await read(`languages/${tag}.json`)) } };
}

/** Takes the first of the browser's languages that the site has a file for. On any trouble it is English. */
export async function chooseLanguage(basePath: string): Promise<void> {
  const language = await fetchLanguage(basePath).catch(() => undefined);
  if (language) document.documentElement.lang = language.tag;
  chosen = { language };
}
