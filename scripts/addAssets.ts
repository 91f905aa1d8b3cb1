// Adds to the bundle in dist/ what the installed package cannot build: the app, and the compiler's input.
import { globSync } from "node:fs";
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as shipped from "../packages/abi/src/bytecode.ts";
import { CONTRACTS } from "../packages/sdk/src/registry/registered.ts";
import { ROOT } from "./tools.ts";

const ARTIFACTS = join(ROOT, "contracts/artifacts");
const VERIFY = join(ROOT, "dist/verify");

const NAMES = [...CONTRACTS.map(({ name }) => name), ...CONTRACTS.flatMap(({ makes }) => makes?.name ?? [])];

const readJson = async (...path: string[]) => JSON.parse(await readFile(join(ARTIFACTS, ...path), "utf8"));

await cp(join(ROOT, "apps/web/out"), join(ROOT, "dist/app"), { recursive: true });
await mkdir(VERIFY, { recursive: true });

const inputs = new Map<string, string>();
const contracts: Record<string, object> = {};
for (const name of NAMES) {
  const [artifact] = globSync(`src/**/${name}.sol/${name}.json`, { cwd: ARTIFACTS });
  if (!artifact) throw new Error(`${name} is registered, and no contract of that name is compiled.`);
  const { bytecode, buildInfoId, inputSourceName } = await readJson(artifact);
  // What a factory makes has no bytecode of its own in the package, since the factory contains it.
  if (!Object.values(shipped).some(({ creation }) => creation.includes(bytecode.slice(2)))) {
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
