import { type Address, BaseError, ContractFunctionRevertedError, createClient, http } from "viem";
import { getChainId } from "viem/actions";
import { getEnsAddress, normalize, toCoinType } from "viem/ens";
import { explainError, isOutage } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { asText, type Message } from "../words/message.ts";
import type { Config } from "./config.ts";
import { say } from "./ens.words.ts";

/** The same address on Ethereum and its test networks. */
const UNIVERSAL_RESOLVER = "0xeEeEEEeE14D718C2B47D9923Deab1335E144EeEe";
/** The selector of ERC-3668's `OffchainLookup`, with which a resolver sends its caller to a URL. */
const OFFCHAIN_LOOKUP = "0x556f1830";
/** ENSIP-11 has no coin type for a chain with a larger id. */
const LARGEST_CHAIN_ID = 2 ** 31 - 1;

const invalid = (message: Message) => new GuildhallError("InvalidAccount", message);

/**
 * A name's address on `chain` (ENSIP-11). Where it has none, its resolver answers with the owner's default for every
 * chain, if there is one (ENSIP-19). Ethereum's address never stands in: a Safe there may not exist here.
 */
export async function resolveName(
  text: string,
  ens: NonNullable<Config["ens"]>,
  chain: Config["chain"],
): Promise<Address> {
  let name: string;
  try {
    name = normalize(text);
  } catch {
    throw invalid(say("invalid"));
  }
  // A gateway is a server of the resolver's choosing, which would learn the reader's IP address and the name asked for.
  const client = createClient({ transport: http(ens.rpcUrl), ccipRead: false });
  const query = { name, universalResolverAddress: ens.resolver ?? UNIVERSAL_RESOLVER };
  const refuse = (error: unknown): never => {
    throw explainFailure(name, error);
  };

  // A test network with an ENS of its own uses the main address, as Ethereum does.
  const isHome = chain.id === 1 || chain.id === (await getChainId(client).catch(refuse));
  if (!isHome && chain.id <= LARGEST_CHAIN_ID) {
    const address = await getEnsAddress(client, { ...query, coinType: toCoinType(chain.id) }).catch(refuse);
    if (address) return address;
  }
  const main = await getEnsAddress(client, query).catch(refuse);
  if (!main) throw invalid(say("unknown", { name: asText(name) }));
  if (isHome) return main;
  throw invalid(say("elsewhere", { name: asText(name), chain: asText(chain.name) }));
}

function explainFailure(name: string, error: unknown): GuildhallError {
  const explained = explainError(error);
  if (isOutage(error)) return explained;
  const isOffchain = (link: unknown) =>
    link instanceof ContractFunctionRevertedError && link.raw?.startsWith(OFFCHAIN_LOOKUP) === true;
  const message =
    error instanceof BaseError && error.walk(isOffchain)
      ? say("offchain", { name: asText(name) })
      : say("failed", { name: asText(name) });
  return new GuildhallError("InvalidAccount", message, { details: explained.details, cause: error });
}
