// A signed action, and the JSON in which it is passed on.
import * as v from "valibot";
import { type Address, getAddress, type Hex, isAddress, maxUint256 } from "viem";
import { GuildhallError, refuseNewerVersion } from "../../../errors/GuildhallError.ts";
import { anAddress } from "../../../values/arguments.ts";
import { say } from "./words.ts";

/** A call that anyone can send in its signer's name: once, and before its expiry. */
export interface SignedAction {
  chainId: number;
  signer: Address;
  to: Address;
  data: Hex;
  /** Of two actions with one nonce, only one can act. */
  nonce: bigint;
  expiry: number;
  signature: Hex;
}

/** A `SignedAction` that `JSON.stringify` can write. */
export interface SignedActionJson extends Omit<SignedAction, "nonce"> {
  /** The format's version. */
  guildhall: 1;
  nonce: string;
}

/** Twice the longest text that a call can carry, and far more than any wallet's signature. */
const MOST_BYTES = 32_768;

const someBytes = v.pipe(v.string(), v.maxLength(2 + 2 * MOST_BYTES), v.regex(/^0x(?:[0-9a-fA-F]{2})*$/));
const aTime = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffff_ffff));
const aNonce = v.pipe(v.bigint(), v.minValue(0n), v.maxValue(maxUint256));
const SHARED = { chainId: v.pipe(v.number(), v.safeInteger()), data: someBytes, expiry: aTime, signature: someBytes };

export const aSignedAction = v.object({ ...SHARED, signer: anAddress, to: anAddress, nonce: aNonce });

const aWrittenAddress = v.pipe(
  v.string(),
  v.check((text) => isAddress(text)),
  v.transform((text) => getAddress(text)),
);
const aWrittenAction = v.object({
  ...SHARED,
  guildhall: v.literal(1),
  signer: aWrittenAddress,
  to: aWrittenAddress,
  nonce: v.pipe(v.string(), v.regex(/^\d{1,78}$/), v.toBigint(), aNonce),
});

/** For a message, a file or a request's body. `actionFromJson` reads it back. */
export function actionToJson({ chainId, signer, to, data, nonce, expiry, signature }: SignedAction): SignedActionJson {
  return { guildhall: 1, chainId, signer, to, data, nonce: `${nonce}`, expiry, signature };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads what a stranger may have written, as text or already parsed. It checks the form, and not the signature. */
export function actionFromJson(json: unknown): SignedAction {
  const value = typeof json === "string" ? parsed(json) : json;
  const versioned = v.safeParse(v.object({ guildhall: v.pipe(v.number(), v.safeInteger()) }), value);
  if (versioned.success) refuseNewerVersion(say("what"), versioned.output.guildhall, 1);

  const read = v.safeParse(aWrittenAction, value);
  if (!read.success) throw new GuildhallError("InvalidInput", say("unreadable"));
  const { chainId, signer, to, data, nonce, expiry, signature } = read.output;
  return { chainId, signer, to, data: data as Hex, nonce, expiry, signature: signature as Hex };
}
