import type { Client, Hex } from "viem";
import { call, getCode } from "viem/actions";
import { checkChain, type Hall } from "../chain/hall.ts";
import { atNewest, getHighestBlock } from "../chain/lag.ts";
import { explainError, explained, isContractsAnswer } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { addressesOf } from "../registry/addresses.ts";
import { asText } from "../words/message.ts";
import type { Build } from "./code.ts";
import { buildOf, checkBuild, isArbitrum, wrongCode } from "./inspect.ts";
import { type ContractPart, contractOf, loadContractParts, neededBy } from "./parts.ts";
import { say } from "./words.ts";

/**
 * Checks that a configuration names Guildhall's contracts, of this release or an earlier one, on the chain that it
 * says. It compares the code of each, of the contracts that each created, and every value that is fixed in that code.
 *
 * @throws `NotDeployed` for an address with no code, and `WrongCode` for one with other code.
 * @example
 * await checkDeployment(connect(config));
 */
export async function checkDeployment(hall: Hall): Promise<void> {
  await findOutdated(hall);
}

/** Does what `checkDeployment` says. @returns The contracts whose newest edition the deployment lacks. */
export async function findOutdated(hall: Hall): Promise<ContractPart[]> {
  await checkChain(hall);
  const { client, config } = hall;
  // A node that is behind would not have contracts that were just deployed.
  await getHighestBlock(client);
  const onArbitrum = await isArbitrum(client);

  const parts = await loadContractParts();
  const found = [];
  for (const part of parts) {
    for (const { key, address } of addressesOf(config, contractOf(part))) {
      const deployed = await explained(atNewest(client, (blockNumber) => getCode(client, { address, blockNumber })));
      if (!deployed) {
        const values = { label: part.label, address: asText(address), chain: asText(config.chain.name) };
        throw new GuildhallError("NotDeployed", say("noCode", values));
      }
      const build = buildOf(part, deployed);
      if (!build || !mayStandAt(part, build, key)) throw wrongCode(part.label, address);
      const needed = neededBy(config, part, build === part ? "newest" : "oldest");
      found.push({ part, build, deployed, place: { address, isAdded: key !== part.key, needed } });
    }
  }

  for (const contract of found) {
    await explained(atNewest(client, (blockNumber) => checkBuild({ client, blockNumber, onArbitrum }, contract)));
  }
  const current = new Set(found.map(({ build }) => build));
  return parts.filter((part) => !current.has(part));
}

/** A key promises at least its own edition. */
function mayStandAt(part: ContractPart, build: Build, key: string): boolean {
  const least = contractOf(part).editions.findIndex((edition) => edition.key === key);
  return build === part || (part.earlier ?? []).indexOf(build) >= least;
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
