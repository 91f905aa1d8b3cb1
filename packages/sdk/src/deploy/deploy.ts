import { bankFactoryAbi, juryFactoryAbi } from "@guildhall/abi";
import { ballotsCode, bankFactoryCode, escrowCode, juryFactoryCode, testDollarCode } from "@guildhall/abi/bytecode";
import { type Address, encodeDeployData, encodeFunctionData, getAddress, type Hex } from "viem";
import { sendTransaction, waitForTransactionReceipt } from "viem/actions";
import { CONFIG_VERSION, type Config, chainOf, isLocal } from "../chain/config.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import type { Wallet } from "../transactions/execute.ts";

export interface DeployOptions extends Pick<Config, "chain" | "rpcUrls"> {
  /** Who owns the first bank. The default is the deployer. */
  bankOwner?: Address | undefined;
  /** The first bank's claim period. The default is 30. */
  claimDays?: number | undefined;
}

/** Deploys the contracts and opens the first bank. A local chain also gets the test stablecoin. */
export async function deploy(wallet: Wallet, options: DeployOptions): Promise<Config> {
  const { chain, rpcUrls, bankOwner = wallet.account.address, claimDays = 30 } = options;
  const send = async (data: Hex, to?: Address) => {
    const hash = await explained(sendTransaction(wallet, { chain: chainOf(options), to, data }));
    const receipt = await explained(waitForTransactionReceipt(wallet, { hash }));
    if (receipt.status !== "success") throw new GuildhallError("Reverted", `Transaction ${hash} failed.`);
    return receipt;
  };
  const create = async (data: Hex) => {
    const { contractAddress, blockNumber } = await send(data);
    return { address: getAddress(contractAddress ?? ""), block: Number(blockNumber) };
  };

  const escrow = await create(escrowCode.creation);
  const ballots = await create(ballotsCode.creation);
  const juryFactory = await create(
    encodeDeployData({
      abi: juryFactoryAbi,
      bytecode: juryFactoryCode.creation,
      args: [escrow.address, ballots.address],
    }),
  );
  const bankFactory = await create(bankFactoryCode.creation);
  await send(
    encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args: ["Members' bank", bankOwner, claimDays] }),
    bankFactory.address,
  );
  const tokens = isLocal(options)
    ? [{ address: (await create(testDollarCode.creation)).address, symbol: "tUSD", decimals: 6 }]
    : [];

  return {
    version: CONFIG_VERSION,
    chain,
    rpcUrls,
    contracts: {
      escrow: escrow.address,
      ballots: ballots.address,
      juryFactory: juryFactory.address,
      bankFactory: bankFactory.address,
    },
    deployBlock: escrow.block,
    tokens,
  };
}
