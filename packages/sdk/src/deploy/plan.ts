import type { Address } from "viem";
import { estimateGas, getBalance, getChainId, getGasPrice } from "viem/actions";
import { type Config, isLocal } from "../chain/config.ts";
import { atNewest, getHighestBlock } from "../chain/lag.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError, inField } from "../errors/GuildhallError.ts";
import { refusal } from "../errors/sentences.ts";
import { CLAIM_DAYS } from "../features/bank/ownerPlans.ts";
import { getDataFee } from "../transactions/dataFee.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { parseAddress, sameAddress } from "../values/address.ts";
import { checkEvm } from "./check.ts";
import { isDevelopmentAccount } from "./developmentKeys.ts";
import { LABELS, NEEDS, transactionOf } from "./parts.ts";
import { type DeploymentPart, type DeploymentRecord, PARTS, RECORD_VERSION } from "./record.ts";
import { standingOf } from "./survey.ts";

export interface DeployOptions extends Pick<Config, "chain" | "rpcUrls"> {
  /** Who owns the first bank. The default is the deployer. */
  bankOwner?: Address | undefined;
  /** The first bank's claim period. The default is 30. */
  claimDays?: number | undefined;
  /** The last record of a deployment that was interrupted. */
  resume?: DeploymentRecord | undefined;
}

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

/** Checks a deployment's terms, and prices what it still has to send. It sends nothing. */
export async function estimateDeployment(wallet: Wallet, options: DeployOptions): Promise<DeploymentEstimate> {
  const { record, missing: parts } = await prepare(wallet, options);
  const price = await explained(getGasPrice(wallet));
  const missing = [];
  let fee = 0n;
  for (const part of parts) {
    // A call to a factory that is not there yet cannot be estimated. The factory contains the bank, so costs more.
    const priced = part === "firstBank" && parts.includes("bankFactory") ? "bankFactory" : part;
    const gas = await estimatePart(wallet, record, priced);
    missing.push({ part, label: LABELS[part], gas });
    fee += gas * price + (await getDataFee(wallet, { chainId: record.chainId, gas, ...transactionOf(record, part) }));
  }
  const balance = await explained(
    atNewest(wallet, (blockNumber) => getBalance(wallet, { address: record.deployer, blockNumber })),
  );
  return { missing, fee, balance, bankOwner: record.bankOwner, claimDays: record.claimDays };
}

/** A node that lacks the part before would price a call to it as a plain payment, which then runs out of gas. */
export function estimatePart(wallet: Wallet, record: DeploymentRecord, part: DeploymentPart): Promise<bigint> {
  const request = { account: record.deployer, ...transactionOf(record, part), prepare: false };
  return explained(atNewest(wallet, (blockNumber) => estimateGas(wallet, { ...request, blockNumber })));
}

/** The record to go on from, without the nonces that came to nothing, and the parts that are not on the chain. */
export async function prepare(wallet: Wallet, options: DeployOptions) {
  const served = await explained(getChainId(wallet));
  if (served !== options.chain.id) {
    throw new GuildhallError("WrongChain", `The wallet is on chain ${served}, and not on chain ${options.chain.id}.`);
  }
  const record = await startingRecord(wallet, options);
  if (!isLocal(options)) refuseDevelopmentAccounts(record);
  await checkEvm(wallet);

  const missing: DeploymentPart[] = [];
  const forget = (part: DeploymentPart) => delete record.nonces[part];
  for (const part of PARTS.filter((each) => each !== "testDollar" || isLocal(options))) {
    if (NEEDS[part]?.some((needed) => record.nonces[needed] === undefined)) forget(part);
    const standing = await explained(standingOf(wallet, record, part)).catch((error: GuildhallError) => {
      if (error.code !== "FirstBankTaken") throw error;
      forget("bankFactory");
      missing.push("bankFactory");
      return { state: "missing" } as const;
    });
    if (standing.state === "missing") forget(part);
    if (standing.state !== "done") missing.push(part);
    else if (part === "firstBank") record.firstBank = standing.address;
  }
  return { record, missing };
}

async function startingRecord(wallet: Wallet, options: DeployOptions): Promise<DeploymentRecord> {
  const { resume, chain } = options;
  const deployer = wallet.account.address;
  const bankOwner = inField("bankOwner", () => parseAddress(options.bankOwner ?? resume?.bankOwner ?? deployer));
  const claimDays = options.claimDays ?? resume?.claimDays ?? CLAIM_DAYS.usual;
  const inRange = Number.isInteger(claimDays) && claimDays >= CLAIM_DAYS.min && claimDays <= CLAIM_DAYS.max;
  if (claimDays !== 0 && !inRange) throw refusal("InvalidClaimPeriod", "claimDays");

  const head = await getHighestBlock(wallet);
  if (!resume) {
    return { version: RECORD_VERSION, chainId: chain.id, deployer, startBlock: head, bankOwner, claimDays, nonces: {} };
  }

  if (resume.chainId !== chain.id) {
    throw new GuildhallError("WrongChain", `This deployment began on chain ${resume.chainId}, not chain ${chain.id}.`);
  }
  if (!sameAddress(resume.deployer, deployer)) {
    throw new GuildhallError("WrongAccount", `${resume.deployer} began this deployment, so only it can finish it.`);
  }
  const sameTerms = sameAddress(resume.bankOwner, bankOwner) && resume.claimDays === claimDays;
  if (!sameTerms && resume.nonces.firstBank !== undefined) {
    throw new GuildhallError(
      "InvalidInput",
      `The first bank was already sent, with the owner ${resume.bankOwner} and a claim period of ${resume.claimDays} days. Those cannot change now.`,
    );
  }
  const startBlock = Math.min(resume.startBlock, head);
  return { ...resume, startBlock, bankOwner, claimDays, nonces: { ...resume.nonces } };
}

function refuseDevelopmentAccounts(record: DeploymentRecord): void {
  for (const field of ["deployer", "bankOwner"] as const) {
    if (!isDevelopmentAccount(record[field])) continue;
    throw new GuildhallError(
      "InvalidAccount",
      `${record[field]} is a development account whose key everyone knows. Only on a local chain may it ${field === "deployer" ? "deploy" : "own the bank"}.`,
      { field },
    );
  }
}
