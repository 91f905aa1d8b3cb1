// Runs the compiler on sources that are not part of Hardhat's build.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Abi } from "viem";

interface Output<Ast> {
  errors?: { severity: string; formattedMessage: string }[];
  sources: Record<string, { ast: Ast }>;
  contracts: Record<string, Record<string, { abi: Abi; evm: { bytecode: { object: string } } }>>;
}
type Callback = (request: string) => { contents: string };
type Solc = { compile(input: string, callbacks: { import: Callback; smtSolver?: Callback }): string };

const require = createRequire(import.meta.url);

/** Where a source is: in an installed package, or under the working directory. */
export const locate = (path: string) => (path.startsWith("@") ? require.resolve(path) : path);

/**
 * Imports that are not among `texts` are read from disk.
 * @param solve Answers the model checker's queries, if `settings` turn it on.
 */
export function compile<Ast = unknown>(
  texts: Map<string, string>,
  settings: object,
  solve?: (query: string) => string,
): Output<Ast> {
  const sources = Object.fromEntries([...texts].map(([path, content]) => [path, { content }]));
  const input = JSON.stringify({ language: "Solidity", sources, settings });
  const solc: Solc = require("solc");
  const output: Output<Ast> = JSON.parse(
    solc.compile(input, {
      import: (path) => ({ contents: readFileSync(locate(path), "utf8") }),
      ...(solve && { smtSolver: (query) => ({ contents: solve(query) }) }),
    }),
  );
  const errors = output.errors?.filter(({ severity }) => severity === "error") ?? [];
  if (errors.length > 0) throw new Error(errors.map(({ formattedMessage }) => formattedMessage).join("\n"));
  return output;
}
