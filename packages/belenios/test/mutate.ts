// `pnpm -F @guildhall/belenios mutate [TEXT…]`: takes out each check in turn, or those whose place has one of the texts,
// and exits with 1 unless a test then fails. It changes no file.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { globSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checksIn } from "./sites.ts";

const SOURCES = join(import.meta.dirname, "../src");
const files = globSync("**/*.ts", { cwd: SOURCES }).sort();
const isTest = (file: string) => file.endsWith(".test.ts");
const wanted = process.argv.slice(2);

/** Runs a test file until its first failure. */
async function run(file: string, skipped: string) {
  const env = { ...process.env, SKIP_CHECK: skipped, NODE_COMPILE_CACHE: join(tmpdir(), "guildhall-compiled") };
  const args = ["--import", new URL("./sites.ts", import.meta.url).href, "--test-reporter=tap", join(SOURCES, file)];
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "ignore"] });
  let output = "";
  const failure = () => /^\s*not ok \d+ - (.*)\n/m.exec(output)?.[1];
  child.stdout.on("data", (chunk) => {
    output += chunk;
    if (failure()) child.kill();
  });
  const [code] = await once(child, "close");
  return { output, failure: failure() ?? (code === 0 ? undefined : "the file's setup") };
}

const outputs = new Map<string, string>();
for (const file of files.filter(isTest).reverse()) {
  const { output, failure } = await run(file, "");
  if (failure) throw new Error(`${file} fails with every check in place: ${failure}`);
  outputs.set(file, output);
}

const checks = files
  .filter((file) => !isTest(file))
  .flatMap((file) => checksIn(file, readFileSync(join(SOURCES, file), "utf8")))
  .filter((check) => wanted.length === 0 || wanted.some((text) => check.includes(text)));

async function failureWithout(check: string): Promise<string | undefined> {
  for (const [file, output] of outputs) {
    if (!output.includes(`refused by ${check}\n`)) continue;
    const { failure } = await run(file, check);
    if (failure) return `${file}: ${failure}`;
  }
  return undefined;
}

let missed = 0;
for (const check of checks) {
  const failure = await failureWithout(check);
  if (!failure) missed++;
  console.log(failure ? `caught  ${check}  by ${failure}` : `MISSED  ${check}`);
}
console.log(`${checks.length - missed} of ${checks.length} checks have a test that fails without them.`);
process.exitCode = missed > 0 ? 1 : 0;
