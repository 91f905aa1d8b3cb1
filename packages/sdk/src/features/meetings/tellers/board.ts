// Reads the tellers' messages, from the chain or from saved minutes.
import { tellersAbi } from "@guildhall/abi";
import { concat, encodeEventTopics, type Hex, keccak256, parseEventLogs, zeroHash } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { getLogsAt, topicOf } from "../../../chain/history.ts";
import { inParallel } from "../../../chain/paging.ts";
import { readContract } from "../../../chain/read.ts";
import { explained } from "../../../errors/explainError.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { Secrecy } from "../agenda/agenda.ts";
import { say as sayOfReads } from "../reads.words.ts";
import { say } from "./words.ts";

/** A teller's message, as the contract's state knows it. */
export interface Posting {
  topic: Hex;
  /** The teller's place in the agenda's list, from 0. */
  seat: number;
  digest: Hex;
  /** Of each page. */
  blocks: readonly number[];
}

export interface ReadPosting extends Posting {
  data: Hex;
}

export interface Board {
  /** The messages on these topics, in the order in which they came to stand, and by seat within a block. */
  list(topics: readonly Hex[]): Promise<Posting[]>;
  read(posting: Posting): Promise<ReadPosting>;
}

export function tellersOf({ config }: Hall) {
  const address = config.contracts.tellers;
  if (!address) throw new GuildhallError("NotDeployed", say("notDeployed"));
  return { address, abi: tellersAbi } as const;
}

const inOrder = <Item extends Posting>(postings: Item[]) =>
  postings.sort((a, b) => Math.max(...a.blocks) - Math.max(...b.blocks) || a.seat - b.seat);

export function chainBoard(hall: Hall, { tellers }: Pick<Secrecy, "tellers">): Board {
  const contract = tellersOf(hall);
  const [event] = encodeEventTopics({ abi: tellersAbi, eventName: "PagePosted" });
  return {
    async list(topics) {
      const args = [topics, tellers] as const;
      const found = await explained(readContract(hall.client, { ...contract, functionName: "getMessages", args }));
      const all = topics.flatMap((topic, place) =>
        (found[place] ?? []).map((view, seat) => ({ topic, seat, ...view })),
      );
      return inOrder(all.filter(({ digest }) => digest !== zeroHash));
    },

    async read(posting) {
      const { topic, seat, digest, blocks } = posting;
      const filter = { address: contract.address, topics: [event, topic, topicOf(tellers[seat] ?? 0n), digest] };
      const logs = await inParallel([...new Set(blocks)], (block) => getLogsAt(hall, [filter], block));
      const events = parseEventLogs({ abi: tellersAbi, eventName: "PagePosted", logs: logs.flat() });
      const pages = blocks.flatMap((_, number) => events.find(({ args }) => args.number === number)?.args.data ?? []);
      // A node must not be able to pass a good teller off as one who sent rubbish.
      if (pages.length < blocks.length) throw new GuildhallError("HistoryMissing", sayOfReads("pruned"));
      if (keccak256(concat(pages.map((page) => keccak256(page)))) !== digest) {
        throw new GuildhallError("HistoryMissing", sayOfReads("differs"));
      }
      return { ...posting, data: concat(pages) };
    },
  };
}

export const savedBoard = (saved: readonly ReadPosting[]): Board => ({
  list: async (topics) => inOrder(saved.filter(({ topic }) => topics.includes(topic))),
  read: async (posting) => posting as ReadPosting,
});
