import type { Address, Client } from "viem";
import { getCode, getTransactionCount } from "viem/actions";
import { atNewest } from "../chain/lag.ts";
import { wrongCode } from "./check.ts";
import { addressOf, type ContractPart, isCodeOf, type Part } from "./parts.ts";
import type { DeploymentRecord } from "./record.ts";

/**
 * `waiting`: its nonce is unspent, so it is pending or was never sent.
 * `missing`: it has no nonce, or something else has spent it.
 */
type Finding = { state: "waiting" | "missing" } | { state: "done"; address: Address };

/** Reads everything at one block, since behind one URL there may be nodes at different heights. */
export async function surveyPart(client: Client, record: DeploymentRecord, part: Part): Promise<Finding> {
  const nonce = record.nonces[part.key];
  if (nonce === undefined) return { state: "missing" };
  return atNewest(client, async (blockNumber): Promise<Finding> => {
    const spent = await getTransactionCount(client, { address: record.deployer, blockNumber });
    if (spent <= nonce) return { state: "waiting" };
    const address = await ("find" in part
      ? part.find(client, record, blockNumber)
      : findContract(client, record, part, blockNumber));
    return address ? { state: "done", address } : { state: "missing" };
  });
}

async function findContract(client: Client, record: DeploymentRecord, part: ContractPart, blockNumber: bigint) {
  const address = addressOf(record, part.key);
  const code = await getCode(client, { address, blockNumber });
  if (code && !isCodeOf(part, code)) throw wrongCode(part, address);
  return code && address;
}
