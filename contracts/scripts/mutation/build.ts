// Compiles the contracts with every mutant planted, and keeps the result until a source changes.
import { createHash } from "node:crypto";
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile, locate } from "../solc.ts";
import { type Mutant, plantMutants } from "./mutants.ts";
import type { Node } from "./syntax.ts";

export const CACHE = "cache/mutation";

const read = (path: string) => readFileSync(locate(path), "latin1");
const asUtf8 = (texts: Iterable<[string, string]>) =>
  new Map([...texts].map(([path, latin1]) => [path, Buffer.from(latin1, "latin1").toString()]));

export function buildMutants(): { mutants: Mutant[]; bytecodes: Record<string, string> } {
  const paths = globSync("src/**/*.sol")
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
  const parsed = compile<Node>(asUtf8(paths.map((path) => [path, read(path)])), {
    outputSelection: { "*": { "": ["ast"] } },
  });
  const { texts, mutants } = plantMutants(
    Object.entries(parsed.sources).map(([path, { ast }]) => ({ path, ast, text: read(path) })),
  );

  const file = `${CACHE}/${createHash("sha256")
    .update(JSON.stringify([...texts]))
    .digest("hex")}.json`;
  if (!existsSync(file)) {
    console.log(`Compiling ${mutants.length} mutants into one build. This takes a few minutes.`);
    const outputSelection = Object.fromEntries(paths.map((path) => [path, { "*": ["evm.bytecode.object"] }]));
    const { contracts } = compile(asUtf8(texts), {
      evmVersion: "cancun",
      viaIR: true,
      optimizer: { enabled: true },
      outputSelection,
    });
    const named = Object.values(contracts).flatMap((inFile) => Object.entries(inFile));
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(
      file,
      JSON.stringify(Object.fromEntries(named.map(([name, { evm }]) => [name, `0x${evm.bytecode.object}`]))),
    );
  }
  return { mutants, bytecodes: JSON.parse(readFileSync(file, "utf8")) };
}
