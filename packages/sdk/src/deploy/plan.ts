import type { Address } from "viem";
import { estimateGas, getBalance, getChainId, getGasPrice } from "viem/actions";
import { isLocal } from "../chain/config.ts";
import { atNewest, getHighestBlock } from "../chain/lag.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { getDataFee } from "../transactions/dataFee.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { sameAddress } from "../values/address.ts";
import { inEnglish } from "../words/english.ts";
import { asAccount, asText } from "../words/message.ts";
import { checkEvm } from "./check.ts";
import { isDevelopmentAccount } from "./developmentKeys.ts";
import type { DeployOptions } from "./options.ts";
import { loadDeployments, loadParts, type Part, transactionOf } from "./parts.ts";
import { type DeploymentPart, type DeploymentRecord, RECORD_VERSION } from "./record.ts";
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
  const price = await explained(getGasPrice(wallet));
  const missing = [];
  let fee = 0n;
  for (const part of parts) {
    // A call to a factory that is not there yet cannot be estimated. The factory contains what it makes, so costs more.
    const absent = "call" in part ? parts.find(({ key }) => part.needs?.some((needed) => needed === key)) : undefined;
    const gas = await estimatePart(wallet, record, absent ?? part);
    missing.push({ part: part.key, label: inEnglish(part.label), gas });
    fee += gas * price + (await getDataFee(wallet, { chainId: record.chainId, gas, ...transactionOf(record, part) }));
  }
  const balance = await explained(
    atNewest(wallet, (blockNumber) => getBalance(wallet, { address: record.deployer, blockNumber })),
  );
  return { missing, fee, balance, bankOwner: record.bankOwner, claimDays: record.claimDays };
}

/** A node that lacks the part before would price a call to it as a plain payment, which then runs out of gas. */
export function estimatePart(wallet: Wallet, record: DeploymentRecord, part: Part): Promise<bigint> {
  const request = { account: record.deployer, ...transactionOf(record, part), prepare: false };
  return explained(atNewest(wallet, (blockNumber) => estimateGas(wallet, { ...request, blockNumber })));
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
  const missing = new Set<DeploymentPart>();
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
      return { state: "missing" } as const;
    });
    if (found.state === "done") part.note?.(record, found.address);
    else if (found.state === "missing") sendAnew(key);
    else missing.add(key);
  }
  return { record, missing: parts.filter(({ key }) => missing.has(key)) };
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
