// The format of queue.jsonl: a heading, then one record a line. Changing it means a new version.
import { type Config, refuseNewerVersion, sameAddress, type VoteJson, voteFromJson } from "@guildhall/sdk";
import type { Address, Hash, Hex } from "viem";
import { readJournal } from "./journal.ts";

const VERSION = 1;

export interface Accepted {
  type: "accepted";
  /** What later records call this vote. */
  number: number;
  /** Tells the ballot from one with the same id on a local chain that was reset. */
  seal: Hex;
  closesAt: number;
  /** Whether a contract has to check the signature. */
  byWallet: boolean;
  vote: VoteJson;
}

/** A transaction, recorded before it is broadcast. Fees are in wei. A chain without EIP-1559 has no tip. */
export interface Sent {
  type: "sent";
  from: Address;
  nonce: number;
  hash: Hash;
  maxFee: string;
  tip?: string | undefined;
  votes: number[];
}

/** What became of votes: "counted", or an error code. `nonce` is that of the mined transaction that decided it. */
export interface Settled {
  type: "settled";
  from: Address;
  nonce?: number | undefined;
  outcomes: [vote: number, outcome: string][];
}

/** The chain dropped the block with this transaction, so its votes wait again. */
interface Undone {
  type: "undone";
  from: Address;
  nonce: number;
}

export type QueueRecord = Accepted | Sent | Settled | Undone;

export const headingFor = ({ chain, contracts }: Config) => ({
  guildhallRelay: VERSION,
  chainId: chain.id,
  contract: contracts.ballots,
});

function isWhole(record: QueueRecord): boolean {
  switch (record.type) {
    case "accepted":
      voteFromJson(record.vote);
      return [record.number, record.closesAt].every(Number.isInteger);
    case "sent":
      return /^\d+$/.test(record.maxFee) && [record.nonce, ...record.votes].every(Number.isInteger);
    case "settled":
      return record.outcomes.every(([vote]) => Number.isInteger(vote));
    default:
      return record.type === "undone" && Number.isInteger(record.nonce);
  }
}

/** The records of a queue's file, or none if there is no such file yet. */
export async function readRecords(path: string, config: Config): Promise<QueueRecord[]> {
  const records: QueueRecord[] = [];
  let number = 0;
  const damaged = (cause?: unknown) =>
    new Error(`Line ${number} of ${path} is damaged. Restore the file, or remove that line and start again.`, {
      cause,
    });
  const parse = <Value>(line: string, isRight: (value: Value) => boolean): Value => {
    try {
      const value: Value = JSON.parse(line);
      if (isRight(value)) return value;
    } catch (cause) {
      throw damaged(cause);
    }
    throw damaged();
  };

  for await (const line of readJournal(path)) {
    if (++number > 1) {
      records.push(parse(line, isWhole));
      continue;
    }
    const heading = parse<ReturnType<typeof headingFor>>(line, ({ guildhallRelay }) => guildhallRelay >= 1);
    refuseNewerVersion(path, heading.guildhallRelay, VERSION);
    if (heading.chainId !== config.chain.id || !sameAddress(heading.contract, config.contracts.ballots)) {
      throw new Error(
        `${path} holds votes for ${heading.contract} on chain ${heading.chainId}. Give this deployment a folder of its own.`,
      );
    }
  }
  return records;
}
