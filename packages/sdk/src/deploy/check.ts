import type { Address, Client, Hex } from "viem";
import { call, getCode } from "viem/actions";
import { checkAddresses, checkChain, type Hall } from "../chain/hall.ts";
import { atNewest, getHighestBlock } from "../chain/lag.ts";
import { explainError, explained, isContractsAnswer } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { asText } from "../words/message.ts";
import { type ContractPart, isCodeOf, loadParts, newestAddresses } from "./parts.ts";
import { say } from "./words.ts";

export const wrongCode = ({ label }: ContractPart, address: Address) =>
  new GuildhallError("WrongCode", say("wrongCode", { address: asText(address), label }));

/**
 * Checks that a configuration names this release's contracts, on the chain that it says. Earlier editions that
 * stand beside them need only answer as such.
 * @throws `NotDeployed` for an address with no code, and `WrongCode` for one with other code.
 */
export async function checkDeployment(hall: Hall): Promise<void> {
  await checkChain(hall);
  const { client, config } = hall;
  // A node that is behind would not have contracts that were just deployed.
  await getHighestBlock(client);
  const addresses = newestAddresses(config);
  const deployed = (await loadParts()).flatMap((part) => {
    const address = addresses.get(part.key);
    return "code" in part && address ? { part, address } : [];
  });

  for (const { part, address } of deployed) {
    const code = await explained(atNewest(client, (blockNumber) => getCode(client, { address, blockNumber })));
    if (!code) {
      const values = { label: part.label, address: asText(address), chain: asText(config.chain.name) };
      throw new GuildhallError("NotDeployed", say("noCode", values));
    }
    if (!isCodeOf(part, code)) throw wrongCode(part, address);
  }

  for (const { part, address } of deployed) {
    const { madeWith, needs = [], label } = part;
    if (!madeWith) continue;
    const served = await explained(atNewest(client, (blockNumber) => madeWith(client, address, blockNumber)));
    if (needs.every((needed, position) => sameAddress(served[position], addresses.get(needed)))) continue;
    throw new GuildhallError("WrongCode", say("otherDeployment", { label, address: asText(address) }));
  }

  if (Object.keys(config.contracts).length > deployed.length) await checkAddresses(hall);
}

/** Runs PUSH0, TSTORE and MCOPY, then returns one zero byte. */
const CANCUN_PROBE: Hex = "0x5f5f5d5f5f5f5e60015ff3";

/** An older EVM could accept the contracts, and then fail calls to them. */
export async function checkEvm(client: Client): Promise<void> {
  try {
    await call(client, { data: CANCUN_PROBE });
  } catch (error) {
    const explanation = explainError(error);
    if (!isContractsAnswer(error)) throw explanation;
    throw new GuildhallError("UnsupportedChain", say("oldEvm"), { details: explanation.details, cause: error });
  }
}
