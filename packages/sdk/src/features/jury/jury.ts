import { ballotsAbi, juryAbi, juryFactoryAbi } from "@guildhall/abi";
import { type Address, type ContractFunctionReturnType, parseEventLogs } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { getLogsAt, topicOf } from "../../chain/history.ts";
import { explained } from "../../errors/explainError.ts";
import { sameAddress } from "../../values/address.ts";
import { cleanLine } from "../../words/clean.ts";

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

export const sitsOn = (jury: Jury | undefined, account: Address | undefined): boolean =>
  jury?.members.some((member) => sameAddress(member, account)) ?? false;

/** @returns `undefined` for any address that this deployment did not form as a jury. */
export async function getJury(hall: Hall, address: Address): Promise<Jury | undefined> {
  const view = await explained(
    readContract(hall.client, { ...juryFactoryOf(hall), functionName: "getJury", args: [address] }),
  );
  return view.formedBlock === 0 ? undefined : decode(view);
}

/** A full panel costs about 45,000 gas to read. */
const JURIES_A_CALL = 200n;

/** Oldest first. */
export async function listJuries(hall: Hall): Promise<Jury[]> {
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

/** @returns `null` if the node has pruned the event that holds the name. */
export async function getJuryName(hall: Hall, jury: Jury): Promise<string | null> {
  const filter = { address: hall.config.contracts.juryFactory, topics: [null, topicOf(jury.address)] };
  const logs = await getLogsAt(hall, [filter], jury.formedBlock);
  const [formed] = parseEventLogs({ abi: juryFactoryAbi, eventName: "JuryFormed", logs });
  return formed ? cleanLine(formed.args.name) || "Unnamed jury" : null;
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
