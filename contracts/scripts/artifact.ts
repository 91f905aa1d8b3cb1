import { readFile } from "node:fs/promises";
import { artifacts } from "hardhat";
import type { Abi } from "viem";

/** A contract's ABI as its callers meet it: Escrow also runs the calls of its annex. */
export async function abiOf(name: string): Promise<Abi> {
  const { abi } = await artifacts.readArtifact(name);
  if (name !== "Escrow") return abi;

  const annex = await artifacts.readArtifact("EscrowAnnex");
  const entries = [...abi, ...annex.abi.filter(({ type }) => ["function", "event", "error"].includes(type))];
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}

interface Declaration {
  id: number;
  name?: string;
  nodes?: Declaration[];
}

/** Where each immutable variable's copies are in a contract's runtime code. The compiler gives only the variables' ids. */
export async function immutablesOf(name: string): Promise<Record<string, number[]>> {
  const { buildInfoId = "", immutableReferences = {} } = await artifacts.readArtifact(name);
  const { output } = JSON.parse(await readFile(`${await artifacts.getBuildInfoOutputPath(buildInfoId)}`, "utf8"));
  const declarations = Object.values<{ ast: Declaration }>(output.sources)
    .flatMap(({ ast }) => ast.nodes ?? [])
    .flatMap(({ nodes = [] }) => nodes);

  const offsets: Record<string, number[]> = {};
  for (const [id, copies] of Object.entries(immutableReferences)) {
    const variable = declarations.find((declaration) => declaration.id === Number(id))?.name;
    if (!variable || variable in offsets) throw new Error(`Each immutable of ${name} needs a name of its own.`);
    offsets[variable] = copies.map(({ start }) => start).sort((a, b) => a - b);
  }
  // The ids, and so their order, depend on what else was compiled.
  return Object.fromEntries(Object.entries(offsets).sort(([a], [b]) => (a < b ? -1 : 1)));
}
