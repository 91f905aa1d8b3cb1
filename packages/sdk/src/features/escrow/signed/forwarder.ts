// All that is particular to the Forwarder, and to the calls that go through it.
import { escrowAbi, forwarderAbi, juryAbi } from "@guildhall/abi";
import { type Address, decodeFunctionData, encodeFunctionData, type Hex } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { atNewest } from "../../../chain/lag.ts";
import { readContract } from "../../../chain/read.ts";
import { explained, unlessRefused } from "../../../errors/explainError.ts";
import { refusal } from "../../../errors/sentences.ts";
import type { Call, Step } from "../../../transactions/plan.ts";
import { sameAddress } from "../../../values/address.ts";
import { getJury } from "../../jury/index.ts";
import { newestEscrow } from "../editions.ts";
import type { SignedAction } from "./signedAction.ts";

/**
 * The Forwarder through which `to` takes signed actions. Any contract can claim to trust it, so only the deployment's
 * own are asked, lest whoever sends an action run a stranger's code.
 */
export async function forwarderOf(hall: Hall, to: Address): Promise<Address> {
  const isOwn = sameAddress(to, newestEscrow(hall.config)) || (await getJury(hall, { address: to })) !== undefined;
  const question = { address: to, abi: escrowAbi, functionName: "trustedForwarder" } as const;
  const forwarder = isOwn ? await unlessRefused(readContract(hall.client, question)) : undefined;
  if (!forwarder) throw refusal("NotForwardable");
  return forwarder;
}

export const typedAction = (forwarder: Address, action: Omit<SignedAction, "signature">) =>
  ({
    domain: { name: "Guildhall Forwarder", version: "1", chainId: action.chainId, verifyingContract: forwarder },
    types: {
      SignedAction: [
        { name: "signer", type: "address" },
        { name: "to", type: "address" },
        { name: "data", type: "bytes" },
        { name: "nonce", type: "uint256" },
        { name: "expiry", type: "uint32" },
      ],
    },
    primaryType: "SignedAction",
    message: { signer: action.signer, to: action.to, data: action.data, nonce: action.nonce, expiry: action.expiry },
  }) as const;

const WRITES = [...escrowAbi, ...juryAbi].filter(
  (item) => item.type === "function" && item.stateMutability.endsWith("payable"),
);

/** A call that writes to an escrow or a jury. */
export function decodeCall(data: Hex) {
  try {
    return decodeFunctionData({ abi: WRITES, data });
  } catch {
    return undefined;
  }
}

export type DecodedCall = NonNullable<ReturnType<typeof decodeCall>>;

/** A call's name, and the agreement that it acts on, which is always its first argument. */
export function subjectOf(data: Hex): { name: string | undefined; id: bigint | undefined } {
  const call = decodeCall(data);
  const [first] = call?.args ?? [];
  return { name: call?.functionName, id: typeof first === "bigint" ? first : undefined };
}

export function paysIn({ data, value }: Pick<Step, "data" | "value">): boolean {
  const call = decodeCall(data);
  if (call?.functionName === "newAgreement" || call?.functionName === "newAgreementWithReview") {
    return call.args.at(-1) === true;
  }
  return Boolean(value) || ["deposit", "depositWithReview", "topUp", "payLink"].includes(call?.functionName ?? "");
}

/** A nonce is its key, and then 64 bits that count the key's uses. */
export const keyIn = (nonce: bigint): bigint => nonce >> 64n;

export const getNonce = (hall: Hall, address: Address, signer: Address, key: bigint): Promise<bigint> =>
  explained(
    atNewest(hall.client, (blockNumber) =>
      readContract(hall.client, {
        address,
        abi: forwarderAbi,
        functionName: "nonces",
        args: [signer, key],
        blockNumber,
      }),
    ),
  );

export const executeCall = (forwarder: Address, action: SignedAction): Call => ({
  to: forwarder,
  data: encodeFunctionData({ abi: forwarderAbi, functionName: "execute", args: [action, action.signature] }),
});

export const revokeCall = (forwarder: Address, { nonce }: SignedAction): Call => ({
  to: forwarder,
  data: encodeFunctionData({ abi: forwarderAbi, functionName: "revoke", args: [nonce] }),
});
