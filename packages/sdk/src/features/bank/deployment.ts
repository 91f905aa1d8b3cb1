import { bankFactoryAbi } from "@guildhall/abi";
import { bankFactoryCode } from "@guildhall/abi/bytecode";
import { encodeAbiParameters, encodeFunctionData, parseAbiParameters, zeroAddress } from "viem";
import { readContract } from "viem/actions";
import { addressOf, type CallPart, creating, type FeatureDeployment } from "../../deploy/parts.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { asAccount } from "../../words/message.ts";
import { CLAIM_DAYS, isClaimPeriod } from "./claimPeriod.ts";
import { say } from "./deployment.words.ts";

/** It is stored on the chain, as its owner's own words would be. */
const FIRST_BANK_NAME = "Members' bank";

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

    const asAsked = sameAddress(first.owner, record.bankOwner) && first.claimDays === record.claimDays;
    if (asAsked || sameAddress(first.bank, record.firstBank)) return first.bank;
    throw new GuildhallError("FirstBankTaken", say("taken"));
  },
  spoiledBy: "FirstBankTaken",

  note(record, address) {
    record.firstBank = address;
  },

  made({ firstBank: address, bankOwner, claimDays }) {
    const constructorArguments = encodeAbiParameters(parseAbiParameters("address, uint16"), [bankOwner, claimDays]);
    return address && { name: "Bank", address, constructorArguments };
  },
};

export const deployment: FeatureDeployment = {
  parts: [creating("bankFactory", bankFactoryCode), firstBank],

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
