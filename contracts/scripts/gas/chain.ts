// An in-process chain on which to measure whole transactions. Its clock and keys are fixed, so runs agree.
import { network } from "hardhat";
import { type Abi, type Address, type Hex, parseEther } from "viem";
import { seededAccounts } from "../voting.ts";

export const START = 2_000_000_000;
export const ETHER = parseEther("1");
/** About 50 bytes of text each. */
export const DEAL = ["Logo for the bakery", "Three drafts, final files in May"] as const;
export const QUESTION = {
  title: "Where do we meet next?",
  description: "",
  proposals: ["Town hall", "Library", "Boathouse"],
};
export const VOTERS = seededAccounts(100);

export type Build = { abi: Abi; bytecode: Hex };
export type Contract = { abi: Abi; address: Address };
export type Chain = Awaited<ReturnType<typeof startChain>>;
type Sender = { account?: Address; value?: bigint };

export const sum = (figures: number[]) => figures.reduce((total, figure) => total + figure, 0);

export function median(figures: number[]) {
  const sorted = figures.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return Math.round(sum(middle) / middle.length);
}

/** The first record in a contract also pays for its counter, which no later user does. */
export async function onSecondRun<T>(work: () => Promise<T>): Promise<T> {
  await work();
  return work();
}

export async function inTurn<T, R>(items: readonly T[], work: (item: T, position: number) => Promise<R>) {
  const results = [];
  for (const [position, item] of items.entries()) results.push(await work(item, position));
  return results;
}

export async function startChain(hardfork: "osaka" | "amsterdam") {
  // Amsterdam charges so much for new code that a deployment needs more than the usual limit.
  const limit =
    hardfork === "amsterdam" ? { gas: 100_000_000, blockGasLimit: 100_000_000, transactionGasCap: false as const } : {};
  const initialDate = new Date((START - 86_400) * 1000);
  const { viem } = await network.create({ override: { hardfork, initialDate, ...limit } });
  const client = await viem.getPublicClient();
  const node = await viem.getTestClient();
  const [first, second, arbitrator] = (await viem.getWalletClients()).map(({ account }) => account.address);
  if (!first || !second || !arbitrator) throw new Error("The chain needs three accounts.");
  const wallet = await viem.getWalletClient(first);
  for (const { address } of VOTERS) {
    await node.impersonateAccount({ address });
    await node.setBalance({ address, value: ETHER });
  }

  async function deploy(
    { abi, bytecode }: Build,
    args: unknown[] = [],
    account = wallet.account.address,
  ): Promise<Contract> {
    const hash = await wallet.deployContract({ abi, bytecode, args, account });
    const { contractAddress } = await client.getTransactionReceipt({ hash });
    if (!contractAddress) throw new Error("A deployment made no contract.");
    return { abi, address: contractAddress };
  }
  /** Sends a transaction, which must succeed, and gives the gas that it used. */
  async function gas({ abi, address }: Contract, functionName: string, args: readonly unknown[], sender: Sender = {}) {
    const hash = await wallet.writeContract({ abi, address, functionName, args, ...sender });
    return Number((await client.getTransactionReceipt({ hash })).gasUsed);
  }
  const read = <T>({ abi, address }: Contract, functionName: string, ...args: unknown[]) =>
    client.readContract({ abi, address, functionName, args }) as Promise<T>;

  return { viem, client, node, first, second, arbitrator, deploy, gas, read };
}
