// Writes packages/abi/src from the compiled contracts. With --check, fails instead if it is out of date.
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { artifacts } from "hardhat";
import { abiOf, immutablesOf } from "./artifact.ts";

const TARGET = new URL("../../packages/abi/src/", import.meta.url);
const HEADER = "// Generated from contracts/src by `pnpm abi`. Do not edit.\n";
const DEPLOYED = ["Escrow", "Ballots", "JuryFactory", "BankFactory", "Meetings", "Tellers", "TestDollar"];
const MADE_BY_ESCROW = ["Forwarder", "EscrowAnnex"];
const MADE_BY_FACTORIES = ["Jury", "Bank"];

const camelCase = (name: string) => name.charAt(0).toLowerCase() + name.slice(1);
const rows = (items: readonly unknown[]) => items.map((item) => `  ${JSON.stringify(item)},\n`).join("");

async function generate(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const errors = new Map<string, unknown>();
  let index = "";
  let code = "";

  for (const name of [...DEPLOYED, ...MADE_BY_ESCROW, ...MADE_BY_FACTORIES]) {
    const artifact = await artifacts.readArtifact(name);
    const id = camelCase(name);
    // The annex is called at Escrow's address, and is part of its ABI.
    if (name !== "EscrowAnnex") {
      const abi = await abiOf(name);
      files.set(`${id}.ts`, `export const ${id}Abi = [\n${rows(abi)}] as const;\n`);
      index += `export { ${id}Abi } from "./${id}.ts";\n`;
      for (const item of abi) if (item.type === "error") errors.set(JSON.stringify(item), item);
    }

    if (MADE_BY_FACTORIES.includes(name)) continue;
    const immutables = await immutablesOf(name);
    code += DEPLOYED.includes(name)
      ? `\nexport const ${id}Code: Code = {\n  creation: "${artifact.bytecode}",\n`
      : `\nexport const ${id}Code: Omit<Code, "creation"> = {\n`;
    code += `  runtime: "${artifact.deployedBytecode}",\n  immutables: ${JSON.stringify(immutables)},\n};\n`;
  }

  files.set("errors.ts", `export const errorsAbi = [\n${rows([...errors.values()])}] as const;\n`);
  files.set("index.ts", `${index}export { errorsAbi } from "./errors.ts";\n`);
  files.set(
    "bytecode.ts",
    `export interface Code {
  creation: \`0x\${string}\`;
  runtime: \`0x\${string}\`;
  /** Byte offsets of the 32-byte words in \`runtime\` that the constructor fills in, by the variable's name. */
  immutables: Readonly<Record<string, readonly number[]>>;
}\n${code}`,
  );
  return new Map([...files].map(([name, text]) => [name, HEADER + text]));
}

async function staleFiles(files: Map<string, string>): Promise<string[]> {
  const stale = [];
  for (const name of new Set([...files.keys(), ...(await readdir(TARGET))])) {
    const committed = await readFile(new URL(name, TARGET), "utf8").catch(() => undefined);
    if (committed !== files.get(name)) stale.push(name);
  }
  return stale;
}

const files = await generate();
if (process.argv.includes("--check")) {
  const stale = await staleFiles(files);
  if (stale.length > 0) {
    console.error(`packages/abi does not match the contracts (${stale.join(", ")}). Run: npx pnpm abi`);
    process.exit(1);
  }
  console.log("packages/abi matches the contracts.");
} else {
  await rm(TARGET, { recursive: true, force: true });
  await mkdir(TARGET);
  for (const [name, text] of files) await writeFile(new URL(name, TARGET), text);
}
