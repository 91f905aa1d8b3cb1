import { ballotsAbi } from "@guildhall/abi";
import { DAY, DEMO_ACCOUNTS, getBallot, getMembership, type SignedVote, typedVote } from "@guildhall/sdk";
import { holdBallot, rollOf } from "@guildhall/sdk/testing/ballots";
import { bytesToBigInt, encodeFunctionData, hexToBytes, keccak256, toHex } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import type { Bench } from "./row.ts";

const VOTES = 1_000;
const PROPOSALS = ["Apples", "Pears", "Plums", "Figs", "Quinces", "Cherries", "Medlars", "Damsons"];
const BATCH = 100;

export interface Election {
  id: bigint;
  votes: SignedVote[];
}

/** An open ranked ballot, and a signed vote of one to eight ranks from everyone on its roll. */
export async function prepareElection({ chain, scale }: Bench): Promise<Election> {
  const { hall } = chain;
  const voters = Array.from({ length: VOTES * scale }, (_, place) =>
    privateKeyToAccount(keccak256(toHex(`voter ${place}`))),
  );
  const roll = rollOf(voters.map(({ address }) => address));
  const id = await holdBallot(chain, {
    method: "Ranked",
    proposals: PROPOSALS,
    roll,
    closesAt: (await chain.now()) + DAY,
  });
  const ballot = await getBallot(hall, { id });
  const signedAt = await chain.now();

  const votes: SignedVote[] = [];
  for (const voter of voters) {
    const luck = hexToBytes(voter.address);
    const order = PROPOSALS.map((_, place) => place + 1).sort((a, b) => (luck[a] ?? 0) - (luck[b] ?? 0));
    const vote = { voter: voter.address, choices: order.slice(0, 1 + ((luck[0] ?? 0) % order.length)), signedAt };
    const membership = await getMembership(hall, { ballot: id, account: voter.address });
    if (!membership) throw new Error(`${voter.address} is not on the roll.`);
    votes.push({
      ...vote,
      ...membership,
      ballotId: id,
      signature: await voter.signTypedData(typedVote(hall, ballot, vote)),
    });
  }
  return { id, votes };
}

/** Casts the votes straight on the chain, unless a relay already has. The last one closes the ballot. */
export async function finishElection({ chain }: Bench, { id, votes }: Election): Promise<void> {
  if ((await getBallot(chain.hall, { id })).status === "Closed") return;
  for (let from = 0; from < votes.length; from += BATCH) {
    const batch = votes
      .slice(from, from + BATCH)
      .map((vote) => ({ ...vote, choices: bytesToBigInt(Uint8Array.from(vote.choices).reverse()) }));
    const data = encodeFunctionData({ abi: ballotsAbi, functionName: "voteBySignatures", args: [id, batch] });
    const to = chain.config.contracts.ballots;
    await chain.rpc("eth_sendTransaction", { from: DEMO_ACCOUNTS.Chair, to, data, gas: toHex(16_000_000) });
  }
}
