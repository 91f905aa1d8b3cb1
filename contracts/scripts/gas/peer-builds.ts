// Gets the peers' bytecode. Kleros is large and WETH9 is under the GPL, so they are fetched on demand into the
// system's temporary folder, and only their compiled contracts are unpacked.
import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { config } from "hardhat";
import { compile } from "../solc.ts";
import type { Build } from "./chain.ts";

const FOLDER = join(tmpdir(), "guildhall-gas-peers");
const KLEROS = {
  name: "@kleros/kleros-interaction@0.10.0",
  file: "kleros-kleros-interaction-0.10.0.tgz",
  sha512: "EK+36dqh0fyuZh7jnw2rFE5j/CzFG5FNy9JX4hfY+mELvW8wtHdXRNXeakmSh8Cyr9UjNuuS19pROjQT9jVvqw==",
};
const WETH = {
  name: "canonical-weth@1.4.0",
  file: "canonical-weth-1.4.0.tgz",
  sha512: "9rkLfAFndWALLhxd5lpyTX4RkV36WmVBZ92NYtYr1kWdAUmclRp7I5KkK4wvogzDcCI++yw53TLwx/GCPcocMg==",
};

function published({ name, file, sha512 }: typeof KLEROS, contract: string): Build {
  const path = join(FOLDER, file);
  if (!existsSync(path)) {
    console.error(`Fetching ${name} into ${FOLDER}.`);
    mkdirSync(FOLDER, { recursive: true });
    execSync(`npm pack --loglevel=error ${name}`, { cwd: FOLDER, stdio: ["ignore", "ignore", "inherit"] });
  }
  if (createHash("sha512").update(readFileSync(path)).digest("base64") !== sha512) {
    throw new Error(`${path} is not the published ${name}. Delete it and try again.`);
  }
  const json = execFileSync("tar", ["-xzOf", file, `package/build/contracts/${contract}.json`], {
    cwd: FOLDER,
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(json.toString());
}

/** Compiled with the settings of Guildhall's own contracts. */
function governor(): { shares: Build; motions: Build } {
  const file = "Motions.sol";
  const text = readFileSync(new URL(file, import.meta.url), "utf8");
  const outputSelection = { [file]: { "*": ["abi", "evm.bytecode.object"] } };
  const { contracts } = compile(new Map([[file, text]]), {
    ...config.solidity.profiles.default?.compilers[0]?.settings,
    outputSelection,
  });
  const build = (name: string): Build => {
    const contract = contracts[file]?.[name];
    if (!contract) throw new Error(`${file} has no contract ${name}.`);
    return { abi: contract.abi, bytecode: `0x${contract.evm.bytecode.object}` };
  };
  return { shares: build("Shares"), motions: build("Motions") };
}

export type PeerBuilds = ReturnType<typeof peerBuilds>;

export const peerBuilds = () => ({
  kleros: published(KLEROS, "MultipleArbitrableTransaction"),
  klerosArbitrator: published(KLEROS, "CentralizedArbitrator"),
  weth: published(WETH, "WETH9"),
  ...governor(),
});
