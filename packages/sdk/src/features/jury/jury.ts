import { ballotsAbi, juryAbi, juryFactoryAbi } from "@guildhall/abi";
import { type Address, type ContractFunctionReturnType, parseEventLogs } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { getLogsAt, topicOf } from "../../chain/history.ts";
import { explained } from "../../errors/explainError.ts";
import { sameAddress } from "../../values/address.ts";
import { addressOf, anAddress, aRecordOrAddress, checkArguments, checkHall } from "../../values/arguments.ts";
import { cleanLine } from "../../words/clean.ts";
import { inEnglish } from "../../words/english.ts";
import { say } from "./jury.words.ts";

/** A panel that arbitrates by ballot. Nothing about it ever changes. */
export interface Jury {
  address: Address;
  members: Address[];
  /** The votes that make a verdict. */
  threshold: number;
  formedBlock: number;
}

const juryFactoryOf = (hall: Hall) => ({ address: hall.config.contracts.juryFactory, abi: juryFactoryAbi }) as const;

const decode = (view: ContractFunctionReturnType<typeof juryFactoryAbi, "view", "getJury">): Jury => ({
  address: view.jury,
  members: [...view.members],
  threshold: view.threshold,
  formedBlock: view.formedBlock,
});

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
  const { address } = input;
  const view = await explained(
    readContract(hall.client, { ...juryFactoryOf(hall), functionName: "getJury", args: [address] }),
  );
  return view.formedBlock === 0 ? undefined : decode(view);
}

/** A full panel costs about 45,000 gas to read. */
const JURIES_A_CALL = 200n;

/**
 * Every jury, oldest first.
 *
 * @example
 * const mine = (await listJuries(hall)).filter((jury) => sitsOn(jury, account));
 */
export async function listJuries(hall: Hall): Promise<Jury[]> {
  checkHall(hall);
  const juries: Jury[] = [];
  for (;;) {
    const args = [BigInt(juries.length), JURIES_A_CALL] as const;
    const page = await explained(
      readContract(hall.client, { ...juryFactoryOf(hall), functionName: "getJuries", args }),
    );
    juries.push(...page.map(decode));
    if (page.length < JURIES_A_CALL) return juries;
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
  const given = query.jury;
  const isRead = typeof given === "object" && "formedBlock" in given;
  const jury = isRead ? given : await getJury(hall, { address: addressOf(given) });
  if (!jury) return null;
  const filter = { address: hall.config.contracts.juryFactory, topics: [null, topicOf(jury.address)] };
  const logs = await getLogsAt(hall, [filter], jury.formedBlock);
  const [formed] = parseEventLogs({ abi: juryFactoryAbi, eventName: "JuryFormed", logs });
  return formed ? cleanLine(formed.args.name) || inEnglish(say("unnamed")) : null;
}

/** The ballot in which a jury decides an agreement, once the case is open. */
export async function getCaseBallotId(hall: Hall, jury: Jury, agreementId: bigint): Promise<bigint | undefined> {
  const call = { address: jury.address, abi: juryAbi, functionName: "ballotOf", args: [agreementId] } as const;
  return (await explained(readContract(hall.client, call))) || undefined;
}

/** How a case's ballot stands. An abstention is a vote spent on no outcome. */
export async function getCaseVotes(hall: Hall, ballotId: bigint): Promise<{ leading: number; outstanding: number }> {
  const ballots = { address: hall.config.contracts.ballots, abi: ballotsAbi } as const;
  const { tallies, roll, voteCount } = await explained(
    readContract(hall.client, { ...ballots, functionName: "getBallot", args: [ballotId] }),
  );
  return { leading: Math.max(...tallies.slice(1).map(Number)), outstanding: roll.size - voteCount };
}
