import { sameAddress } from "@guildhall/sdk";
import { paperFromJson, paperToJson, type SignedPaper, sizeOfPaper } from "@guildhall/sdk/meetings";
import * as v from "valibot";
import { type Address, size } from "viem";
import type { Message, Parcel } from "../kind.ts";
import { GAS_PER_BYTE, loadOf, SignedRecord } from "../signedLoad.ts";

/** A hundredth of what a batch may take. */
const BYTES_IN_A_PLACE = 1_200;

export interface PaperMessage extends Message {
  paper: SignedPaper;
}

export interface PaperParcel extends PaperMessage, Parcel, SignedRecord {}

type Kept = SignedRecord & { paper: SignedPaper };

/** A member's own papers are one thread, and those of all their proxies another. */
export const threadOf = (meetingId: bigint, member: Address, byProxy: boolean) =>
  `${meetingId} ${member.toLowerCase()}${byProxy ? " proxy" : ""}`;

export const isByProxy = ({ member, signer }: SignedPaper): boolean => !sameAddress(member, signer);

export const messageOf = (paper: SignedPaper): PaperMessage => ({
  thread: threadOf(paper.meetingId, paper.member, isByProxy(paper)),
  signedAt: paper.signedAt,
  paper,
});

export function parcelOf({ seal, closesAt, byWallet, paper }: Kept): PaperParcel {
  const load = loadOf(paper.meetingId, closesAt, byWallet);
  const room = Math.max(load.room, Math.ceil(sizeOfPaper(paper) / BYTES_IN_A_PLACE));
  const gas = load.gas + BigInt(size(paper.answers)) * GAS_PER_BYTE;
  return { ...messageOf(paper), ...load, room, gas, seal, byWallet };
}

const PaperRecord = v.object({ ...SignedRecord.entries, paper: v.pipe(v.unknown(), v.transform(paperFromJson)) });

export const fromRecord = (record: unknown): PaperParcel => parcelOf(v.parse(PaperRecord, record));

export const toRecord = ({ seal, closesAt, byWallet, paper }: Kept) => ({
  seal,
  closesAt,
  byWallet,
  paper: paperToJson(paper),
});
