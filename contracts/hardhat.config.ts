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
  isolated: false,
  settings: {
    // The oldest rules with transient storage, so that one bytecode suits the most chains.
    evmVersion: "cancun",
    viaIR: true,
    optimizer: { enabled: true, runs: 1_000_000 },
    // With no hash of the source in it, the bytecode stays the same when only a comment changes.
    metadata: { bytecodeHash: "none" },
  },
};

export default defineConfig({
  plugins: [viem, nodeTestRunner],
  paths: { sources: ["src", "test/mocks"] },
  solidity: { splitTestsCompilation: true, profiles: { default: compiler, production: compiler } },
});
