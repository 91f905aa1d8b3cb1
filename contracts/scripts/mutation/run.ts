// Shows that the tests notice a broken contract: each mutant must fail a test, or be explained in
// equivalent.json. Arguments keep only the mutants whose name or path contains one of them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { buildMutants, CACHE } from "./build.ts";
import equivalentJson from "./equivalent.json" with { type: "json" };
import type { Mutant } from "./mutants.ts";
import { loadSuite, type SuiteTest } from "./suite.ts";

const KILLERS = `${CACHE}/killers.json`;
/** The test files that answer for each folder of `src/`. A mutant that survives costs a run of them all. */
const REACH: Record<string, RegExp> = {
  escrow: /escrow.(?!jury|signed-calls)|stray-calls/,
  jury: /jury|libraries/,
  ballots: /ballots|jury\.test/,
  meetings: /meetings|stray-calls/,
  tellers: /tellers|stray-calls/,
  bank: /bank|libraries/,
  testing: /tokens/,
};

const filters = process.argv.slice(2);
const equivalent = new Set(Object.values<string[]>(equivalentJson).flat());
const killers: Record<string, string> = existsSync(KILLERS) ? JSON.parse(readFileSync(KILLERS, "utf8")) : {};
const build = buildMutants();
const isChosen = ({ name, path }: Mutant) =>
  filters.length === 0 || filters.some((filter) => name.includes(filter) || path.includes(filter));
const chosen = build.mutants.filter(isChosen);
const reachOf = ({ path }: Mutant) => REACH[path.split("/")[1] ?? ""] ?? /./;
const { suite, passes } = await loadSuite(build.bytecodes);

/** Quickest first. A test that fails with no mutant live would kill them all, so it is left out. */
async function soundTests(): Promise<SuiteTest[]> {
  const timed = [];
  // The largest transactions need the real build's gas.
  for (const test of suite.filter(({ file }) => !file.includes("limits"))) {
    if (!chosen.some((mutant) => reachOf(mutant).test(test.file))) continue;
    const start = performance.now();
    if (await passes(test, 0)) timed.push({ test, duration: performance.now() - start });
    else console.log(`Left out, since it fails on this build with no mutant: ${test.name}`);
  }
  return timed.sort((a, b) => a.duration - b.duration).map(({ test }) => test);
}

let queue = await soundTests();

/** Tries the test that killed this mutant last time, then those that killed its neighbours or name its function. */
async function isKilled(mutant: Mutant): Promise<boolean> {
  const { name, number, within } = mutant;
  const lastKiller = queue.filter((test) => test.name === killers[name]);
  const reaching = queue.filter(({ file }) => reachOf(mutant).test(file));
  const naming = reaching.filter((test) => `${test.name} ${test.run}`.includes(within));
  for (const test of new Set([...lastKiller, ...reaching.slice(0, 4), ...naming, ...reaching])) {
    if (await passes(test, number)) continue;
    queue = [test, ...queue.filter((other) => other !== test)];
    killers[name] = test.name;
    writeFileSync(KILLERS, JSON.stringify(killers));
    return true;
  }
  return false;
}

const counts = { killed: 0, equivalent: 0, survived: 0 };
for (const { name } of build.mutants.filter((mutant) => !isChosen(mutant))) equivalent.delete(name);
for (const mutant of chosen) {
  if (await isKilled(mutant)) {
    counts.killed++;
  } else if (equivalent.delete(mutant.name)) {
    counts.equivalent++;
  } else {
    counts.survived++;
    console.log(`Survived, at line ${mutant.line}: ${mutant.name}`);
  }
}

for (const name of equivalent) console.log(`Listed as equivalent, but killed or gone: ${name}`);
console.log(`${counts.killed} killed, ${counts.equivalent} equivalent, ${counts.survived} survived.`);
process.exitCode = counts.survived + equivalent.size === 0 ? 0 : 1;
