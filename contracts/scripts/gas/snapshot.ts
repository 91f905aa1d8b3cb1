// Writes gas.json from a fresh measurement. With --check, fails instead if it is out of date.
import { readFile, writeFile } from "node:fs/promises";
import { startChain } from "./chain.ts";
import { measureMainJobs } from "./guildhall.ts";

const FILE = new URL("../../gas.json", import.meta.url);

const figures = await measureMainJobs(await startChain("osaka"));
const fresh = `${JSON.stringify(figures, null, 2)}\n`;

if (!process.argv.includes("--check")) {
  await writeFile(FILE, fresh);
  console.table(figures);
} else if (fresh === (await readFile(FILE, "utf8").catch(() => undefined))) {
  console.log("contracts/gas.json matches the contracts.");
} else {
  console.error(`contracts/gas.json differs from this measurement:\n${fresh}Run: npx pnpm -C contracts run gas`);
  process.exitCode = 1;
}
