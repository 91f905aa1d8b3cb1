import type { Client } from "viem";
import { getCode } from "viem/actions";
import { buildOf, wrongCode } from "./inspect.ts";
import { addressOf, type Part } from "./parts.ts";
import type { DeploymentRecord } from "./record.ts";
import { type Finding, surveySlot } from "./sending.ts";

/** How far one part of a deployment has got. `isEarlier` marks a contract that an earlier release deployed. */
export async function surveyPart(
  client: Client,
  record: DeploymentRecord,
  part: Part,
): Promise<Finding & { isEarlier?: boolean }> {
  const nonce = record.nonces[part.key];
  if (nonce === undefined) return { state: "missing" };

  let isEarlier = false;
  const finding = await surveySlot(client, { from: record.deployer, nonce }, async (blockNumber) => {
    if ("find" in part) return part.find(client, record, blockNumber);
    const address = addressOf(record, part.key);
    const code = await getCode(client, { address, blockNumber });
    if (!code) return undefined;
    const build = buildOf(part, code);
    if (!build) throw wrongCode(part.label, address);
    isEarlier = build !== part;
    return address;
  });
  return { ...finding, isEarlier };
}
