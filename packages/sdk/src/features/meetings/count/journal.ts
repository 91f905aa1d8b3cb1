// A meeting's journal: every paper, proxy, added voter and extension, in the order in which the contract took them.
import { type Address, concat, getAddress, type Hex, keccak256, slice } from "viem";
import { WAYS, type Way } from "../meeting.ts";

/** The paper that stands for a member. */
export interface CastPaper {
  /** In lower case. */
  member: Address;
  weight: bigint;
  way: Way;
  /** As `readAnswers` takes them. */
  answers: Hex;
}

/** Something done beside a member's own voting. The minutes list each. */
export type Act =
  | { kind: "voterAdded"; member: Address; weight: bigint }
  | { kind: "closingExtended"; closesAt: number }
  | { kind: "paperEntered"; member: Address }
  | { kind: "proxyNamed" | "proxyVoted" | "proxyDeclined"; member: Address; holder: Address }
  | { kind: "proxyRevoked"; member: Address };

/** Where a journal leaves a meeting. */
export interface Journal {
  /** By the member's address, in lower case. */
  papers: Map<Address, CastPaper>;
  acts: Act[];
  /** How many papers gave way to a later one, or went with their proxy. */
  replaced: number;
}

/** After the three ways of casting a paper. */
const KINDS = { proxyNamed: 4, voterAdded: 5, closingExtended: 6, proxyDeclined: 7 };
/** In hexadecimal digits: the kind, the member, a value, and the length of the answers. */
const ENDS = { kind: 2, member: 42, value: 82, length: 86 };

/** @param chunks The `entries` of each event. */
export const hashJournal = (seal: Hex, chunks: readonly Hex[]): Hex =>
  chunks.reduce((hash, chunk) => slice(keccak256(concat([hash, chunk])), 0, 24), slice(seal, 0, 24));

function* entriesOf(chunks: readonly Hex[]) {
  for (const chunk of chunks) {
    for (let start = 2; start + ENDS.length <= chunk.length; ) {
      const part = (from: number, to: number): Hex => `0x${chunk.slice(start + from, start + to)}`;
      const end = ENDS.length + 2 * Number(part(ENDS.value, ENDS.length));
      const kind = Number(part(0, ENDS.kind));
      const member = part(ENDS.kind, ENDS.member);
      const value = part(ENDS.member, ENDS.value);
      yield { kind, member, value, answers: part(ENDS.length, end) };
      start += end;
    }
  }
}

/** The contract journals only what it accepted, so each member's latest paper is the one that stands. */
export function replayJournal(chunks: readonly Hex[]): Journal {
  const journal: Journal = { papers: new Map(), acts: [], replaced: 0 };
  const { papers, acts } = journal;
  const holders = new Map<Address, Address>();
  for (const { kind, member, value, answers } of entriesOf(chunks)) {
    const way = WAYS[kind];
    const act = () => ({ member: getAddress(member) });
    if (way) {
      if (papers.has(member)) journal.replaced += 1;
      papers.set(member, { member, weight: BigInt(value), way, answers });
      const holder = holders.get(member);
      if (way === "Entered") acts.push({ kind: "paperEntered", ...act() });
      if (way === "ByProxy" && holder) acts.push({ kind: "proxyVoted", ...act(), holder });
    } else if (kind === KINDS.proxyNamed || kind === KINDS.proxyDeclined) {
      if (papers.get(member)?.way === "ByProxy" && papers.delete(member)) journal.replaced += 1;
      const holder = getAddress(value);
      holders.set(member, holder);
      if (BigInt(value) === 0n) acts.push({ kind: "proxyRevoked", ...act() });
      else acts.push({ kind: kind === KINDS.proxyNamed ? "proxyNamed" : "proxyDeclined", ...act(), holder });
    } else if (kind === KINDS.voterAdded) {
      acts.push({ kind: "voterAdded", ...act(), weight: BigInt(value) });
    } else if (kind === KINDS.closingExtended) {
      acts.push({ kind: "closingExtended", closesAt: Number(BigInt.asUintN(32, BigInt(value))) });
    }
  }
  return journal;
}
