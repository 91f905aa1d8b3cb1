import type { Address, Hash } from "viem";
import { sendTransaction } from "viem/actions";
import { CONFIG_VERSION, type Config, chainOf, isLocal } from "../chain/config.ts";
import { connect } from "../chain/hall.ts";
import { explainError } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { CONTRACTS, type ContractAddresses } from "../registry/registered.ts";
import { getNextNonce } from "../transactions/sent.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { inEnglish } from "../words/english.ts";
import { checkDeployment } from "./check.ts";
import type { DeployOptions } from "./options.ts";
import { addressOf, keyOf, type Part, transactionOf } from "./parts.ts";
import { estimatePart, prepare } from "./plan.ts";
import type { DeploymentPart, DeploymentRecord } from "./record.ts";
import { surveyPart } from "./survey.ts";
import { say } from "./words.ts";

export type DeploymentProgress = { part: DeploymentPart; label: string } & (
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

/** How nodes refuse a transaction whose nonce is taken by one that they hold, or have just mined. */
const NONCE_TAKEN = /replacement|already (known|imported|exists)|known transaction|nonce (is )?too low|same nonce/i;

const LONGEST_WAIT = 10 * 60_000;
const MOST_FAILURES_IN_A_ROW = 5;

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
    const gas = await estimatePart(wallet, record, part);
    const request = { chain: chainOf(options), nonce, gas, ...transactionOf(record, part) };
    const hash = await sendOnce(() => sendTransaction(wallet, request));
    options.onProgress?.(hash ? { ...about, state: "sent", hash } : { ...about, state: "pending" });

    const address = await untilMined(wallet, record, part);
    part.note?.(record, address);
    await save();
    options.onProgress?.({ ...about, state: "done", address });
  }

  const config = configOf(record, options);
  await checkDeployment(connect(config, wallet));
  return config;
}

/**
 * Repeats a send that got no answer, which its fixed nonce makes safe.
 * @returns Nothing if the node already has a transaction with that nonce.
 */
async function sendOnce(send: () => Promise<Hash>): Promise<Hash | undefined> {
  for (let failures = 1; ; failures++) {
    try {
      return await send();
    } catch (error) {
      const failure = explainError(error);
      if (NONCE_TAKEN.test(failure.details ?? "")) return undefined;
      if (failure.code !== "RpcUnavailable" || failures >= MOST_FAILURES_IN_A_ROW) throw failure;
    }
  }
}

/** Watches the nonce and not a hash, since an earlier attempt's transaction may be the one that is mined. */
async function untilMined(wallet: Wallet, record: DeploymentRecord, part: Part): Promise<Address> {
  const giveUpAt = Date.now() + LONGEST_WAIT;
  for (let failures = 0; Date.now() < giveUpAt; ) {
    const found = await surveyPart(wallet, record, part).catch((error: unknown) => {
      const isVerdict =
        error instanceof GuildhallError && error.code !== "RpcUnavailable" && error.code !== "Unexpected";
      if (isVerdict || ++failures >= MOST_FAILURES_IN_A_ROW) throw explainError(error);
    });
    if (found) failures = 0;
    if (found?.state === "done") return found.address;
    if (found?.state === "missing") {
      throw new GuildhallError("Reverted", say("failed", { label: part.label }));
    }
    await new Promise((resolve) => setTimeout(resolve, wallet.pollingInterval));
  }
  throw new GuildhallError("Dropped", say("slow", { label: part.label }));
}

function configOf(record: DeploymentRecord, { chain, rpcUrls }: DeployOptions): Config {
  const local = isLocal({ chain, rpcUrls });
  const keys = CONTRACTS.map(keyOf);
  return {
    version: CONFIG_VERSION,
    chain,
    rpcUrls,
    contracts: Object.fromEntries(keys.map((key) => [key, addressOf(record, key)])) as ContractAddresses,
    deployBlock: record.startBlock,
    tokens: local ? [{ address: addressOf(record, "testDollar"), symbol: "tUSD", decimals: 6 }] : [],
  };
}
