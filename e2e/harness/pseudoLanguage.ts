// A made-up translation of the whole catalogue. It has no plain Latin letter, so whatever is left in English shows.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { isLiteralElement, type MessageFormatElement, parse } from "@formatjs/icu-messageformat-parser";
import { printAST } from "@formatjs/icu-messageformat-parser/printer.js";
import { expect, type Page } from "@playwright/test";
import type { Site } from "./site.ts";

/** The browser writes Greek dates and lists without Latin letters too. Give it to `test.use` as the `locale`. */
export const PSEUDO_LOCALE = "el";

const SMALL = [..."áƀçðéƒĝĥíĵķĺɱñóƥɋŕšţúṽŵẋýž"];
const CAPITAL = [..."ÁƁÇÐÉƑĜĤÍĴĶĹṀÑÓƤɊŔŠŢÚṼŴẊÝŽ"];

/** English as the pseudo-language writes it, for finding a button or a label. */
export const pseudo = (english: string): string =>
  english.replace(/[a-z]/gi, (letter) => (letter < "a" ? CAPITAL : SMALL)[Number.parseInt(letter, 36) - 10] ?? letter);

function translate(elements: MessageFormatElement[]): MessageFormatElement[] {
  for (const element of elements) {
    if (isLiteralElement(element)) element.value = pseudo(element.value);
    if ("options" in element) for (const option of Object.values(element.options)) translate(option.value);
  }
  return elements;
}

let translation: string | undefined;

function generate(): string {
  const script = fileURLToPath(new URL("../../scripts/words.ts", import.meta.url));
  const english: Record<string, string> = JSON.parse(execFileSync(process.execPath, [script], { encoding: "utf8" }));
  const patterns = Object.entries(english).map(([id, pattern]) => [
    id,
    printAST(translate(parse(pattern, { ignoreTag: true }))),
  ]);
  return JSON.stringify(Object.fromEntries(patterns));
}

/** Adds the translation to a site, as a file and nothing more. */
export function offerPseudoLanguage(site: Site): void {
  translation ??= generate();
  site.files.set("languages.json", JSON.stringify([PSEUDO_LOCALE]));
  site.files.set(`languages/${PSEUDO_LOCALE}.json`, translation);
}

/** Runs in the page. All that a reader or a screen reader meets, and apart from it what is marked as not ours. */
function readPage(): { ours: string[]; theirs: string[] } {
  const ours = [document.title];
  const theirs: string[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node instanceof Element ? node : node.parentElement;
    if (!element || element.closest("script, style, noscript, textarea")) continue;
    const spoken = ["aria-label", "aria-valuetext", "aria-roledescription", "title", "placeholder", "alt"];
    const texts = node === element ? spoken.map((name) => element.getAttribute(name)) : [node.textContent];
    (element.closest("[translate=no]") ? theirs : ours).push(...texts.filter((text) => text !== null));
  }
  return { ours, theirs };
}

const NO_LANGUAGE = /0x[0-9a-f…]*|\bETH\b|\btUSD\b|\bLocal chain\b|\bGMT\b|\bUTC\b/gi;

/** The texts on the page that hold a word which did not come through the catalogue. */
export async function englishOn(page: Page, ...usersWords: string[]): Promise<string[]> {
  await expect(page.locator("main h1")).toBeAttached();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  const { ours, theirs } = await page.evaluate(readPage);
  const notOurs = [...theirs, ...usersWords].map((text) => text.trim()).filter((text) => /[a-z]/i.test(text));
  notOurs.sort((a, b) => b.length - a.length);
  const leftOf = (text: string) =>
    notOurs.reduce((rest, words) => rest.replaceAll(words, ""), text.replace(NO_LANGUAGE, ""));
  return [...new Set(ours.filter((text) => /[a-z]{2}/i.test(leftOf(text))))];
}

/**
 * Fails if the page shows a word that did not come through the catalogue.
 * @param usersWords Text that users wrote, where it stands within an attribute and so cannot be marked.
 */
export async function expectNoEnglish(page: Page, ...usersWords: string[]): Promise<void> {
  expect.soft(await englishOn(page, ...usersWords), `English on ${page.url()}`).toEqual([]);
}
