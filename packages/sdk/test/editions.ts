// Halls from before and after an upgrade. Each shares the node, the client and so the snapshots of the chain it is given.
import { readFileSync } from "node:fs";
import { bankFactoryAbi } from "@guildhall/abi";
import { type Address, concat, encodeFunctionData, getAddress, type Hex, pad } from "viem";
import { sendTransaction, waitForTransactionReceipt } from "viem/actions";
import { upgrade } from "../src/deploy/index.ts";
import { connect, DEMO_ACCOUNTS, getHead, LOCAL_DEPLOYER, localWallet } from "../src/index.ts";
import { chainWith, type LocalChain } from "./localChain.ts";

const RELEASED: Record<"escrow" | "juryFactory" | "bankFactory", { creation: Hex }> = JSON.parse(
  readFileSync(new URL("../../../fixtures/surface/0.1.0/bytecode.json", import.meta.url), "utf8"),
);

async function send(chain: LocalChain, request: { to?: Address; data: Hex }) {
  const wallet = localWallet(chain.config, LOCAL_DEPLOYER);
  const hash = await sendTransaction(wallet, { ...request, chain: null });
  return waitForTransactionReceipt(chain.hall.client, { hash });
}

async function create(chain: LocalChain, creation: Hex, ...words: Hex[]): Promise<Address> {
  const receipt = await send(chain, { data: concat([creation, ...words.map((word) => pad(word))]) });
  return getAddress(`${receipt.contractAddress}`);
}

/**
 * A hall as 0.1.0 deployed it, with its first bank. Ballots and the test dollar never changed, so it shares them.
 *
 * @example
 * const before = await firstEdition(await useChain());
 * const { id } = await createAgreement(before);
 * const after = await upgraded(before);
 * site.config = after.config; // In a browser test.
 */
export async function firstEdition(chain: LocalChain): Promise<LocalChain> {
  const { ballots } = chain.config.contracts;
  const escrow = await create(chain, RELEASED.escrow.creation);
  const juryFactory = await create(chain, RELEASED.juryFactory.creation, escrow, ballots);
  const bankFactory = await create(chain, RELEASED.bankFactory.creation);
  const args = ["Members' bank", DEMO_ACCOUNTS.Owner, 30] as const;
  await send(chain, {
    to: bankFactory,
    data: encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args }),
  });
  await getHead(chain.hall);
  const config = { ...chain.config, contracts: { escrow, ballots, juryFactory, bankFactory } };
  return chainWith(chain, connect(config, chain.hall.client));
}

/** The same hall after `guildhall upgrade`. The one that is given still works, as a site that nobody has updated. */
export async function upgraded(chain: LocalChain): Promise<LocalChain> {
  const config = await upgrade(localWallet(chain.config, LOCAL_DEPLOYER), { config: chain.config });
  await getHead(chain.hall);
  return chainWith(chain, connect(config, chain.hall.client));
}
