// Adds to the bundle in dist/ what the installed package cannot build: the app, and the compiler's input.
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as shipped from "../packages/abi/src/bytecode.ts";
import { ROOT } from "./tools.ts";

const ARTIFACTS = join(ROOT, "contracts/artifacts");
const VERIFY = join(ROOT, "dist/verify");

/** Juries and banks have no bytecode of their own in the package, since their factories contain it. */
const CONTRACTS = [
  ["escrow", "Escrow", shipped.escrowCode],
  ["ballots", "Ballots", shipped.ballotsCode],
  ["escrow", "JuryFactory", shipped.juryFactoryCode],
  ["bank", "BankFactory", shipped.bankFactoryCode],
  ["escrow", "Jury", shipped.juryFactoryCode],
  ["bank", "Bank", shipped.bankFactoryCode],
] as const;

const readJson = async (...path: string[]) => JSON.parse(await readFile(join(ARTIFACTS, ...path), "utf8"));

await cp(join(ROOT, "apps/web/out"), join(ROOT, "dist/app"), { recursive: true });
await mkdir(VERIFY, { recursive: true });

const inputs = new Map<string, string>();
const contracts: Record<string, object> = {};
for (const [folder, name, code] of CONTRACTS) {
  const { bytecode, buildInfoId, inputSourceName } = await readJson("src", folder, `${name}.sol`, `${name}.json`);
  if (!code.creation.includes(bytecode.slice(2))) {
    throw new Error(`packages/abi does not match the compiled ${name}. Run: npx pnpm abi`);
  }
  // A clean build has one input. One that was added to has several.
  const { input, solcLongVersion } = await readJson("build-info", `${buildInfoId}.json`);
  const file = inputs.get(buildInfoId) ?? `standard-input${inputs.size > 0 ? `-${inputs.size + 1}` : ""}.json`;
  inputs.set(buildInfoId, file);
  await writeFile(join(VERIFY, file), JSON.stringify(input));
  const compiler = `v${solcLongVersion.replace(/\.Emscripten.*/, "")}`;
  contracts[name] = { contract: `${inputSourceName}:${name}`, compiler, input: file };
}
await writeFile(join(VERIFY, "contracts.json"), JSON.stringify(contracts));
