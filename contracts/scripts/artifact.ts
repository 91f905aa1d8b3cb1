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
