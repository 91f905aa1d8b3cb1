import type { Address } from "viem";
import { getChainId } from "viem/actions";
import { isLocal } from "../chain/config.ts";
import { getHighestBlock } from "../chain/lag.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { CONTRACTS } from "../registry/registered.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { sameAddress } from "../values/address.ts";
import { inEnglish } from "../words/english.ts";
import { asAccount, asText } from "../words/message.ts";
import { checkEvm } from "./check.ts";
import { isDevelopmentAccount } from "./developmentKeys.ts";
import type { DeployOptions } from "./options.ts";
import { keyOf, loadDeployments, loadParts, type Part, transactionOf } from "./parts.ts";
import { type DeploymentPart, type DeploymentRecord, RECORD_VERSION } from "./record.ts";
import { getCost, getGas } from "./sending.ts";
import { surveyPart } from "./survey.ts";
import { say } from "./words.ts";

/** A chain's id is a name, and takes no thousands separator. */
const asId = (id: number) => asText(`${id}`);

export interface DeploymentEstimate {
  /** What is still to be sent, in order. */
  missing: { part: DeploymentPart; label: string; gas: bigint }[];
  /** At today's prices, with a rollup's fee for data, in wei. */
  fee: bigint;
  /** What the deployer holds, in wei. */
  balance: bigint;
  bankOwner: Address;
  claimDays: number;
}

/** Checks a deployment's options, and prices what it still has to send. It sends nothing. */
export async function estimateDeployment(wallet: Wallet, options: DeployOptions): Promise<DeploymentEstimate> {
  const { record, missing: parts } = await prepare(wallet, options);
  const missing = [];
  const transactions = [];
  for (const part of parts) {
    // A call to a factory that is not there yet cannot be estimated. The factory contains what it makes, so costs more.
    const absent = "call" in part ? parts.find(({ key }) => part.needs?.some((needed) => needed === key)) : undefined;
    const gas = await getGas(wallet, transactionOf(record, absent ?? part));
    missing.push({ part: part.key, label: inEnglish(part.label), gas });
    transactions.push({ gas, ...transactionOf(record, part) });
  }
  const cost = await getCost(wallet, record.chainId, transactions);
  return { missing, ...cost, bankOwner: record.bankOwner, claimDays: record.claimDays };
}

/** The record to go on from, without the nonces that came to nothing, and the parts that are not on the chain. */
export async function prepare(wallet: Wallet, options: DeployOptions) {
  const served = await explained(getChainId(wallet));
  if (served !== options.chain.id) {
    throw new GuildhallError(
      "WrongChain",
      say("walletChain", { served: asId(served), wanted: asId(options.chain.id) }),
    );
  }
  const record = await startingRecord(wallet, options);
  if (!isLocal(options)) refuseDevelopmentAccounts(record);
  await checkEvm(wallet);

  const parts = (await loadParts()).filter(({ localOnly }) => !localOnly || isLocal(options));
  return { record, missing: await findMissing(wallet, record, parts) };
}

async function findMissing(wallet: Wallet, record: DeploymentRecord, parts: Part[]): Promise<Part[]> {
  const missing = new Set<DeploymentPart>();
  const earlier: DeploymentPart[] = [];
  const sendAnew = (key: DeploymentPart) => {
    delete record.nonces[key];
    missing.add(key);
  };
  for (const part of parts) {
    const { key, needs = [] } = part;
    if (needs.some((needed) => record.nonces[needed] === undefined)) sendAnew(key);
    const found = await explained(surveyPart(wallet, record, part)).catch((error: GuildhallError) => {
      if (!("find" in part) || error.code !== part.spoiledBy) throw error;
      needs.forEach(sendAnew);
      return { state: "missing", isEarlier: false } as const;
    });
    if (found.isEarlier) earlier.push(key);
    if (found.state === "done") part.note?.(record, found.address);
    else if (found.state === "missing") sendAnew(key);
    else missing.add(key);
  }
  if (earlier.length === 0) return parts.filter(({ key }) => missing.has(key));
  // An earlier release finished it, and its contracts may hold money. What came later is for an upgrade to add.
  const later: DeploymentPart[] = CONTRACTS.filter(({ optional }) => optional).map(keyOf);
  if ([...missing].every((key) => later.includes(key))) return [];

  // An earlier release left it unfinished, so no site names its contracts yet. Editions are not mixed.
  earlier.forEach(sendAnew);
  return findMissing(wallet, record, parts);
}

async function startingRecord(wallet: Wallet, options: DeployOptions): Promise<DeploymentRecord> {
  const { resume, chain } = options;
  const deployer = wallet.account.address;
  if (resume && resume.chainId !== chain.id) {
    throw new GuildhallError("WrongChain", say("begunElsewhere", { begun: asId(resume.chainId), now: asId(chain.id) }));
  }
  if (resume && !sameAddress(resume.deployer, deployer)) {
    throw new GuildhallError("WrongAccount", say("begunByAnother", { deployer: asAccount(resume.deployer) }));
  }

  const chosen = (await loadDeployments()).map(({ settings }) => settings?.(options, deployer));
  const head = await getHighestBlock(wallet);
  const begun = resume ?? { version: RECORD_VERSION, chainId: chain.id, deployer, startBlock: head };
  const startBlock = Math.min(begun.startBlock, head);
  return Object.assign({ ...begun, startBlock }, ...chosen, { nonces: { ...resume?.nonces } });
}

function refuseDevelopmentAccounts(record: DeploymentRecord): void {
  for (const field of ["deployer", "bankOwner"] as const) {
    if (!isDevelopmentAccount(record[field])) continue;
    const message = say(`development.${field}`, { account: asAccount(record[field]) });
    throw new GuildhallError("InvalidAccount", message, { field });
  }
}
