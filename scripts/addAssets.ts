// Adds to the bundle in dist/ what the installed package cannot build: the app, and the compiler's input.
import { globSync } from "node:fs";
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as shipped from "../packages/abi/src/bytecode.ts";
import { CONTRACTS } from "../packages/sdk/src/registry/registered.ts";
import { ROOT } from "./tools.ts";

const ARTIFACTS = join(ROOT, "contracts/artifacts");
const VERIFY = join(ROOT, "dist/verify");

const NAMES = [
  ...CONTRACTS.flatMap(({ name, creates = [] }) => [name, ...creates]),
  ...CONTRACTS.flatMap(({ makes }) => makes?.name ?? []),
];

const readJson = async (...path: string[]) => JSON.parse(await readFile(join(ARTIFACTS, ...path), "utf8"));

await cp(join(ROOT, "apps/web/out"), join(ROOT, "dist/app"), { recursive: true });
await mkdir(VERIFY, { recursive: true });

const inputs = new Map<string, string>();
const contracts: Record<string, object> = {};
for (const name of NAMES) {
  const [artifact] = globSync(`src/**/${name}.sol/${name}.json`, { cwd: ARTIFACTS });
  if (!artifact) throw new Error(`${name} is registered, and no contract of that name is compiled.`);
  const { bytecode, buildInfoId, inputSourceName } = await readJson(artifact);
  // What another contract creates has no creation code of its own in the package, since that contract contains it.
  if (!Object.values(shipped).some((code) => "creation" in code && code.creation.includes(bytecode.slice(2)))) {
    throw new Error(`packages/abi does not match the compiled ${name}. Run: npx pnpm abi`);
  }
  // There is an input for each set of compiler settings, which it carries, and more if a build was added to.
  const { input, solcLongVersion } = await readJson("build-info", `${buildInfoId}.json`);
  const file = inputs.get(buildInfoId) ?? `standard-input${inputs.size > 0 ? `-${inputs.size + 1}` : ""}.json`;
  inputs.set(buildInfoId, file);
  await writeFile(join(VERIFY, file), JSON.stringify(input));
  const compiler = `v${solcLongVersion.replace(/\.Emscripten.*/, "")}`;
  contracts[name] = { contract: `${inputSourceName}:${name}`, compiler, input: file };
}
await writeFile(join(VERIFY, "contracts.json"), JSON.stringify(contracts));
