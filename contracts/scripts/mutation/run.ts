// Shows that the tests notice a broken contract: each mutant must fail a test, or be explained in
// equivalent.json. An argument keeps only the mutants whose name contains it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { buildMutants, CACHE } from "./build.ts";
import equivalentJson from "./equivalent.json" with { type: "json" };
import type { Mutant } from "./mutants.ts";
import { loadSuite, type SuiteTest } from "./suite.ts";

const KILLERS = `${CACHE}/killers.json`;
/** The test files that can reach each folder of `src/`. */
const REACH: Record<string, RegExp> = {
  escrow: /escrow|libraries/,
  jury: /jury|forwarder|libraries/,
  ballots: /ballots|jury/,
  bank: /bank|libraries/,
  testing: /tokens/,
};

const filter = process.argv[2] ?? "";
const equivalent = new Set(Object.values<string[]>(equivalentJson).flat());
const killers: Record<string, string> = existsSync(KILLERS) ? JSON.parse(readFileSync(KILLERS, "utf8")) : {};
const build = buildMutants();
const { suite, passes } = await loadSuite(build.bytecodes);

/** Quickest first. A test that fails with no mutant live would kill them all, so it is left out. */
async function soundTests(): Promise<SuiteTest[]> {
  const timed = [];
  // The largest transactions need the real build's gas.
  for (const test of suite.filter(({ file }) => !file.includes("limits"))) {
    const start = performance.now();
    if (await passes(test, 0)) timed.push({ test, duration: performance.now() - start });
    else console.log(`Left out, since it fails on this build with no mutant: ${test.name}`);
  }
  return timed.sort((a, b) => a.duration - b.duration).map(({ test }) => test);
}

let queue = await soundTests();

/** Tries the test that killed this mutant last time, then those that killed its neighbours. */
async function isKilled({ name, number, path }: Mutant): Promise<boolean> {
  const reach = REACH[path.split("/")[1] ?? ""] ?? /./;
  const lastKiller = queue.filter((test) => test.name === killers[name]);
  for (const test of new Set([...lastKiller, ...queue.filter(({ file }) => reach.test(file))])) {
    if (await passes(test, number)) continue;
    queue = [test, ...queue.filter((other) => other !== test)];
    killers[name] = test.name;
    writeFileSync(KILLERS, JSON.stringify(killers));
    return true;
  }
  return false;
}

const counts = { killed: 0, equivalent: 0, survived: 0 };
for (const mutant of build.mutants.filter(({ name }) => name.includes(filter))) {
  if (await isKilled(mutant)) {
    counts.killed++;
  } else if (equivalent.delete(mutant.name)) {
    counts.equivalent++;
  } else {
    counts.survived++;
    console.log(`Survived, at line ${mutant.line}: ${mutant.name}`);
  }
}

const stale = [...equivalent].filter((name) => name.includes(filter));
for (const name of stale) console.log(`Listed as equivalent, but killed or gone: ${name}`);
console.log(`${counts.killed} killed, ${counts.equivalent} equivalent, ${counts.survived} survived.`);
process.exitCode = counts.survived + stale.length === 0 ? 0 : 1;
