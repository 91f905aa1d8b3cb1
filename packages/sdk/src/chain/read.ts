// Reads as bare requests. viem's own bring the bytecode of Multicall3 and of deployless calls, and the formatting of
// whole transactions: 18 KB that every page would load, and no read uses.
import {
  type Abi,
  type Address,
  type Client,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionParameters,
  type ContractFunctionReturnType,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  numberToHex,
} from "viem";

type View = "pure" | "view";

interface AtBlock {
  /** The latest, if left out. */
  blockNumber?: bigint | undefined;
}

const tagOf = (blockNumber: bigint | undefined) => (blockNumber === undefined ? "latest" : numberToHex(blockNumber));

/** In the chain's own coin. */
export const getBalance = async (
  client: Client,
  { address, blockNumber }: { address: Address } & AtBlock,
): Promise<bigint> => BigInt(await client.request({ method: "eth_getBalance", params: [address, tagOf(blockNumber)] }));

/** What a contract answers, which is "0x" where there is none. */
export const askContract = (
  client: Client,
  { to, data, blockNumber }: { to: Address; data: Hex } & AtBlock,
): Promise<Hex> =>
  client.request({
    method: "eth_call",
    params: [{ data, to }, tagOf(blockNumber)],
  });

export async function readContract<
  const Contract extends Abi,
  Name extends ContractFunctionName<Contract, View>,
  const Args extends ContractFunctionArgs<Contract, View, Name>,
>(
  client: Client,
  request: ContractFunctionParameters<Contract, View, Name, Args> & AtBlock,
): Promise<ContractFunctionReturnType<Contract, View, Name, Args>> {
  const { address, blockNumber, ...call } = request as ContractFunctionParameters & AtBlock;
  const data = await askContract(client, { to: address, data: encodeFunctionData(call), blockNumber });
  return decodeFunctionResult({ ...call, data }) as ContractFunctionReturnType<Contract, View, Name, Args>;
}
