import { juryFactoryAbi } from "@guildhall/abi";
import { type Address, encodeFunctionData, parseEventLogs, type TransactionReceipt } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { type Plan, singleStep } from "../../transactions/plan.ts";
import { compareAddresses, parseAddress, sameAddress } from "../../values/address.ts";
import { parseLine } from "../../values/text.ts";
import { inEnglish } from "../../words/english.ts";

export const JURY_SIZE = { min: 3, max: 15 } as const;

export interface NewJury {
  name: string;
  members: Address[];
  /** The votes that make a verdict. The default is the smallest majority. */
  threshold?: number | undefined;
}

/** The thresholds that a panel of this size may have, smallest first. */
export function juryThresholds(size: number): number[] {
  const majority = Math.floor(size / 2) + 1;
  return Array.from({ length: size - majority + 1 }, (_, extra) => majority + extra);
}

export async function planNewJury(hall: Hall, account: Address, jury: NewJury): Promise<Plan> {
  const name = inField("name", () => parseLine(jury.name));
  const members = jury.members.map((member, position) => inField(`members.${position}`, () => parseAddress(member)));
  if (members.length < JURY_SIZE.min || members.length > JURY_SIZE.max) throw refusal("InvalidJurySize", "members");

  const repeat = members.findIndex((member, position) => members.indexOf(member) < position);
  if (repeat !== -1) {
    const field = `members.${repeat}`;
    throw new GuildhallError("InvalidJuror", "This address is on the panel already. Name each member once.", { field });
  }
  const allowed = juryThresholds(members.length);
  const threshold = jury.threshold ?? allowed[0] ?? 0;
  if (!allowed.includes(threshold)) throw refusal("InvalidThreshold", "threshold");

  const warnings = await Promise.all(
    members.map((member, at) => checkPayee(hall, member, `members.${at}`).then((warnings) => warnings.map(inEnglish))),
  );
  const args = [name, [...members].sort(compareAddresses), threshold] as const;
  const data = encodeFunctionData({ abi: juryFactoryAbi, functionName: "newJury", args });
  return singleStep(
    account,
    { to: hall.config.contracts.juryFactory, data },
    {
      title: "Form the jury",
      sentences: [
        `Its ${members.length} members are ${new Intl.ListFormat("en").format(members)}.`,
        `A verdict needs ${threshold} of them to vote the same way. They share any fee equally.`,
        "Anyone can then name this jury as the arbitrator of an agreement.",
      ],
      warnings: ["The members and the votes needed can never be changed.", ...warnings.flat()],
      done: "The jury is formed",
    },
  );
}

/** The address of the jury that a `planNewJury` transaction formed. */
export function newJuryAddress(hall: Hall, receipt: TransactionReceipt): Address {
  const logs = receipt.logs.filter((log) => sameAddress(log.address, hall.config.contracts.juryFactory));
  const formed = parseEventLogs({ abi: juryFactoryAbi, eventName: "JuryFormed", logs }).at(-1);
  if (!formed) throw new GuildhallError("InvalidInput", "This transaction did not form a jury.");
  return formed.args.jury;
}
