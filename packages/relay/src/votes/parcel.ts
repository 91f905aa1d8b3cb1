import { voteFromJson, voteToJson } from "@guildhall/sdk";
import type { SignedVote } from "@guildhall/sdk/ballots";
import * as v from "valibot";
import type { Address } from "viem";
import type { Message, Parcel } from "../kind.ts";
import { loadOf, SignedRecord } from "../signedLoad.ts";

export interface VoteMessage extends Message {
  vote: SignedVote;
}

export interface VoteParcel extends VoteMessage, Parcel, SignedRecord {}

type Kept = Pick<VoteParcel, "seal" | "closesAt" | "byWallet" | "vote">;

export const threadOf = (ballotId: bigint, voter: Address) => `${ballotId} ${voter.toLowerCase()}`;

export const messageOf = (vote: SignedVote): VoteMessage => ({
  thread: threadOf(vote.ballotId, vote.voter),
  signedAt: vote.signedAt,
  vote,
});

export const parcelOf = ({ seal, closesAt, byWallet, vote }: Kept): VoteParcel => ({
  ...messageOf(vote),
  ...loadOf(vote.ballotId, closesAt, byWallet),
  seal,
  byWallet,
});

const VoteRecord = v.object({ ...SignedRecord.entries, vote: v.pipe(v.unknown(), v.transform(voteFromJson)) });

export const fromRecord = (record: unknown): VoteParcel => parcelOf(v.parse(VoteRecord, record));

export const toRecord = ({ seal, closesAt, byWallet, vote }: Kept) => ({
  seal,
  closesAt,
  byWallet,
  vote: voteToJson(vote),
});
