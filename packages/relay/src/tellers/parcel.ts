import { type SignedTellerPage, sizeOfTellerPage, tellerPageFromJson, tellerPageToJson } from "@guildhall/sdk/meetings";
import * as v from "valibot";
import type { Load, Message, Parcel } from "../kind.ts";
import { BY_WALLET, GAS_PER_BYTE } from "../signedLoad.ts";

export interface PageMessage extends Message {
  page: SignedTellerPage;
}

export interface PageParcel extends PageMessage, Parcel {}

/** By seat and not by teller, so that a chair who keeps replacing tellers gains no more allowance. */
export const threadOf = (meetingId: bigint, seat: number) => `${meetingId} ${seat}`;

/** A teller's message carries no time. */
export const messageOf = (page: SignedTellerPage): PageMessage => ({
  thread: threadOf(page.meetingId, page.seat),
  signedAt: 0,
  page,
});

/** Each page fills a transaction. There are few, so all are weighed as if a wallet's code had to check them. */
export const loadOf = (meetingId: bigint, closesAt: number, bytes: number): Load => ({
  group: `${meetingId}`,
  closesAt,
  room: 100,
  gas: BY_WALLET.gas + BigInt(bytes) * GAS_PER_BYTE,
  spareGas: BY_WALLET.spareGas,
});

export const parcelOf = ({ page, closesAt }: Pick<PageParcel, "page" | "closesAt">): PageParcel => ({
  ...messageOf(page),
  ...loadOf(page.meetingId, closesAt, sizeOfTellerPage(page)),
});

const PageRecord = v.object({
  closesAt: v.pipe(v.number(), v.integer()),
  page: v.pipe(v.unknown(), v.transform(tellerPageFromJson)),
});

export const fromRecord = (record: unknown): PageParcel => parcelOf(v.parse(PageRecord, record));

export const toRecord = ({ closesAt, page }: PageParcel) => ({ closesAt, page: tellerPageToJson(page) });
