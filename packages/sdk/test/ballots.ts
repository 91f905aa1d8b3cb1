import { type Address, keccak256, sliceHex, toHex } from "viem";
import { opensAtOnce } from "../src/features/ballots/index.ts";
import {
  createdBallotId,
  DEMO_ACCOUNTS,
  getBallot,
  type NewBallot,
  planAmendBallot,
  planNewBallot,
  planVote,
} from "../src/index.ts";
import type { LocalChain } from "./localChain.ts";

/** Addresses that nobody holds a key to, the same on every run. */
export const strangers = (count: number): Address[] =>
  Array.from({ length: count }, (_, place) => sliceHex(keccak256(toHex(place)), 12));

export const rollOf = (voters: readonly Address[], weights: readonly bigint[] = [], weightDecimals = 0) => ({
  entries: voters.map((address, place) => ({ address, weight: weights[place] ?? 1n })),
  weightDecimals,
});

export const VOTERS = [DEMO_ACCOUNTS["Voter 1"], DEMO_ACCOUNTS["Voter 2"], DEMO_ACCOUNTS["Voter 3"]] as const;

/** Unless told otherwise: an open single-choice ballot of the demo Chair's, among the three demo voters. */
export async function holdBallot(chain: LocalChain, overrides: Partial<NewBallot> = {}): Promise<bigint> {
  const { hall, send } = chain;
  const proposals = ["Apples", "Pears", "Plums"];
  const input = { title: "What shall we plant?", proposals, roll: rollOf(VOTERS), open: true, ...overrides };
  const id = createdBallotId(hall, await send(planNewBallot(hall, { account: DEMO_ACCOUNTS.Chair, ...input })));
  if (input.roll && !opensAtOnce(input))
    await send(planAmendBallot(hall, { account: DEMO_ACCOUNTS.Chair, ballot: id, ...input }));
  return id;
}

export async function castVotes(chain: LocalChain, id: bigint, votes: [Address, number[]][]): Promise<void> {
  for (const [voter, choices] of votes) {
    await chain.send(planVote(chain.hall, { account: voter, ballot: await getBallot(chain.hall, { id }), choices }));
  }
}
