import { bankFactoryAbi } from "@guildhall/abi";
import { bankFactoryCode } from "@guildhall/abi/bytecode";
import {
  type Address,
  concat,
  encodeAbiParameters,
  encodeFunctionData,
  getContractAddress,
  type Hex,
  keccak256,
  parseAbiParameters,
  zeroAddress,
} from "viem";
import { readContract } from "../../chain/read.ts";
import { addressOf, type CallPart, creating, encodeWords, type FeatureDeployment } from "../../deploy/parts.ts";
import type { DeploymentRecord } from "../../deploy/record.ts";
import { unlessRefused } from "../../errors/explainError.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { asAccount } from "../../words/message.ts";
import { CLAIM_DAYS, isClaimPeriod } from "./claimPeriod.ts";
import { say } from "./deployment.words.ts";

/** It is stored on the chain, as its owner's own words would be. */
const FIRST_BANK_NAME = "Members' bank";

const settingsOf = ({ bankOwner, claimDays }: DeploymentRecord) => encodeWords([bankOwner, BigInt(claimDays)]);

/** It follows from who opens the bank, its name and its settings, so no stranger's bank can have it. */
function firstBankAddress(record: DeploymentRecord, creationCode: Hex): Address {
  const salt = keccak256(
    encodeAbiParameters(parseAbiParameters("address, string"), [record.deployer, FIRST_BANK_NAME]),
  );
  const bytecode = concat([creationCode, settingsOf(record)]);
  return getContractAddress({ opcode: "CREATE2", from: addressOf(record, "bankFactory"), salt, bytecode });
}

const firstBank: CallPart = {
  key: "firstBank",
  label: say("firstBank"),
  needs: ["bankFactory"],

  call(record) {
    const args = [FIRST_BANK_NAME, record.bankOwner, record.claimDays] as const;
    const data = encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args });
    return { to: addressOf(record, "bankFactory"), data };
  },

  // Anyone can open a bank, and the app presents a factory's first as the deployment's own.
  async find(client, record, blockNumber) {
    const factory = { address: addressOf(record, "bankFactory"), abi: bankFactoryAbi, blockNumber };
    const [first] = await readContract(client, { ...factory, functionName: "getBanks", args: [0n, 1n, zeroAddress] });
    if (!first) return undefined;

    if (sameAddress(first.bank, record.firstBank)) return first.bank;
    const code = await unlessRefused(readContract(client, { ...factory, functionName: "bankCreationCode" }));
    if (code && sameAddress(first.bank, firstBankAddress(record, code))) return first.bank;
    throw new GuildhallError("FirstBankTaken", say("taken"));
  },
  spoiledBy: "FirstBankTaken",

  note(record, address) {
    record.firstBank = address;
  },

  made: (record) =>
    record.firstBank && { name: "Bank", address: record.firstBank, constructorArguments: settingsOf(record) },
};

const FIRST_EDITION = {
  hash: "0xa897ec9b4113b785f04d1088405d8820754f07a70886987c2910793b515aac99",
  immutables: { ON_ARBITRUM: [669] },
} as const;

export const deployment: FeatureDeployment = {
  parts: [{ ...creating("bankFactory", bankFactoryCode), earlier: [{ code: FIRST_EDITION }] }, firstBank],

  settings({ resume, ...options }, deployer) {
    const bankOwner = inField("bankOwner", () => parseAddress(options.bankOwner ?? resume?.bankOwner ?? deployer));
    const claimDays = options.claimDays ?? resume?.claimDays ?? CLAIM_DAYS.usual;
    if (!isClaimPeriod(claimDays)) throw refusal("InvalidClaimPeriod", "claimDays");

    const isSent = resume?.nonces.firstBank !== undefined;
    if (isSent && !(sameAddress(resume.bankOwner, bankOwner) && resume.claimDays === claimDays)) {
      const sent = { owner: asAccount(resume.bankOwner), days: resume.claimDays };
      throw new GuildhallError("InvalidInput", say("alreadySent", sent));
    }
    return { bankOwner, claimDays };
  },
};
