// Runs the random tests for far longer than CI does: the contracts' invariants, then the SDK's model and property tests.
import { commandOf, end, endOnInterrupt, start, succeeds } from "./tools.ts";

endOnInterrupt(130);

const env = { MODEL_RUNS: "200", PROPERTY_RUNS: "20", PAYMENT_RUNS: "1000", ...process.env };
const invariants = [commandOf("contracts", "hardhat"), "test", "solidity", "--test-profile", "deep"];
const passed = [
  await succeeds(start("contracts", invariants)),
  await succeeds(start("packages/sdk", ["--test", "src/**/*.test.ts"], { env })),
];
await end(passed.every(Boolean) ? 0 : 1);
