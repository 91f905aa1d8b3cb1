// Signed papers and proxies as `IMeetings` describes them. The SDK has its own, so each checks the other.
import { type Address, concat, type Hex, keccak256 } from "viem";
import { entryOf, leafOf } from "./voting.ts";

interface Paper {
  meetingId: bigint;
  seal: Hex;
  member: Address;
  signer: Address;
  answers: Hex;
  signedAt: number;
}

export function typedPaper(chainId: number, verifyingContract: Address, message: Paper) {
  return {
    domain: { name: "Guildhall Meetings", version: "1", chainId, verifyingContract },
    types: {
      Paper: [
        { name: "meetingId", type: "uint256" },
        { name: "seal", type: "bytes32" },
        { name: "member", type: "address" },
        { name: "signer", type: "address" },
        { name: "answers", type: "bytes" },
        { name: "signedAt", type: "uint32" },
      ],
    },
    primaryType: "Paper",
    message,
  } as const;
}

interface ProxyChange {
  meetingId: bigint;
  seal: Hex;
  member: Address;
  holder: Address;
  changes: bigint;
}

export function typedProxyChange(
  chainId: number,
  verifyingContract: Address,
  primaryType: "Appointment" | "Resignation",
  message: ProxyChange,
) {
  const fields = [
    { name: "meetingId", type: "uint256" },
    { name: "seal", type: "bytes32" },
    { name: "member", type: "address" },
    { name: "holder", type: "address" },
    { name: "changes", type: "uint64" },
  ] as const;
  return {
    domain: { name: "Guildhall Meetings", version: "1", chainId, verifyingContract },
    types: { Appointment: fields, Resignation: fields },
    primaryType,
    message,
  } as const;
}

interface Proven {
  member: Address;
  index: number;
  weight: bigint;
  proof: Hex[];
  byProxy: boolean;
  signedAt: number;
}

/** Papers as `voteBySignatures` takes them, each proof cut at the first node that an earlier one gave as a sibling. */
export function asBatch<Item extends Proven>(papers: Item[]) {
  const given = new Set<Hex>();
  return papers.map((paper) => {
    const proof: Hex[] = [];
    const voter = { address: paper.member, weight: paper.weight };
    let node = leafOf(paper.index, voter);
    for (const sibling of paper.proof) {
      if (given.has(node)) break;
      proof.push(sibling);
      node = keccak256(concat([node, sibling].sort()));
    }
    for (const sibling of proof) given.add(sibling);
    const stamp = (BigInt(paper.byProxy) << 56n) | (BigInt(paper.index) << 32n) | BigInt(paper.signedAt);
    return { ...paper, member: entryOf(voter), stamp, proof };
  });
}
