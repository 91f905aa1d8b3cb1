// What the package and its manual say about where they run.
import assert from "node:assert/strict";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import semver from "semver";

const ROOT = join(import.meta.dirname, "..");
const PAGES = ["docs/deploying.md", "docs/relay.md"];

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const { engines } = manifestIn(ROOT);

/** The folders of a package and of all that an installation brings with it. */
function installedWith(folder, found = new Set()) {
  found.add(folder);
  const { dependencies = {}, optionalDependencies } = manifestIn(folder);
  const { resolve } = createRequire(join(folder, "package.json"));
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const path = resolve
      .paths(`${name}/package.json`)
      .map((modules) => join(modules, name))
      .find(existsSync);
    assert.ok(path || !(name in dependencies), `${name} is not installed`);
    if (path && !found.has(realpathSync(path))) installedWith(realpathSync(path), found);
  }
  return found;
}

test("every Node that the package allows is allowed by all that it depends on", () => {
  const stricter = [...installedWith(ROOT)]
    .map(manifestIn)
    .filter((manifest) => !semver.subset(engines.node, manifest.engines?.node ?? "*"))
    .map((manifest) => `${manifest.name} needs ${manifest.engines.node}`);
  assert.deepEqual(stricter, []);
});

test("the manual names the oldest Node that the package allows", () => {
  const { major, minor } = semver.minVersion(engines.node);
  const named = PAGES.flatMap((page) =>
    [...read(page).matchAll(/Node ([\d.]+) or later/g)].map(([, oldest]) => oldest),
  );
  assert.deepEqual([...new Set(named)], [`${major}.${minor}`]);
});

/** What Windows PowerShell 5.1, which every Windows has, does not take. */
const POSIX_ONLY = /&&|\|\||\\$|^\s*\w+=|\$\{?[A-Z]|\s<\s|\s\/\w|\b(export|read|source|sudo|chmod|grep)\s/m;

/** The parts of a script that must be the same in any shell: the variables that it sets, and the options. */
const essenceOf = (script) => [...new Set(script.match(/\bGUILDHALL_\w+|(?<=\s)--[a-z-]+/g))].sort();

test("each shell command in the manual runs in PowerShell too, or has its PowerShell form next", () => {
  for (const page of PAGES) {
    const blocks = [...read(page).matchAll(/^ *```(\w*)\n(.*?)^ *```/gms)].map(([, shell, script]) => ({
      shell,
      script,
    }));
    for (const [place, { shell, script }] of blocks.entries()) {
      if (!["sh", "bash", "shell"].includes(shell) || !POSIX_ONLY.test(script)) continue;
      const twin = blocks[place + 1];
      assert.equal(twin?.shell, "powershell", `${page} has no PowerShell form of:\n${script}`);
      assert.doesNotMatch(twin.script, POSIX_ONLY);
      assert.deepEqual(essenceOf(twin.script), essenceOf(script), page);
    }
  }
});
