import { juryFactoryAbi } from "@guildhall/abi";
import type { Address, Client, Hex } from "viem";
import { call, getCode, readContract } from "viem/actions";
import { checkChain, type Hall } from "../chain/hall.ts";
import { atNewest, getHighestBlock } from "../chain/lag.ts";
import { explainError, explained, isContractsAnswer } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { type ContractPart, isCodeOf, LABELS } from "./parts.ts";

export const wrongCode = (part: ContractPart, address: Address) =>
  new GuildhallError("WrongCode", `The contract at ${address} is not this release's ${LABELS[part]}.`);

/**
 * Checks that a configuration names this release's contracts, on the chain that it says.
 * @throws `NotDeployed` for an address with no code, and `WrongCode` for one with other code.
 */
export async function checkDeployment(hall: Hall): Promise<void> {
  await checkChain(hall);
  const { client } = hall;
  const { contracts, chain } = hall.config;
  // A node that is behind would not have contracts that were just deployed.
  await getHighestBlock(client);
  for (const part of ["escrow", "ballots", "juryFactory", "bankFactory"] as const) {
    const address = contracts[part];
    const code = await explained(atNewest(client, (blockNumber) => getCode(client, { address, blockNumber })));
    if (!code) throw new GuildhallError("NotDeployed", `There is no ${LABELS[part]} at ${address} on ${chain.name}.`);
    if (!isCodeOf(part, code)) throw wrongCode(part, address);
  }

  for (const functionName of ["escrow", "ballots"] as const) {
    const address = contracts.juryFactory;
    const served = await explained(
      atNewest(client, (blockNumber) =>
        readContract(client, { address, abi: juryFactoryAbi, functionName, blockNumber }),
      ),
    );
    if (sameAddress(served, contracts[functionName])) continue;
    throw new GuildhallError("WrongCode", `The JuryFactory at ${address} belongs to another deployment.`);
  }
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
    throw new GuildhallError(
      "UnsupportedChain",
      "This chain could not run instructions that Guildhall needs. It must support Ethereum's Cancun upgrade.",
      { details: explanation.details, cause: error },
    );
  }
}
