import { juryFactoryAbi } from "@guildhall/abi";
import { type Address, type ContractFunctionReturnType, parseEventLogs } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { getLogsAt, topicOf } from "../../chain/history.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { sameAddress } from "../../values/address.ts";
import { addressOf, anAddress, aRecordOrAddress, checkArguments, checkHall } from "../../values/arguments.ts";
import { cleanLine } from "../../words/clean.ts";
import { inEnglish } from "../../words/english.ts";
import { type Factory, factoriesOf, getEdition } from "./factories.ts";
import { say } from "./jury.words.ts";

/** A panel that arbitrates by ballot. Its members and threshold never change. */
export interface Jury {
  address: Address;
  members: Address[];
  /** The fewest votes that make a verdict. In the first edition they must all be for the same outcome. */
  threshold: number;
  formedBlock: number;
  /** Only a jury that a program made by hand lacks this and `escrow`. See `decidesByMedian`. */
  edition?: 1 | 2;
  /** The one escrow contract in which it can rule. */
  escrow?: Address;
}

type JuryView = ContractFunctionReturnType<typeof juryFactoryAbi, "view", "getJury">;

async function decode(hall: Hall, factory: Factory, views: readonly JuryView[]): Promise<Jury[]> {
  const formed = views.filter(({ formedBlock }) => formedBlock !== 0);
  if (formed.length === 0) return [];
  const edition = await getEdition(hall, factory);
  return formed.map(({ jury: address, members, threshold, formedBlock }) => ({
    address,
    members: [...members],
    threshold,
    formedBlock,
    edition,
    escrow: factory.escrow,
  }));
}

/** Whether a jury's members each name a share, and the median decides. Otherwise enough of them must agree. */
export const decidesByMedian = (jury: Jury | undefined): boolean => jury?.edition === 2;

/** Whether an account is one of a jury's members. */
export const sitsOn = (jury: Jury | undefined, account: Address | undefined): boolean =>
  jury?.members.some((member) => sameAddress(member, account)) ?? false;

/** What `getJury` takes. */
export interface JuryAddress {
  address: Address;
}

/**
 * Reads a jury. It gives `undefined` for any address that this deployment did not form as one.
 *
 * @example
 * const jury = await getJury(hall, { address: agreement.arbitrator });
 */
export async function getJury(hall: Hall, input: JuryAddress): Promise<Jury | undefined> {
  checkArguments(hall, input, { address: anAddress });
  const question = { abi: juryFactoryAbi, functionName: "getJury", args: [input.address] } as const;
  const asking = factoriesOf(hall.config).map(async (factory) =>
    decode(hall, factory, [await explained(readContract(hall.client, { address: factory.address, ...question }))]),
  );
  return (await Promise.all(asking)).flat()[0];
}

/** A jury as it was given, or read now if only its address was. */
export const juryFrom = async (hall: Hall, given: Jury | Address): Promise<Jury | undefined> =>
  typeof given === "object" && "formedBlock" in given ? given : getJury(hall, { address: addressOf(given) });

/** A full panel costs about 45,000 gas to read. */
const JURIES_A_CALL = 200n;

/**
 * Every jury of either edition, oldest first.
 *
 * @example
 * const mine = (await listJuries(hall)).filter((jury) => sitsOn(jury, account));
 */
export async function listJuries(hall: Hall): Promise<Jury[]> {
  checkHall(hall);
  return (await Promise.all(factoriesOf(hall.config).map((factory) => formedBy(hall, factory)))).flat();
}

async function formedBy(hall: Hall, factory: Factory): Promise<Jury[]> {
  const views: JuryView[] = [];
  for (;;) {
    const args = [BigInt(views.length), JURIES_A_CALL] as const;
    const page = await explained(
      readContract(hall.client, { address: factory.address, abi: juryFactoryAbi, functionName: "getJuries", args }),
    );
    views.push(...page);
    if (page.length < JURIES_A_CALL) return decode(hall, factory, views);
  }
}

/** What `getJuryName` takes. */
export interface JuryNameQuery {
  jury: Jury | Address;
}

/**
 * A jury's name, or `null` if the node has pruned the event that holds it, or the address is no jury's.
 *
 * @example
 * const name = await getJuryName(hall, { jury: agreement.arbitrator });
 */
export async function getJuryName(hall: Hall, query: JuryNameQuery): Promise<string | null> {
  checkArguments(hall, query, { jury: aRecordOrAddress });
  const jury = await juryFrom(hall, query.jury);
  if (!jury) return null;
  const filters = factoriesOf(hall.config)
    .filter(({ escrow }) => escrow === (jury.escrow ?? escrow))
    .map(({ address }) => ({ address, topics: [null, topicOf(jury.address)] }));
  const logs = await getLogsAt(hall, filters, jury.formedBlock);
  const [formed] = parseEventLogs({ abi: juryFactoryAbi, eventName: "JuryFormed", logs });
  return formed ? cleanLine(formed.args.name) || inEnglish(say("unnamed")) : null;
}
