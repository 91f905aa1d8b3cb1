// Rolls, proofs and signed votes as `IBallots` describes them. The SDK has its own, so each checks the other.
import { type Address, concat, encodePacked, type Hex, keccak256, numberToHex } from "viem";
import { privateKeyToAccount } from "viem/accounts";

export const PAGE_SIZE = 2048;

export interface Voter {
  address: Address;
  weight: bigint;
}

const word = (value: number) => numberToHex(value, { size: 32 });

export const entryOf = ({ address, weight }: Voter) => encodePacked(["address", "uint96"], [address, weight]);
export const leafOf = (index: number, voter: Voter) => keccak256(concat([entryOf(voter), word(index)]));
export const packChoices = (...numbers: number[]) => numbers.reduceRight((all, one) => (all << 8n) | BigInt(one), 0n);

/** The same accounts on every run. */
export const seededAccounts = (count: number) =>
  Array.from({ length: count }, (_, i) => privateKeyToAccount(keccak256(word(i))));

/** Addresses that look random and that nobody has a key for. */
export const seededVoters = (count: number): Voter[] =>
  Array.from({ length: count }, (_, i) => ({ address: `0x${keccak256(word(i)).slice(26)}`, weight: 1n }));

function levelsOf(nodes: Hex[]): Hex[][] {
  if (nodes.length === 1) return [nodes];
  const parents = nodes.flatMap((node, i) => {
    if (i % 2 === 1) return [];
    const sibling = nodes[i + 1];
    return sibling ? keccak256(concat([node, sibling].sort())) : node;
  });
  return [nodes, ...levelsOf(parents)];
}

export function buildRoll(unsorted: Voter[]) {
  const voters = unsorted.toSorted((a, b) => (a.address.toLowerCase() < b.address.toLowerCase() ? -1 : 1));
  const onPage = (page: number) => voters.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const trees: Hex[][][] = [];
  const tree = (page: number) => {
    trees[page] ??= levelsOf(onPage(page).map((voter, i) => leafOf(page * PAGE_SIZE + i, voter)));
    return trees[page];
  };

  return {
    voters,
    pages: Array.from({ length: Math.ceil(voters.length / PAGE_SIZE) }, (_, page) => concat(onPage(page).map(entryOf))),
    root: (page: number) => tree(page).at(-1)?.[0],
    membership(address: Address) {
      const index = voters.findIndex((voter) => voter.address === address);
      const voter = voters[index];
      if (!voter) throw new Error(`${address} is not on the roll`);
      const levels = tree(Math.floor(index / PAGE_SIZE));
      const proof = levels.flatMap((level, depth) => level[((index % PAGE_SIZE) >> depth) ^ 1] ?? []);
      return { index, weight: voter.weight, proof };
    },
  };
}

interface Vote {
  ballotId: bigint;
  seal: Hex;
  voter: Address;
  choices: bigint;
  signedAt: number;
}

export function typedVote(chainId: number, verifyingContract: Address, message: Vote) {
  return {
    domain: { name: "Guildhall Ballots", version: "1", chainId, verifyingContract },
    types: {
      Vote: [
        { name: "ballotId", type: "uint256" },
        { name: "seal", type: "bytes32" },
        { name: "voter", type: "address" },
        { name: "choices", type: "uint256" },
        { name: "signedAt", type: "uint32" },
      ],
    },
    primaryType: "Vote",
    message,
  } as const;
}
