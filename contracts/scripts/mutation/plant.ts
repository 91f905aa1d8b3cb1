// Shows that the invariants notice a broken contract with no help from the example tests: each of faults.ts is
// planted in turn, and must fail them. An argument keeps only the faults whose name or contract has it.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "../solc.ts";
import { CACHE } from "./build.ts";
import { FAULTS, type Fault } from "./faults.ts";

/** `Walk.sol` deploys this in place of the contract that `PLANTED` names. */
const PLANTED_CODE = `${CACHE}/planted.hex`;
const HARDHAT = "node_modules/hardhat/dist/src/cli.js";
const TARGETS = {
  Escrow: { source: "src/escrow/Escrow.sol", invariant: "invariantMoney" },
  Ballots: { source: "src/ballots/Ballots.sol", invariant: "invariantResults" },
  Meetings: { source: "src/meetings/Meetings.sol", invariant: "invariantTheJournal" },
  Bank: { source: "src/bank/Bank.sol", invariant: "invariantBalances" },
};

function bytecodeWith({ path, sound, faulty, contract }: Fault): string {
  const parts = readFileSync(path, "utf8").split(sound);
  if (parts.length !== 2) throw new Error(`${path} must have this exactly once: ${sound}`);
  const { source } = TARGETS[contract];
  const texts = new Map([[source, readFileSync(source, "utf8")]]).set(path, parts.join(faulty));
  const { contracts } = compile(texts, {
    evmVersion: "cancun",
    viaIR: true,
    // Only the step that keeps the stack shallow. The others take most of the time.
    optimizer: { enabled: true, details: { yulDetails: { optimizerSteps: "u" } } },
    outputSelection: { [source]: { [contract]: ["evm.bytecode.object"] } },
  });
  return `0x${contracts[source]?.[contract]?.evm.bytecode.object}`;
}

mkdirSync(CACHE, { recursive: true });
for (const fault of FAULTS.filter(({ name, contract }) => `${name} ${contract}`.includes(process.argv[2] ?? ""))) {
  writeFileSync(PLANTED_CODE, bytecodeWith(fault));
  const args = [HARDHAT, "test", "solidity", "--grep", TARGETS[fault.contract].invariant];
  const env = { ...process.env, PLANTED: fault.contract };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8" });

  if (status !== 0 && (stdout + stderr).includes(fault.complaint)) {
    console.log(`Caught: ${fault.name} ("${fault.complaint}")`);
  } else {
    console.log(`Missed: ${fault.name}\n${stdout}${stderr}`);
    process.exitCode = 1;
  }
}
