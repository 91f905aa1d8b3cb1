import { juryFactoryAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, parseEventLogs, type TransactionReceipt } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { compareAddresses, parseAddress, sameAddress } from "../../values/address.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { parseLine } from "../../values/text.ts";
import { asAccount, asList, asText } from "../../words/message.ts";
import { factoriesOf, getEdition, newestFactory } from "./factories.ts";
import { say } from "./newJury.words.ts";

/** How many members a jury can have. */
export const JURY_SIZE = { min: 3, max: 15 } as const;

/** What a new jury is made from. */
export interface NewJury {
  name: string;
  members: Address[];
  /**
   * The fewest votes that make a verdict, whether or not they agree: the median decides. The default is a bare majority,
   * and with more, one absent member can hang a case. Before an upgrade it is how many must vote the same way.
   */
  threshold?: number | undefined;
}

/** The thresholds that a panel of this size may have, smallest first. */
export function juryThresholds(size: number): number[] {
  const majority = Math.floor(size / 2) + 1;
  return Array.from({ length: size - majority + 1 }, (_, extra) => majority + extra);
}

/** What `planNewJury` takes. */
export interface NewJuryInput extends NewJury {
  account: Address;
}

/**
 * Forms a jury. Anyone can, whether or not they sit on it.
 *
 * @example
 * const plan = await planNewJury(hall, { account, name: "Members' panel", members: [ann, bo, cy] });
 * const address = newJuryAddress(hall, await execute(hall, wallet, plan));
 */
export async function planNewJury(hall: Hall, jury: NewJuryInput): Promise<WordedPlan> {
  checkArguments(hall, jury, {
    account: anAddress,
    name: v.string(),
    members: v.array(v.string()),
    threshold: v.nullish(v.number()),
  });
  const name = inField("name", () => parseLine(jury.name));
  const members = jury.members.map((member, position) => inField(`members.${position}`, () => parseAddress(member)));
  if (members.length < JURY_SIZE.min || members.length > JURY_SIZE.max) throw refusal("InvalidJurySize", "members");

  const repeat = members.findIndex((member, position) => members.indexOf(member) < position);
  if (repeat !== -1) {
    const field = `members.${repeat}`;
    throw new GuildhallError("InvalidJuror", say("repeated"), { field });
  }
  const allowed = juryThresholds(members.length);
  const threshold = jury.threshold ?? allowed[0] ?? 0;
  if (!allowed.includes(threshold)) throw refusal("InvalidThreshold", "threshold");

  const warnings = await Promise.all(members.map((member, at) => checkPayee(hall, member, `members.${at}`)));
  const args = [name, [...members].sort(compareAddresses), threshold] as const;
  const data = encodeFunctionData({ abi: juryFactoryAbi, functionName: "newJury", args });
  const factory = newestFactory(hall.config);
  const call = { to: factory.address, data };
  const byMedian = (await getEdition(hall, factory)) === 2;
  const mayHang =
    byMedian && threshold !== allowed[0] ? [say("mayHang", { absent: members.length - threshold + 1 })] : [];

  const people = members.map((member) => asAccount(member));
  const seats = people.map((value, index) => ({ label: say("member", { position: index + 1 }), value }));
  const next = [say(byMedian ? "median" : "verdict", { votes: threshold }), say("use")];
  return makePlan(jury.account, call, {
    title: say("title"),
    sentences: [say("members", { count: members.length, members: asList(people) }), ...next],
    warnings: [say("fixed"), ...mayHang, ...warnings.flat()],
    receipt: { rows: [{ label: say("name"), value: asText(name) }, ...seats], next },
    done: say("done"),
  });
}

/** The address of the jury that a `planNewJury` transaction formed. */
export function newJuryAddress(hall: Hall, receipt: TransactionReceipt): Address {
  const factories = factoriesOf(hall.config);
  const logs = receipt.logs.filter((log) => factories.some(({ address }) => sameAddress(log.address, address)));
  const formed = parseEventLogs({ abi: juryFactoryAbi, eventName: "JuryFormed", logs }).at(-1);
  if (!formed) throw new GuildhallError("InvalidInput", say("notFormed"));
  return formed.args.jury;
}
