// A pay link, checked against the chain.
import { escrowAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, type Hash, zeroAddress } from "viem";
import { isSafe } from "../../../chain/accounts.ts";
import { type Asset, getAsset } from "../../../chain/asset.ts";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { atNewest } from "../../../chain/lag.ts";
import { readContract } from "../../../chain/read.ts";
import { isSignedBy } from "../../../chain/signatures.ts";
import { explained } from "../../../errors/explainError.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { hasPassed, optionalTime } from "../../../values/time.ts";
import { asText } from "../../../words/message.ts";
import { getJury, type Jury } from "../../jury/index.ts";
import type { ArbitratorAnswer } from "../agreement.ts";
import { ANSWERS } from "../contract.ts";
import { hasSecondEdition, newestEscrow } from "../editions.ts";
import type { Deal } from "../people.ts";
import { withKeys } from "../privacy/keys.ts";
import { openOriginal } from "../privacy/reading.ts";
import type { AgreementTerms } from "../terms.ts";
import { damaged, parsePayLink } from "./format.ts";
import { say } from "./invoice.words.ts";
import { hashOf, type LinkMessage, type PayLink, type UnsignedPayLink } from "./link.ts";

/** Only an `open` link can be paid. An `unconfirmed` one is a Safe's, whose owners have not approved it on chain. */
export type PayLinkState = "open" | "unconfirmed" | "expired" | "withdrawn" | "paid";

/** What a link asks for, with its words opened. */
export interface LinkContent {
  link: UnsignedPayLink;
  title: string;
  terms: AgreementTerms;
  asset: Asset;
  /** Set if the arbitrator is a jury, which can answer only once there is an agreement. */
  jury: Jury | undefined;
  answer: ArbitratorAnswer | undefined;
}

/** A pay link as it stands. */
export interface Invoice extends LinkContent {
  link: PayLink;
  /** Its EIP-712 digest, by which the contract knows it. */
  hash: Hash;
  state: PayLinkState;
  /** The agreement that paying it made. */
  agreementId: bigint | undefined;
}

/** A pay link, or anything that `parsePayLink` reads. */
export interface PayLinkInput {
  link: PayLink | string | Uint8Array;
}

const aWhole = (bits: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** bits - 1));

export const UNSIGNED_LINK = {
  chainId: aWhole(53),
  escrow: anAddress,
  key: v.optional(v.string()),
  message: v.object({
    title: v.string(),
    terms: v.string(),
    seller: anAddress,
    arbitrator: anAddress,
    asset: anAddress,
    price: v.pipe(v.bigint(), v.minValue(0n), v.maxValue(2n ** 96n - 1n)),
    deadline: aWhole(32),
    expiry: aWhole(32),
    reviewDays: aWhole(8),
    rulingDays: aWhole(8),
    feeBps: aWhole(16),
    paysSellerAtDeadline: v.boolean(),
    salt: aWhole(32),
  }),
};

export const aPayLink = v.union([
  v.string(),
  v.instance(Uint8Array),
  v.object({ ...UNSIGNED_LINK, signature: v.pipe(v.string(), v.regex(/^0x([0-9a-f]{2})*$/i)) }),
]);

/** The contract takes no payment from the deadline on, whatever the expiry. */
export const payableUntil = ({ expiry, deadline }: LinkMessage): number => Math.min(expiry, deadline || expiry);

/** The agreement that `buyer` would make by paying. Before there is one, the zero address stands in. */
export function dealOf({ link: { message }, asset, jury, answer }: LinkContent, buyer: Address = zeroAddress): Deal {
  return {
    first: buyer,
    second: message.seller,
    arbitrator: message.arbitrator,
    asset,
    firstStake: message.price,
    secondStake: 0n,
    deadline: optionalTime(message.deadline),
    payBy: undefined,
    rulingDays: message.rulingDays,
    feeBps: message.feeBps,
    paysSecondAtDeadline: message.paysSellerAtDeadline,
    creator: "second",
    buyer: "first",
    jury,
    details: { reviewDays: message.reviewDays, answer },
  };
}

export async function checkDeployment(hall: Hall, { chainId, escrow }: UnsignedPayLink): Promise<void> {
  const { chain } = hall.config;
  if (chainId !== chain.id) {
    const values = { chainId: asText(`${chainId}`), chain: asText(chain.name) };
    throw new GuildhallError("LinkForOtherChain", say("otherChain", values));
  }
  if (!sameAddress(escrow, newestEscrow(hall.config)) || !(await hasSecondEdition(hall))) {
    throw new GuildhallError("LinkForOtherDeployment", say("otherDeployment"));
  }
}

/** Only the link's own key is tried, so that all who have the link see the same. */
export async function openWords(hall: Hall, { message, key }: UnsignedPayLink) {
  let reader: Hall;
  try {
    reader = withKeys({ config: hall.config, client: hall.client }, key === undefined ? [] : [key]);
  } catch {
    throw damaged("key");
  }
  const opened = await openOriginal(reader, { ...message, second: message.seller, firstStake: message.price });
  if (opened.privacy && opened.terms.privacy !== "private") throw damaged("key");
  // Or a key beside public terms would have them described as private.
  if (!opened.privacy && key !== undefined) throw damaged("content");
  return { title: opened.title, terms: opened.terms };
}

/** A Safe that collects its owners' approval on chain signs with no bytes at all. */
export async function signatureState(hall: Hall, link: PayLink): Promise<"signed" | "unconfirmed" | "unsigned"> {
  const { signature, escrow, message } = link;
  if (await isSignedBy(hall, { signer: message.seller, hash: hashOf(link), signature, verifier: escrow })) {
    return "signed";
  }
  return signature === "0x" && (await isSafe(hall, message.seller)) ? "unconfirmed" : "unsigned";
}

/**
 * Reads and checks a pay link, with no wallet. One that cannot be believed is refused: `DamagedLink`, `NewerVersion`,
 * `LinkForOtherChain`, `LinkForOtherDeployment`, or `LinkNotSigned` if it was altered. The rest have a `state`.
 *
 * @example
 * const { state, title, agreementId } = await getInvoice(hall, { link: location.href });
 */
export async function getInvoice(hall: Hall, input: PayLinkInput): Promise<Invoice> {
  checkArguments(hall, input, { link: aPayLink });
  const given = input.link;
  const link = typeof given === "string" || given instanceof Uint8Array ? parsePayLink(given) : given;
  await checkDeployment(hall, link);

  const { message } = link;
  const hash = hashOf(link);
  const question = { address: link.escrow, abi: escrowAbi, functionName: "getLink" } as const;
  const args = [hash, message.seller, message.arbitrator] as const;
  const [stored, signed, head, asset, jury] = await Promise.all([
    explained(atNewest(hall.client, (blockNumber) => readContract(hall.client, { ...question, args, blockNumber }))),
    signatureState(hall, link),
    getHead(hall),
    getAsset(hall, { address: message.asset }),
    getJury(hall, { address: message.arbitrator }),
  ]);
  // A link that was paid or withdrawn was its seller's then, even if a Safe has changed its owners since.
  const spent = stored.agreementId !== 0n ? "paid" : stored.withdrawn ? "withdrawn" : undefined;
  if (!spent && signed === "unsigned") throw refusal("LinkNotSigned");
  const unspent = hasPassed(payableUntil(message), head.time)
    ? "expired"
    : signed === "signed"
      ? "open"
      : "unconfirmed";

  return {
    link,
    hash,
    state: spent ?? unspent,
    agreementId: stored.agreementId || undefined,
    ...(await openWords(hall, link)),
    asset,
    jury,
    answer: ANSWERS[stored.answer],
  };
}
