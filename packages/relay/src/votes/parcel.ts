import { voteFromJson, voteToJson } from "@guildhall/sdk";
import type { SignedVote } from "@guildhall/sdk/ballots";
import * as v from "valibot";
import type { Address } from "viem";
import type { Load, Message, Parcel } from "../kind.ts";

/** A transaction holds 100 votes signed by keys, or 10 with the longest and dearest signatures. */
const BY_KEY = { room: 1, gas: 120_000n, spareGas: 0n };
/** A wallet can behave in the estimate, and in the block burn all that it may on checking its signature. */
const BY_WALLET = { room: 10, gas: 640_000n, spareGas: 520_000n };

export interface VoteMessage extends Message {
  vote: SignedVote;
}

export interface VoteParcel extends VoteMessage, Parcel {
  /** Tells the ballot from one with the same id on a local chain that was reset. */
  seal: string;
  /** Whether a contract has to check the signature. */
  byWallet: boolean;
}

type Kept = Pick<VoteParcel, "seal" | "closesAt" | "byWallet" | "vote">;

export const threadOf = (ballotId: bigint, voter: Address) => `${ballotId} ${voter.toLowerCase()}`;

export const messageOf = (vote: SignedVote): VoteMessage => ({
  thread: threadOf(vote.ballotId, vote.voter),
  signedAt: vote.signedAt,
  vote,
});

export const loadOf = (ballotId: bigint, closesAt: number, byWallet: boolean): Load => ({
  group: `${ballotId}`,
  closesAt,
  ...(byWallet ? BY_WALLET : BY_KEY),
});

export const parcelOf = ({ seal, closesAt, byWallet, vote }: Kept): VoteParcel => ({
  ...messageOf(vote),
  ...loadOf(vote.ballotId, closesAt, byWallet),
  seal,
  byWallet,
});

const VoteRecord = v.object({
  seal: v.string(),
  closesAt: v.pipe(v.number(), v.integer()),
  byWallet: v.boolean(),
  vote: v.pipe(v.unknown(), v.transform(voteFromJson)),
});

export const fromRecord = (record: unknown): VoteParcel => parcelOf(v.parse(VoteRecord, record));

export const toRecord = ({ seal, closesAt, byWallet, vote }: Kept) => ({
  seal,
  closesAt,
  byWallet,
  vote: voteToJson(vote),
});
