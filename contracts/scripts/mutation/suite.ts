// Loads the contract tests once, against the build that holds the mutants.
import { globSync } from "node:fs";
import { registerHooks } from "node:module";
import { pathToFileURL } from "node:url";
import { artifacts } from "hardhat";
import { type TestClient, toHex } from "viem";
import { type Test, tests } from "./collected-tests.ts";

export interface SuiteTest extends Test {
  file: string;
}

const load = (path: string) => import(pathToFileURL(path).href);

function deployInstead(bytecodes: Record<string, string>) {
  const readArtifact = artifacts.readArtifact.bind(artifacts);
  Object.assign(artifacts, {
    async readArtifact(name: string) {
      const artifact = await readArtifact(name);
      return { ...artifact, bytecode: bytecodes[name] ?? artifact.bytecode };
    },
  });
}

export async function loadSuite(bytecodes: Record<string, string>) {
  deployInstead(bytecodes);
  const collector = import.meta.resolve("./collected-tests.ts");
  registerHooks({ resolve: (name, context, next) => next(name === "node:test" ? collector : name, context) });

  const suite: SuiteTest[] = [];
  for (const file of globSync("test/**/*.test.ts").sort()) {
    await load(file);
    suite.push(...tests.splice(0).map((test) => ({ ...test, file })));
  }

  const { node }: { node: TestClient } = await load("test/support/chain.ts");
  /** Runs one test on the chain as it was loaded. Mutant 0 is the contracts as written. */
  async function passes(test: Test, mutant: number): Promise<boolean> {
    const id = await node.snapshot();
    await node.setCoinbase({ address: toHex(mutant, { size: 20 }) });
    await node.mine({ blocks: 1 });
    try {
      await test.run();
      return true;
    } catch {
      return false;
    } finally {
      await node.revert({ id });
    }
  }
  return { suite, passes };
}
