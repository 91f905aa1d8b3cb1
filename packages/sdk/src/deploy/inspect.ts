import { type Address, type Client, type Hex, toFunctionSelector } from "viem";
import { call, getCode } from "viem/actions";
import { unlessRefused } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { createdBy } from "../registry/created.ts";
import { asText, type Message, verbatim } from "../words/message.ts";
import { type Build, findWrongImmutable, hasShapeOf, type Place } from "./code.ts";
import { type ContractPart, contractOf } from "./parts.ts";
import { say } from "./words.ts";

export const wrongCode = (label: Message, address: Address, details?: string) =>
  new GuildhallError("WrongCode", say("wrongCode", { address: asText(address), label }), { details });

const ARB_SYS = "0x0000000000000000000000000000000000000064";

/** Asks what the contracts' constructors ask. */
export async function isArbitrum(client: Client): Promise<boolean> {
  const answer = await unlessRefused(call(client, { to: ARB_SYS, data: toFunctionSelector("arbBlockNumber()") }));
  return answer?.data?.length === 66;
}

/** One block of one chain. */
export interface ChainState {
  client: Client;
  blockNumber: bigint;
  onArbitrum: boolean;
}

/** Which edition deployed code is, if any. */
export function buildOf(part: ContractPart, deployed: Hex): Build | undefined {
  return [part, ...(part.earlier ?? [])].find(({ code }) => hasShapeOf(code, deployed));
}

/**
 * Checks the immutables of a contract whose code is `build`'s, and all of each contract that its constructor created.
 * @throws `WrongCode`
 */
export async function checkBuild(
  { client, blockNumber, onArbitrum }: ChainState,
  { part, build, deployed, place }: { part: ContractPart; build: Build; deployed: Hex; place: Place },
): Promise<void> {
  const wrong = findWrongImmutable(build, { address: place.address, deployed, place, onArbitrum });
  if (place.needed.some((needed) => needed === wrong?.value)) {
    const values = { label: part.label, address: asText(place.address) };
    throw new GuildhallError("WrongCode", say("otherDeployment", values));
  }
  if (wrong) throw wrongCode(part.label, place.address, wrong.name);
  if (build !== part) return;

  for (const { name, address } of createdBy(place.address, contractOf(part))) {
    const child = part.created?.[name];
    const code = await getCode(client, { address, blockNumber });
    if (!child || !code || !hasShapeOf(child.code, code)) throw wrongCode(verbatim(name), address);
    const wrongInChild = findWrongImmutable(child, { address, deployed: code, place, onArbitrum });
    if (wrongInChild) throw wrongCode(verbatim(name), address, wrongInChild.name);
  }
}
