// Adds to a deployment the newest edition of each registered contract that it lacks. Nothing that it has is touched.
import { type Address, getContractAddress, type Hash, zeroAddress } from "viem";
import { getCode, sendTransaction } from "viem/actions";
import { type Config, chainOf, isLocal } from "../chain/config.ts";
import { connect, type Hall } from "../chain/hall.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { addressesOf } from "../registry/addresses.ts";
import { CONTRACTS } from "../registry/registered.ts";
import { getNextNonce } from "../transactions/sent.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { sameAddress } from "../values/address.ts";
import { checkHall } from "../values/arguments.ts";
import { inEnglish } from "../words/english.ts";
import { asAccount } from "../words/message.ts";
import { checkDeployment, findOutdated } from "./check.ts";
import type { DeploymentProgress } from "./deploy.ts";
import { isDevelopmentAccount } from "./developmentKeys.ts";
import { buildOf, checkBuild, isArbitrum } from "./inspect.ts";
import { type ContractPart, contractOf, creationOf, neededBy } from "./parts.ts";
import { type Finding, getCost, getGas, type Slot, sendOnce, surveySlot, untilMined } from "./sending.ts";
import { UPGRADE_RECORD_VERSION, type UpgradeRecord } from "./upgradeRecord.ts";
import { say } from "./words.ts";

/** What `upgrade` and `estimateUpgrade` take. */
export interface UpgradeOptions {
  /** The deployment's `guildhall.json`. Its `rpcUrls` are not used: every request goes through the wallet. */
  config: Config;
  /** The last record of an upgrade that was interrupted, whichever account began it. */
  resume?: UpgradeRecord | undefined;
}

/** How a caller follows `upgrade`. */
export interface UpgradeListeners {
  /** Store the record, to pass as `resume` later. The next transaction waits until this has settled. */
  onRecord?(record: UpgradeRecord): void | Promise<void>;
  onProgress?(progress: DeploymentProgress<string>): void;
}

/** What `estimateUpgrade` gives. */
export interface UpgradeEstimate {
  /** What is still to be sent, in order. `part` is the key that it will have in `guildhall.json`. */
  missing: { part: string; label: string; gas: bigint }[];
  /** At today's prices, with a rollup's fee for data, in wei. */
  fee: bigint;
  /** What the wallet's account holds, in wei. */
  balance: bigint;
}

interface Addition {
  part: ContractPart;
  key: string;
}

async function findAdditions(hall: Hall): Promise<Addition[]> {
  return (await findOutdated(hall)).map((part) => {
    const contract = contractOf(part);
    const edition = addressesOf(hall.config, contract).length > 0 ? contract.editions.at(-1) : undefined;
    return { part, key: edition?.key ?? part.key };
  });
}

/**
 * Checks a deployment as `checkDeployment` does, and names the contracts that `upgrade` would add. It needs no wallet.
 *
 * @example
 * await findUpgrades(hall); // [{ part: "escrow2", label: "Escrow" }, …], or [] if it is up to date
 */
export async function findUpgrades(hall: Hall): Promise<{ part: string; label: string }[]> {
  checkHall(hall);
  return (await findAdditions(hall)).map(({ part, key }) => ({ part: key, label: inEnglish(part.label) }));
}

const placeIn = (config: Config, { part, key }: Addition) => ({
  isAdded: key !== part.key,
  needed: neededBy(config, part, "newest"),
});

const withContract = (config: Config, key: string, address: Address): Config => ({
  ...config,
  contracts: { ...config.contracts, [key]: address },
});

/** The nonce may have gone to another contract, or to this one for another deployment, so all of it is checked. */
async function survey(wallet: Wallet, config: Config, addition: Addition, slot: Slot): Promise<Finding> {
  const { part } = addition;
  const address = getContractAddress({ from: slot.from, nonce: BigInt(slot.nonce) });
  const place = { address, ...placeIn(config, addition) };
  return surveySlot(wallet, slot, async (blockNumber) => {
    const deployed = await getCode(wallet, { address, blockNumber });
    if (!deployed || buildOf(part, deployed) !== part) return undefined;
    const chain = { client: wallet, blockNumber, onArbitrum: await isArbitrum(wallet) };
    return checkBuild(chain, { part, build: part, deployed, place }).then(
      () => address,
      (error: unknown) => {
        if (error instanceof GuildhallError && error.code === "WrongCode") return undefined;
        throw error;
      },
    );
  });
}

