import { bankFactoryAbi } from "@guildhall/abi";
import { type Address, type Client, zeroAddress } from "viem";
import { getCode, getTransactionCount, readContract } from "viem/actions";
import { atNewest } from "../chain/lag.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { wrongCode } from "./check.ts";
import { addressOf, isCodeOf } from "./parts.ts";
import type { DeploymentPart, DeploymentRecord } from "./record.ts";

/**
 * `waiting`: its nonce is unspent, so it is pending or was never sent.
 * `missing`: it has no nonce, or something else has spent it.
 */
type Standing = { state: "waiting" | "missing" } | { state: "done"; address: Address };

/** Reads everything at one block, since behind one URL there may be nodes at different heights. */
export async function standingOf(client: Client, record: DeploymentRecord, part: DeploymentPart): Promise<Standing> {
  const nonce = record.nonces[part];
  if (nonce === undefined) return { state: "missing" };
  return atNewest(client, (blockNumber) => standingAt(client, record, part, nonce, blockNumber));
}

async function standingAt(
  client: Client,
  record: DeploymentRecord,
  part: DeploymentPart,
  nonce: number,
  blockNumber: bigint,
): Promise<Standing> {
  const spent = await getTransactionCount(client, { address: record.deployer, blockNumber });
  if (spent <= nonce) return { state: "waiting" };
  if (part === "firstBank") return firstBankStanding(client, record, blockNumber);

  const address = addressOf(record, part);
  const code = await getCode(client, { address, blockNumber });
  if (!code) return { state: "missing" };
  if (!isCodeOf(part, code)) throw wrongCode(part, address);
  return { state: "done", address };
}

/** Anyone can open a bank, and the app presents a factory's first as the deployment's own. */
async function firstBankStanding(client: Client, record: DeploymentRecord, blockNumber: bigint): Promise<Standing> {
  const factory = { address: addressOf(record, "bankFactory"), abi: bankFactoryAbi, blockNumber };
  const [first] = await readContract(client, { ...factory, functionName: "getBanks", args: [0n, 1n, zeroAddress] });
  if (!first) return { state: "missing" };

  const asAsked = sameAddress(first.owner, record.bankOwner) && first.claimDays === record.claimDays;
  if (asAsked || sameAddress(first.bank, record.firstBank)) return { state: "done", address: first.bank };
  throw new GuildhallError(
    "FirstBankTaken",
    "Someone else opened a bank before ours, and the app would show theirs as the group's. Deploy again: only the bank factory and its first bank are sent anew.",
  );
}
