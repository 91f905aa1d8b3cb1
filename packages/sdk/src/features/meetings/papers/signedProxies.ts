// Appointing, revoking and declining a proxy by a signature, which anyone can submit.
import { meetingsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, type Hex, hashTypedData, recoverAddress, zeroAddress } from "viem";
import { call, signTypedData } from "viem/actions";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { readContract } from "../../../chain/read.ts";
import { isUnusual, readableSignature } from "../../../chain/signatures.ts";
import { checkWalletExists } from "../../../chain/walletExists.ts";
import { explained } from "../../../errors/explainError.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import type { Membership } from "../../../roll/published.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { checkWallet, type Wallet } from "../../../transactions/wallet.ts";
import { parseAddress, sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { Digits, SIGNED_BY_MEMBER, whole } from "../../../values/signedJson.ts";
import { asText } from "../../../words/message.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import { DOMAIN, type Meeting, meetingsOf } from "../meeting.ts";
import { getMember } from "../members.ts";
import { meetingOf } from "../reads.ts";
import { planAppointProxy, planDeclineProxy, planRevokeProxy } from "./proxies.ts";
import { say } from "./proxy.words.ts";

/** A member's `Appointment` of a holder, or of the zero address to revoke, or a holder's `Resignation`. */
export interface SignedProxy extends Membership {
  kind: "Appointment" | "Resignation";
  meetingId: bigint;
  member: Address;
  holder: Address;
  /** The member's `proxyChanges`. It serves only while that stays the same, and so once at most. */
  changes: number;
  /** The chain's time at signing. It is not signed, and only tells a relay how far its node must have come. */
  signedAt: number;
  signature: Hex;
}

/** One of the three things that can be done about a proxy. */
export type ProxyChange = { appoint: string } | { revoke: true } | { decline: Address };

const FIELDS = [
  { name: "meetingId", type: "uint256" },
  { name: "seal", type: "bytes32" },
  { name: "member", type: "address" },
  { name: "holder", type: "address" },
  { name: "changes", type: "uint64" },
] as const;

const typedProxy = (
  hall: Hall,
  { id, seal }: Meeting,
  { kind, member, holder, changes }: Pick<SignedProxy, "kind" | "member" | "holder" | "changes">,
) =>
  ({
    domain: { ...DOMAIN, chainId: hall.config.chain.id, verifyingContract: meetingsOf(hall).address },
    types: { Appointment: FIELDS, Resignation: FIELDS },
    primaryType: kind,
    message: { meetingId: id, seal, member, holder, changes: BigInt(changes) },
  }) as const;

const signerOf = ({ kind, member, holder }: SignedProxy) => (kind === "Appointment" ? member : holder);

/** Whether the signer's key signed it. Otherwise their wallet's code has to be asked, which costs far more gas. */
export async function isProxySignedByKey(hall: Hall, meeting: Meeting, proxy: SignedProxy): Promise<boolean> {
  const signed = { hash: hashTypedData(typedProxy(hall, meeting, proxy)), signature: proxy.signature };
  return sameAddress(await recoverAddress(signed).catch(() => undefined), signerOf(proxy));
}

/** A change of proxy, and the account that would make it. */
export interface ProxyChangeInput extends MeetingInput {
  account: Address;
  change: ProxyChange;
}

const aChange = v.union([
  v.object({ appoint: v.string() }),
  v.object({ revoke: v.literal(true) }),
  v.object({ decline: anAddress }),
]);

/**
 * Checks a change of proxy, and gives its words. With `free` it has no steps: `signProxy` and `sendProxyToRelay` take
 * their place.
 *
 * @example
 * const { sentences } = await planProxyChange(hall, { account, meeting: 1n, change: { revoke: true }, free: true });
 */
export async function planProxyChange(
  hall: Hall,
  input: ProxyChangeInput & { free?: boolean | undefined },
): Promise<WordedPlan> {
  checkArguments(hall, input, { ...meetingInput, account: anAddress, change: aChange, free: v.optional(v.boolean()) });
  const { change, free, ...who } = input;
  const plan = await ("appoint" in change
    ? planAppointProxy(hall, { ...who, holder: change.appoint })
    : "decline" in change
      ? planDeclineProxy(hall, { ...who, member: change.decline })
      : planRevokeProxy(hall, who));
  return free ? makePlan(who.account, [], { ...plan.messages, done: say("onItsWay") }) : plan;
}

/** A change of proxy, and the wallet that signs it. */
export interface SignProxyInput extends Omit<ProxyChangeInput, "account"> {
  wallet: Wallet;
}

/**
 * Checks a change of proxy and has the wallet sign it. That costs nothing, and does nothing until it is submitted.
 *
 * @example
 * const proxy = await signProxy(hall, { wallet, meeting: 1n, change: { appoint: neighbour } });
 */
export async function signProxy(hall: Hall, input: SignProxyInput): Promise<SignedProxy> {
  const aWallet = v.object({ account: v.object({ address: v.string() }) });
  checkArguments(hall, input, { wallet: aWallet, ...meetingInput, change: aChange });
  const { wallet, change } = input;
  const account = wallet.account.address;
  await checkWallet(hall, wallet, account);
  const meeting = await meetingOf(hall, input.meeting);
  const [member, { time: signedAt }] = await Promise.all([
    getMember(hall, { meeting, account: "decline" in change ? change.decline : account }),
    getHead(hall),
    planProxyChange(hall, { account, meeting, change }),
  ]);
  if (!member) throw refusal("NotAMember");

  const terms = {
    kind: "decline" in change ? "Resignation" : "Appointment",
    member: member.address,
    holder: "appoint" in change ? parseAddress(change.appoint) : "decline" in change ? account : zeroAddress,
    changes: member.proxyChanges,
  } as const;
  const typed = typedProxy(hall, meeting, terms);
  let signature = await explained(signTypedData(wallet, typed));
  if (isUnusual(signature)) {
    await checkWalletExists(hall, signature, account, hashTypedData(typed));
    signature = await readableSignature(signature, account, hashTypedData(typed));
  }
  const { index, weight, proof } = member;
  return { ...terms, meetingId: meeting.id, index, weight, proof, signedAt, signature };
}

export const aSignedProxy = v.object({ kind: v.string(), meetingId: v.bigint(), member: anAddress, holder: anAddress });

function callOf(hall: Hall, proxy: SignedProxy) {
  const { kind, meetingId: id, member, holder, signature } = proxy;
  const data =
    kind === "Appointment"
      ? encodeFunctionData({ abi, functionName: "nameProxyBySignature", args: [id, member, proxy, holder, signature] })
      : encodeFunctionData({ abi, functionName: "declineProxyBySignature", args: [id, member, proxy, signature] });
  return { to: meetingsOf(hall).address, data };
}

/**
 * Asks the contract whether it would take this change now, and throws its reason if not.
 *
 * @example
 * await checkSignedProxy(hall, { proxy: proxyFromJson(body) });
 */
export async function checkSignedProxy(hall: Hall, input: { proxy: SignedProxy }): Promise<void> {
  checkArguments(hall, input, { proxy: aSignedProxy });
  const { kind, meetingId, member, index, holder, changes } = input.proxy;
  // The contract takes these from its own state, whatever the message says of them.
  const { proxy, proxyChanges } = await explained(
    readContract(hall.client, { ...meetingsOf(hall), functionName: "getMember", args: [meetingId, member, index] }),
  );
  if (proxyChanges !== BigInt(changes)) throw refusal("ProxyNotSigned");
  if (kind === "Resignation" && !sameAddress(proxy, holder)) throw refusal("NotTheProxy");
  await explained(call(hall.client, callOf(hall, input.proxy)));
}

/**
 * Submits someone's signed change of proxy, and pays its network fee.
 *
 * @example
 * await execute(hall, wallet, await planSubmitProxy(hall, { account, proxy }));
 */
export async function planSubmitProxy(
  hall: Hall,
  input: { account: Address; proxy: SignedProxy },
): Promise<WordedPlan> {
  checkArguments(hall, input, { account: anAddress, proxy: aSignedProxy });
  const words = { title: say("submit"), sentences: [say("submitEffect")], done: say("submitted") };
  return makePlan(input.account, callOf(hall, input.proxy), words);
}

const WrittenAddress = v.pipe(
  v.string(),
  v.transform((text) => (text === zeroAddress ? text : parseAddress(text))),
);
const Written = v.object({
  kind: v.picklist(["Appointment", "Resignation"]),
  meetingId: Digits,
  member: WrittenAddress,
  holder: WrittenAddress,
  changes: whole(0, Number.MAX_SAFE_INTEGER),
  ...SIGNED_BY_MEMBER,
});

/** Checks the form of a change that anyone may have sent. Whether it would be taken is for `checkSignedProxy` to say. */
export function proxyFromJson(value: unknown): SignedProxy {
  const { success, output, issues } = v.safeParse(Written, value, { abortEarly: true });
  if (success) return output;
  const field = `${issues[0].path?.[0].key ?? "kind"}`;
  throw new GuildhallError("InvalidInput", say("wrongField", { field: asText(field) }), { field });
}

/** A signed change in the form that a relay takes and stores. */
export const proxyToJson = ({ meetingId, weight, ...proxy }: SignedProxy) => ({
  ...proxy,
  meetingId: `${meetingId}`,
  weight: `${weight}`,
});
