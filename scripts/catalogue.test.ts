import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { test } from "node:test";
import { parse } from "@formatjs/icu-messageformat-parser";
import { catalogueOf, readSections } from "./catalogue.ts";

const ROOT = join(import.meta.dirname, "..");
const sections = await readSections();
const sources = globSync(["packages/sdk/src/**/*.ts", "apps/web/src/**/*.{ts,tsx}"], { cwd: ROOT })
  .filter((file) => !file.endsWith(".test.ts"))
  .map((file) => ({ file: join(ROOT, file), text: readFileSync(join(ROOT, file), "utf8") }));

function imports({ file, text }, target) {
  const paths = [...text.matchAll(/from "([.@][^"]+)"/g)].map(([, path]) =>
    path.startsWith("@/") ? join(ROOT, "apps/web/src", path.slice(2)) : resolve(dirname(file), path),
  );
  return paths.some((path) => path === target || `${path}.ts` === target);
}

test("no two messages have one id", () => {
  const count = sections.reduce((sum, { patterns }) => sum + Object.keys(patterns).length, 0);
  assert.ok(count > 0);
  assert.equal(Object.keys(catalogueOf(sections)).length, count);
});

test("every pattern is valid ICU", () => {
  for (const [id, pattern] of Object.entries(catalogueOf(sections))) {
    assert.doesNotThrow(() => parse(pattern, { ignoreTag: true }), id);
  }
});

// A key that is worked out must have a fixed start, as in `status.${status}`. Contract errors have a test of their own.
test("nobody is asked to translate a message that is never said", () => {
  const unused = sections
    .filter(({ file }) => basename(file) !== "errors.words.ts")
    .flatMap(({ file, section, patterns }) => {
      const code = sources
        .filter((source) => imports(source, file))
        .map(({ text }) => text)
        .join();
      const starts = [...code.matchAll(/`([\w.]+\.)\$\{/g)].map(([, start]) => start);
      const isSaid = (key) => code.includes(`"${key}"`) || starts.some((start) => key.startsWith(start));
      return Object.keys(patterns).flatMap((key) => (isSaid(key) ? [] : `${section}.${key}`));
    });
  assert.deepEqual(unused, []);
});

test("no error is worded outside the catalogue", () => {
  const literal = /new GuildhallError\(\s*[\w".]+,\s*["`]/;
  const files = sources.filter(({ text }) => literal.test(text)).map(({ file }) => relative(ROOT, file));
  assert.deepEqual(files, []);
});