function startingRecord({ config, resume }: UpgradeOptions): UpgradeRecord {
  const chainId = config.chain.id;
  const deployment = CONTRACTS.flatMap((contract) => addressesOf(config, contract))[0]?.address ?? zeroAddress;
  if (resume && (resume.chainId !== chainId || !sameAddress(resume.deployment, deployment))) {
    throw new GuildhallError("InvalidConfig", say("otherUpgrade"));
  }
  return { version: UPGRADE_RECORD_VERSION, chainId, deployment, sent: { ...resume?.sent } };
}

/** The configuration with what an earlier attempt finished, the record to go on from, and what is still to come. */
async function prepare(wallet: Wallet, options: UpgradeOptions) {
  let { config } = options;
  const additions = await findAdditions(connect(config, wallet));
  const record = startingRecord(options);
  const deployer = wallet.account.address;
  // Whoever has the key could put a contract of their own making at the noted nonce.
  if (!isLocal(config) && isDevelopmentAccount(deployer)) {
    const message = say("development.deployer", { account: asAccount(deployer) });
    throw new GuildhallError("InvalidAccount", message, { field: "deployer" });
  }

  const missing: Addition[] = [];
  for (const addition of additions) {
    const slot = record.sent[addition.key];
    const found = slot && (await explained(survey(wallet, config, addition, slot)));
    if (found?.state === "done") {
      config = withContract(config, addition.key, found.address);
      continue;
    }
    // Another account's transaction cannot be sent again, so it counts only while the node holds it.
    const stands =
      slot &&
      found?.state === "waiting" &&
      (sameAddress(slot.from, deployer) || (await getNextNonce(wallet, slot.from)) > slot.nonce);
    if (!stands) delete record.sent[addition.key];
    missing.push(addition);
  }
  return { config, record, missing };
}

/**
 * An older contract's address stands in for one that is yet to be made. Each of its 20 bytes that is zero makes the
 * estimate 12 gas too low.
 */
const STAND_IN_GAS = 20n * 12n;

/**
 * Checks a deployment, and prices what an upgrade still has to send. It sends nothing.
 *
 * @example
 * const { missing, fee, balance } = await estimateUpgrade(wallet, { config });
 */
export async function estimateUpgrade(wallet: Wallet, options: UpgradeOptions): Promise<UpgradeEstimate> {
  const { config, missing: additions } = await prepare(wallet, options);
  const missing = [];
  const transactions = [];
  for (const addition of additions) {
    const transaction = creationOf(addition.part, placeIn(config, addition));
    const gas = (await getGas(wallet, transaction)) + STAND_IN_GAS;
    missing.push({ part: addition.key, label: inEnglish(addition.part.label), gas });
    transactions.push({ ...transaction, gas });
  }
  return { missing, ...(await getCost(wallet, config.chain.id, transactions)) };
}

/**
 * Deploys the contracts that a deployment lacks, beside those that it has, and checks the code of all. Any account
 * can do it, and gains no power by it.
 *
 * @returns The new contents of `guildhall.json`: the old, with more keys in `contracts`.
 * @example
 * const hall = connect(await upgrade(wallet, { config, resume, onRecord }));
 */
export async function upgrade(wallet: Wallet, options: UpgradeOptions & UpgradeListeners): Promise<Config> {
  const { record, missing, ...prepared } = await prepare(wallet, options);
  const from = wallet.account.address;
  let { config } = prepared;

  for (const addition of missing) {
    const { key, part } = addition;
    let slot = record.sent[key];
    let hash: Hash | undefined;
    if (!slot || sameAddress(slot.from, from)) {
      // A nonce beyond the next would never be mined.
      const next = await getNextNonce(wallet, from);
      slot = { from, nonce: Math.min(slot?.nonce ?? next, next) };
      record.sent[key] = slot;
      await options.onRecord?.(structuredClone(record));

      const transaction = creationOf(part, placeIn(config, addition));
      const gas = await getGas(wallet, transaction);
      const request = { chain: chainOf(config), nonce: slot.nonce, gas, ...transaction };
      hash = await sendOnce(() => sendTransaction(wallet, request));
    }
    const about = { part: key, label: inEnglish(part.label) };
    options.onProgress?.(hash ? { ...about, state: "sent", hash } : { ...about, state: "pending" });

    const address = await untilMined(wallet, part.label, survey.bind(undefined, wallet, config, addition, slot));
    config = withContract(config, key, address);
    options.onProgress?.({ ...about, state: "done", address });
  }

  await checkDeployment(connect(config, wallet));
  return config;
}
