import { type Address, type Client, type Hex, parseAbi, parseGwei, serializeTransaction } from "viem";
import { readContract } from "../chain/read.ts";
import { unlessRefused } from "../errors/explainError.ts";

/** The GasPriceOracle, which every OP-stack chain has at this address. */
const oracle = {
  address: "0x420000000000000000000000000000000000000F",
  abi: parseAbi([
    "function getL1Fee(bytes unsignedTransaction) view returns (uint256)",
    "function getOperatorFee(uint256 gas) view returns (uint256)",
  ]),
} as const;

interface Priced {
  chainId: number;
  to?: Address | undefined;
  data: Hex;
  value?: bigint | undefined;
  gas: bigint;
}

/** What an OP-stack chain charges on top of gas, in wei: for the data, and for its operator. Zero on other chains. */
export async function getDataFee(client: Client, transaction: Priced): Promise<bigint> {
  // Only the length of the nonce and the prices matters.
  const price = parseGwei("1");
  const unsigned = serializeTransaction({ ...transaction, nonce: 1, maxFeePerGas: price, maxPriorityFeePerGas: price });
  const forData = await unlessRefused(readContract(client, { ...oracle, functionName: "getL1Fee", args: [unsigned] }));
  if (forData === undefined) return 0n;

  const args = [transaction.gas] as const;
  const forOperator = await unlessRefused(readContract(client, { ...oracle, functionName: "getOperatorFee", args }));
  return forData + (forOperator ?? 0n);
}
