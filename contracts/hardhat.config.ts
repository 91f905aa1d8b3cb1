import { globSync } from "node:fs";
import { fileURLToPath } from "node:url";
import nodeTestRunner from "@nomicfoundation/hardhat-node-test-runner";
import viem from "@nomicfoundation/hardhat-viem";
import { defineConfig } from "hardhat/config";

// Hardhat reads this after it has loaded the configuration, and before it reports anything.
process.env.HARDHAT_DISABLE_TELEMETRY = "true";

// One profile for tests and releases, so the bytecode that is tested is the bytecode that ships.
const compiler = {
  version: "0.8.39",
  // The compiler comes from the `solc` package; left alone, Hardhat would download one.
  path: fileURLToPath(import.meta.resolve("solc/soljson.js")),
  preferWasm: true,
  settings: {
    // The oldest rules with transient storage, so that one bytecode suits the most chains.
    evmVersion: "cancun",
    viaIR: true,
    optimizer: { enabled: true, runs: 1_000_000 },
    // With no hash of the source in it, the bytecode stays the same when only a comment changes.
    metadata: { bytecodeHash: "none" },
  },
};

/** Fewer runs make smaller code, and dearer calls. */
const withRuns = (runs: number) => ({
  ...compiler,
  settings: { ...compiler.settings, optimizer: { enabled: true, runs } },
});

// The invariant tests deploy that bytecode, so they can take the much quicker compiler pipeline themselves.
const quickCompiler = { ...compiler, settings: { evmVersion: "cancun", optimizer: { enabled: true } } };
const compiledBy = <Compiler>(pattern: string, chosen: Compiler) =>
  Object.fromEntries(
    globSync(pattern, { cwd: import.meta.dirname }).map((file) => [file.replaceAll("\\", "/"), chosen]),
  );
const profile = {
  isolated: false,
  compilers: [compiler],
  overrides: {
    // As many as fit the limit on a contract's size. Escrow creates two more, which must be compiled alike.
    ...compiledBy("src/escrow/**/{Escrow,EscrowAnnex,Forwarder}.sol", withRuns(5_000)),
    ...compiledBy("src/meetings/Meetings.sol", withRuns(7_000)),
    // Whoever forms a jury pays for each byte of it.
    ...compiledBy("src/jury/{Jury,JuryFactory}.sol", withRuns(200)),
    ...compiledBy("test/invariants/*.sol", quickCompiler),
  },
};

const walks = (runs: number, depth: number, seed: string) => ({
  fuzz: { seed },
  // A walk makes its own choices from each seed, so it has no use for the fuzzer's dictionary.
  invariant: {
    runs,
    depth,
    failOnRevert: true,
    dictionaryWeight: 0,
    includeStorage: false,
    includePushBytes: false,
    shrinkRunLimit: 0,
  },
  // Where scripts/mutation/plant.ts leaves a contract with a fault in it.
  fsPermissions: { readFile: ["cache/mutation/planted.hex"] },
  // A step makes many calls, and each of those has its own limit.
  transactionGasCap: false as const,
  blockGasLimit: false as const,
});

// The instrumented build is kept apart, so that it can never be exported as the real one.
const coveragePaths = process.argv.includes("--coverage")
  ? { artifacts: "cache/coverage/artifacts", cache: "cache/coverage/cache" }
  : {};

export default defineConfig({
  plugins: [viem, nodeTestRunner],
  paths: { sources: ["src", "test/mocks"], ...coveragePaths },
  solidity: { splitTestsCompilation: true, profiles: { default: profile, production: profile } },
  coverage: { skipFiles: ["test/**"] },
  test: { solidity: { profiles: { default: walks(2, 2_000, "0x1"), deep: walks(50, 2_000, "0x2") } } },
});
