import { type Address, bytesToHex, concat, type Hex, hexToBytes, keccak256, numberToHex } from "viem";

/** The voters in one page of a roll, and so in one transaction. */
export const ROLL_PAGE_SIZE = 2_048;
export const MOST_VOTERS = 100_000;
const WORD = 32;

/** What a contract records of a roll. */
export interface RollTotals {
  size: number;
  /** How many of `size` are on the chain so far. */
  published: number;
  weightDecimals: number;
  totalWeight: bigint;
}

/** One entry of a roll. */
export interface Voter {
  address: Address;
  /** In the roll's base units. */
  weight: bigint;
}

/** An entry is 32 bytes: the address, then the weight. */
export const encodeEntries = (voters: readonly Voter[]): Hex =>
  `0x${voters.map(({ address, weight }) => address.slice(2).toLowerCase() + weight.toString(16).padStart(24, "0")).join("")}`;

/** A sorted roll as the entries of each page. */
export const pagesOf = (voters: readonly Voter[]): Hex[] =>
  Array.from({ length: Math.ceil(voters.length / ROLL_PAGE_SIZE) }, (_, page) =>
    encodeEntries(voters.slice(page * ROLL_PAGE_SIZE, (page + 1) * ROLL_PAGE_SIZE)),
  );

/** Addresses are left in lower case: a checksum would cost a hash for each. */
export const decodeEntries = (entries: Hex): Voter[] =>
  (entries.slice(2).match(/.{64}/g) ?? []).map((entry) => ({
    address: `0x${entry.slice(0, 40)}`,
    weight: BigInt(`0x${entry.slice(40)}`),
  }));

/** A page's Merkle tree as the contract builds it: each level's hashes end to end, leaves first. */
export type PageTree = Uint8Array[];

const nodeAt = (level: Uint8Array, position: number) => level.subarray(position * WORD, (position + 1) * WORD);

function isAbove(a: Uint8Array, b: Uint8Array): boolean {
  const differs = a.findIndex((byte, position) => byte !== b[position]);
  return (a[differs] ?? 0) > (b[differs] ?? 0);
}

export function buildTree(page: number, entries: Hex): PageTree {
  const pair = new Uint8Array(2 * WORD);
  const leaves = hexToBytes(entries);
  for (let position = 0; position < leaves.length / WORD; position += 1) {
    pair.set(nodeAt(leaves, position));
    new DataView(pair.buffer).setUint32(2 * WORD - 4, page * ROLL_PAGE_SIZE + position);
    leaves.set(keccak256(pair, "bytes"), position * WORD);
  }

  const tree: PageTree = [leaves];
  for (let level: Uint8Array = leaves; level.length > WORD; ) {
    const parents = new Uint8Array(Math.ceil(level.length / WORD / 2) * WORD);
    for (let position = 0; position < parents.length / WORD; position += 1) {
      const left = nodeAt(level, 2 * position);
      const right = nodeAt(level, 2 * position + 1);
      const swapped = right.length > 0 && isAbove(left, right);
      pair.set(swapped ? right : left);
      pair.set(swapped ? left : right, WORD);
      parents.set(right.length > 0 ? keccak256(pair, "bytes") : left, position * WORD);
    }
    tree.push(parents);
    level = parents;
  }
  return tree;
}

/** The nodes from a voter's leaf up to where their proof leads. */
export function pathOf(voter: Voter, index: number, proof: readonly Hex[]): Hex[] {
  const path = [keccak256(concat([encodeEntries([voter]), numberToHex(index, { size: WORD })]))];
  for (const sibling of proof) path.push(keccak256(concat([path.at(-1) ?? "0x", sibling.toLowerCase() as Hex].sort())));
  return path;
}

export const rootOf = (tree: PageTree): Hex => bytesToHex(tree.at(-1) ?? new Uint8Array());

/** @param position The voter's place on this page. */
export const proofOf = (tree: PageTree, position: number): Hex[] =>
  tree
    .map((level, depth) => nodeAt(level, (position >> depth) ^ 1))
    .filter((sibling) => sibling.length > 0)
    .map((sibling) => bytesToHex(sibling));
