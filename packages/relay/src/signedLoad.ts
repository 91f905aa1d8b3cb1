// What carrying a signed vote or paper takes.
import * as v from "valibot";
import type { Load } from "./kind.ts";

/** A transaction holds 100 that are signed by keys, or 10 with the longest and dearest signatures. */
const BY_KEY = { room: 1, gas: 120_000n, spareGas: 0n };
/** A wallet can behave in the estimate, and in the block burn all that it may on checking its signature. */
export const BY_WALLET = { room: 10, gas: 640_000n, spareGas: 520_000n };

/** The most that a byte of a long message costs, as data and again in an event. */
export const GAS_PER_BYTE = 45n;

/** @param id That of the ballot or the meeting. */
export const loadOf = (id: bigint, closesAt: number, byWallet: boolean): Load => ({
  group: `${id}`,
  closesAt,
  ...(byWallet ? BY_WALLET : BY_KEY),
});

/** What the queue's file keeps beside the message itself. */
export const SignedRecord = v.object({
  /** Tells the ballot or meeting from one with the same id on a local chain that was reset. */
  seal: v.string(),
  closesAt: v.pipe(v.number(), v.integer()),
  /** Whether a contract has to check the signature. */
  byWallet: v.boolean(),
});

export type SignedRecord = v.InferOutput<typeof SignedRecord>;
