import type { Address, Hash } from "viem";
import { sendTransaction } from "viem/actions";
import { CONFIG_VERSION, type Config, chainOf, isLocal } from "../chain/config.ts";
import { connect } from "../chain/hall.ts";
import { CONTRACTS, type ContractAddresses } from "../registry/registered.ts";
import { getNextNonce } from "../transactions/sent.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { inEnglish } from "../words/english.ts";
import { checkDeployment } from "./check.ts";
import type { DeployOptions } from "./options.ts";
import { addressOf, keyOf, transactionOf } from "./parts.ts";
import { prepare } from "./plan.ts";
import type { DeploymentPart, DeploymentRecord } from "./record.ts";
import { getGas, sendOnce, untilMined } from "./sending.ts";
import { surveyPart } from "./survey.ts";

export type DeploymentProgress<Key = DeploymentPart> = { part: Key; label: string } & (
  | { state: "sent"; hash: Hash }
  /** The node still holds this part's transaction from an earlier attempt. */
  | { state: "pending" }
  | { state: "done"; address: Address }
);

export interface DeployListeners {
  /** Store the record, to pass as `resume` later. The next transaction waits until this has settled. */
  onRecord?(record: DeploymentRecord): void | Promise<void>;
  onProgress?(progress: DeploymentProgress): void;
}

/**
 * Deploys the contracts, opens the first bank, and checks the code on the chain. A local chain also gets
 * the test stablecoin.
 *
 * @returns The contents of `guildhall.json`.
 */
export async function deploy(wallet: Wallet, options: DeployOptions & DeployListeners): Promise<Config> {
  const { record, missing } = await prepare(wallet, options);
  const save = async () => options.onRecord?.(structuredClone(record));

  await save();

  for (const part of missing) {
    // A nonce beyond the next would never be mined.
    const next = await getNextNonce(wallet, record.deployer);
    const noted = record.nonces[part.key];
    const nonce = Math.min(noted ?? next, next);
    // What was noted for later parts assumed this one's address.
    if (nonce !== noted) for (const later of missing.slice(missing.indexOf(part))) delete record.nonces[later.key];
    record.nonces[part.key] = nonce;
    await save();

    const about = { part: part.key, label: inEnglish(part.label) };
    const transaction = transactionOf(record, part);
    const request = { chain: chainOf(options), nonce, gas: await getGas(wallet, transaction), ...transaction };
    const hash = await sendOnce(() => sendTransaction(wallet, request));
    options.onProgress?.(hash ? { ...about, state: "sent", hash } : { ...about, state: "pending" });

    const address = await untilMined(wallet, part.label, () => surveyPart(wallet, record, part));
    part.note?.(record, address);
    await save();
    options.onProgress?.({ ...about, state: "done", address });
  }

  const config = configOf(record, options);
  await checkDeployment(connect(config, wallet));
  return config;
}

function configOf(record: DeploymentRecord, { chain, rpcUrls }: DeployOptions): Config {
  const local = isLocal({ chain, rpcUrls });
  const keys = CONTRACTS.map(keyOf).filter((key) => record.nonces[key] !== undefined);
  return {
    version: CONFIG_VERSION,
    chain,
    rpcUrls,
    contracts: Object.fromEntries(keys.map((key) => [key, addressOf(record, key)])) as ContractAddresses,
    deployBlock: record.startBlock,
    tokens: local ? [{ address: addressOf(record, "testDollar"), symbol: "tUSD", decimals: 6 }] : [],
  };
}
