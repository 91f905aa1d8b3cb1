import { zeroAddress } from "viem";
import { deploy, deployer, enlist, enumOf, send } from "./chain.ts";

const Mode = enumOf("Answer Refuse BurnGas Flood FloodAndRefuse CallBack Record");
const Quirk = enumOf(
  "None ReturnsNothing ReturnsFalse ReturnsOneByte TakesFee GivesExtra MovesNothing BurnsGas CallsBack",
);
const admin = deployer.account.address;

export async function newPuppet(mode = "Answer", details = {}) {
  const contract = await deploy("Puppet");
  const behave = (mode, { spend = 0n, target = zeroAddress, data = "0x" } = {}) =>
    send(admin, contract, "behave", [Mode[mode], spend, target, data]);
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
