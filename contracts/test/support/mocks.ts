import { pad, zeroAddress } from "viem";
import { deploy, deployer, enlist, enumOf, send } from "./chain.ts";

const Mode = enumOf("Answer Refuse BurnGas Flood FloodAndRefuse CallBack Record");
const Quirk = enumOf(
  "None ReturnsNothing ReturnsFalse ReturnsOneByte TakesFee GivesExtra MovesNothing BurnsGas CallsBack",
);
/** What an ERC-1271 wallet answers for a signature that it accepts. */
export const VALID_SIGNATURE = pad("0x1626ba7e", { dir: "right" });

const admin = deployer.account.address;

export async function newPuppet(mode = "Answer", details = {}) {
  const contract = await deploy("Puppet");
  // `as` is an EIP-7702 account that runs the puppet's code on its own storage.
  const behave = (mode, { spend = 0n, target = zeroAddress, data = "0x", as = contract.address } = {}) =>
    send(admin, { abi: contract.abi, address: as }, "behave", [Mode[mode], spend, target, data]);
  await behave(mode, details);
  return { address: await enlist(contract.address), behave };
}

export async function newQuirkyToken(quirk = "None") {
  const token = await deploy("QuirkyToken");
  const behave = (quirk, { target = zeroAddress, data = "0x" } = {}) =>
    send(admin, token, "behave", [Quirk[quirk], target, data]);
  await behave(quirk);
  return { ...token, behave };
}

export async function newDollar() {
  const token = await deploy("TestDollar");
  return { ...token, block: (account, blocked = true) => send(admin, token, "setBlocked", [account, blocked]) };
}
