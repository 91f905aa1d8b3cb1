import { setTimeout as pause } from "node:timers/promises";
import { DAY, voteToJson } from "@guildhall/sdk";
import { getBallot, getMembership, type NewBallot, type SignedVote, typedVote } from "@guildhall/sdk/ballots";
import type { LocalChain } from "@guildhall/sdk/testing";
import { holdBallot, rollOf } from "@guildhall/sdk/testing/ballots";
import { keccak256, type LocalAccount, toHex } from "viem";
import { privateKeyToAccount } from "viem/accounts";

export const keyOf = (name: string) => keccak256(toHex(name));
export const accountOf = (name: string) => privateKeyToAccount(keyOf(name));

/** Voters who have never held any ether. */
export const members = (count: number) => Array.from({ length: count }, (_, place) => accountOf(`member ${place}`));

type Member = Pick<LocalAccount, "address"> & Partial<LocalAccount>;

/** An open ballot that closes in a day. A voter that is only an address gets a made-up signature. */
export async function holdElection(chain: LocalChain, voters: Member[], terms: Partial<NewBallot> = {}) {
  const roll = rollOf(voters.map(({ address }) => address));
  const id = await holdBallot(chain, { roll, closesAt: (await chain.now()) + DAY, ...terms });
  const read = () => getBallot(chain.hall, { id });
  const ballot = await read();
  const now = await chain.now();
  return {
    id,
    read,
    /** Dated in the past, so that a change needs only a higher `turn`. */
    async sign(voter: Member, choices: number[], turn = 0): Promise<SignedVote> {
      const vote = { voter: voter.address, choices, signedAt: now - 100 + turn };
      const signature = (await voter.signTypedData?.(typedVote(chain.hall, ballot, vote))) ?? "0x1234";
      const membership = (await getMembership(chain.hall, { ballot: id, account: voter.address })) ?? {
        index: 0,
        weight: 1n,
        proof: [],
      };
      return { ...vote, ...membership, ballotId: id, signature };
    },
  };
}

export const post = (url: string, vote: SignedVote) =>
  fetch(`${url}/v1/votes`, { method: "POST", body: JSON.stringify(voteToJson(vote)) });

export const statusOf = async (url: string) => (await fetch(`${url}/v1/status`)).json();

export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await pause(25);
  }
}

export const untilSent = (url: string) => until(async () => (await statusOf(url)).waiting === 0);
