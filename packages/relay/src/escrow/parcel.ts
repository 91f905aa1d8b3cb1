import { FREE_ACTION_LASTS } from "@guildhall/sdk/escrow";
import * as v from "valibot";
import { type Hex, isAddress, isHex } from "viem";
import type { Charge, Load, Parcel } from "../kind.ts";

const Time = v.pipe(v.number(), v.integer());

/** A line of the queue's file. */
const ErrandRecord = v.object({
  thread: v.string(),
  /** For the log. */
  about: v.string(),
  to: v.pipe(v.string(), v.guard(isAddress)),
  data: v.pipe(
    v.string(),
    v.guard((text): text is Hex => isHex(text)),
  ),
  gas: v.pipe(v.string(), v.digits(), v.toBigint()),
  closesAt: Time,
  charge: v.object({ allowance: v.string(), at: Time, isSigned: v.boolean() }),
  /** Of a signed action. The digest is the same under any of its signatures. */
  signed: v.optional(v.object({ digest: v.string(), expiry: Time })),
});

type ErrandRecord = v.InferOutput<typeof ErrandRecord>;

/** One transaction, ready to send. */
export type ErrandParcel = Parcel & ErrandRecord;

/** The contracts take no batch, so each has a transaction to itself. */
const ALONE = { group: "alone", room: 100, spareGas: 0n };

/** @param limits The times by which it must be mined. */
export const loadOf = (charge: Charge, gas: bigint, limits: (number | undefined)[]): Load & { charge: Charge } => ({
  ...ALONE,
  gas,
  charge,
  closesAt: Math.min(charge.at + FREE_ACTION_LASTS, ...limits.filter((time) => time !== undefined)),
});

export const parcelOf = (record: ErrandRecord): ErrandParcel => ({ ...record, ...ALONE, signedAt: record.charge.at });

export const fromRecord = (record: unknown): ErrandParcel => parcelOf(v.parse(ErrandRecord, record));

export const toRecord = ({ thread, about, to, data, gas, closesAt, charge, signed }: ErrandParcel) => ({
  thread,
  about,
  to,
  data,
  gas: `${gas}`,
  closesAt,
  charge,
  signed,
});
