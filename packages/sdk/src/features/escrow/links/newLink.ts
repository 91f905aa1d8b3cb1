import { randomBytes } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { type Address, bytesToNumber, zeroAddress } from "viem";
import { signTypedData } from "viem/actions";
import { checkPayee } from "../../../chain/accounts.ts";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { readableSignature, unwrapped } from "../../../chain/signatures.ts";
import { explained } from "../../../errors/explainError.ts";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { checkWallet, type Wallet } from "../../../transactions/wallet.ts";
import { parseAddress, sameAddress } from "../../../values/address.ts";
import { checkAmount } from "../../../values/amount.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { parseLine } from "../../../values/text.ts";
import { checkFutureTime, DAY } from "../../../values/time.ts";
import { asAmount, asText, asTime, type Message } from "../../../words/message.ts";
import { getJury, sitsOn } from "../../jury/index.ts";
import { canPayInLate } from "../agreement.ts";
import { hasSecondEdition, newestEscrow, olderSite } from "../editions.ts";
import {
  aFigure,
  assetOf,
  checkConditions,
  checkMilestones,
  checkReview,
  MILESTONES,
  type NewAgreementInput,
  REVIEW_DAYS,
  RULING_DAYS,
} from "../newAgreement.ts";
import { getAllowance } from "../payment.ts";
import { parseAgreementKey } from "../privacy/keys.ts";
import { sealOriginal } from "../privacy/sealOriginal.ts";
import { getVenue } from "../venue.ts";
import { linkRisks, linkRows, privacyOfLink, protections } from "./describe.ts";
import { checkDeployment, dealOf, type LinkContent, openWords, signatureState, UNSIGNED_LINK } from "./invoice.ts";
import { hashOf, type PayLink, typedLink, type UnsignedPayLink } from "./link.ts";
import { say } from "./newLink.words.ts";

type Shared = "title" | "terms" | "arbitrator" | "asset" | "milestones" | "rulingDays" | "feeBps" | "key";

/** What a pay link is made from. Most of it is as in `planNewAgreement`. */
export interface NewPayLink extends Pick<NewAgreementInput, Shared> {
  /** The seller. */
  account: Address;
  price: bigint;
  deadline: number;
  /** The default is in two weeks, or halfway to the deadline if that is sooner. */
  expiry?: number | undefined;
  /** Zero for none. The default is 14. */
  reviewDays?: number | undefined;
  paysSellerAtDeadline?: boolean | undefined;
}

/** A link described for review. It has no steps, since nothing is sent: give its `link` to `signPayLink`. */
export interface PayLinkPlan extends WordedPlan {
  link: UnsignedPayLink;
}

const NEW_PAY_LINK = {
  account: anAddress,
  title: v.string(),
  terms: v.optional(v.string()),
  arbitrator: v.string(),
  asset: v.optional(v.unknown()),
  price: v.bigint(),
  milestones: MILESTONES,
  deadline: v.union([v.number(), v.nan()]),
  expiry: aFigure,
  reviewDays: aFigure,
  rulingDays: aFigure,
  feeBps: aFigure,
  paysSellerAtDeadline: v.nullish(v.boolean()),
  key: v.optional(v.string()),
};

const LONGEST_SUGGESTED = 14 * DAY;
/** With less, a client may not open the link in time. */
const TIME_TO_PAY = DAY;

/** The latest payment must leave time for the work. */
const suggestedExpiry = (deadline: number, now: number): number =>
  now + Math.min(LONGEST_SUGGESTED, Math.ceil((deadline - now) / 2));

/** Refuses a link that no client could pay, or whose arbitrator could not rule, and warns of unknown contracts. */
export async function checkLink(hall: Hall, content: LinkContent, now: number): Promise<Message[]> {
  const deal = dealOf(content);
  if (deal.second === zeroAddress || deal.arbitrator === zeroAddress) throw refusal("InvalidAddress", "arbitrator");
  if (sameAddress(deal.second, deal.arbitrator)) {
    throw new GuildhallError("RolesNotDistinct", say("ownArbitrator"), { field: "arbitrator" });
  }
  checkConditions(deal, now);
  checkReview(deal, content.link.message.reviewDays);
  if ((await getVenue(hall, deal.arbitrator)).isEarlier) {
    throw new GuildhallError("InvalidAccount", say("earlierJury"), { field: "arbitrator" });
  }
  if (sitsOn(deal.jury, deal.second)) throw new GuildhallError("InvalidJuror", say("ownJury"), { field: "arbitrator" });
  const [seller, arbitrator] = await Promise.all([
    checkPayee(hall, deal.second, "account"),
    deal.jury ? [] : checkPayee(hall, deal.arbitrator, "arbitrator"),
    deal.asset.verified || getAllowance(hall, deal.asset, deal.second),
  ]);
  return [...seller, ...arbitrator];
}

function checkExpiry(expiry: number, deadline: number, now: number): void {
  inField("expiry", () => checkFutureTime(expiry, now));
  if (expiry > deadline) throw new GuildhallError("InvalidInput", say("expiryAfterDeadline"), { field: "expiry" });
}

/**
 * Checks and describes a request for money that anyone can pay, once.
 *
 * @example
 * const plan = await planNewPayLink(hall, { account, title: "Logo", price, arbitrator, deadline, key: newAgreementKey() });
 * const link = await signPayLink(hall, { wallet, link: plan.link });
 */
export async function planNewPayLink(hall: Hall, input: NewPayLink): Promise<PayLinkPlan> {
  checkArguments(hall, input, NEW_PAY_LINK);
  const { deadline } = input;
  const title = inField("title", () => parseLine(input.title));
  const seller = inField("account", () => parseAddress(input.account));
  const arbitrator = inField("arbitrator", () => parseAddress(input.arbitrator));
  const [asset, { time: now }, jury, isSecond] = await Promise.all([
    assetOf(hall, input),
    getHead(hall),
    getJury(hall, { address: arbitrator }),
    hasSecondEdition(hall),
  ]);
  if (!isSecond) throw olderSite();

  const price = inField("price", () => checkAmount(input.price, asset));
  const milestones = checkMilestones({ asset, firstStake: price }, input.milestones ?? [], "price");
  inField("deadline", () => checkFutureTime(deadline, now));
  const expiry = input.expiry ?? suggestedExpiry(deadline, now);
  checkExpiry(expiry, deadline, now);
  const key = input.key === undefined ? undefined : parseAgreementKey(input.key);

  const link: UnsignedPayLink = {
    chainId: hall.config.chain.id,
    escrow: newestEscrow(hall.config),
    message: {
      ...sealOriginal({ title, text: input.terms ?? "", milestones, second: seller, key }),
      seller,
      arbitrator,
      asset: asset.address,
      price,
      deadline,
      expiry,
      reviewDays: input.reviewDays ?? REVIEW_DAYS.suggested,
      rulingDays: input.rulingDays ?? RULING_DAYS.default,
      feeBps: input.feeBps ?? 0,
      paysSellerAtDeadline: input.paysSellerAtDeadline ?? false,
      salt: bytesToNumber(randomBytes(4)),
    },
    ...(key && { key }),
  };
  const content: LinkContent = { link, ...(await openWords(hall, link)), asset, jury, answer: undefined };
  const unknownContracts = await checkLink(hall, content, now);

  const amount = asAmount(price, asset);
  const sentences = [
    say("asks", { amount, time: asTime(expiry) }),
    ...protections(content, "seller"),
    privacyOfLink(content),
  ];
  const plan = makePlan(seller, [], {
    title: say("title"),
    sentences,
    warnings: [
      ...(expiry - now < TIME_TO_PAY ? [say("expiresSoon", { time: asTime(expiry) })] : []),
      ...(canPayInLate({ ...dealOf(content), payBy: expiry }) ? [say("latePayment")] : []),
      ...linkRisks(content, now),
      ...unknownContracts,
    ],
    receipt: { amount, rows: linkRows(content), next: sentences },
    confirm: say("confirm"),
    done: say("done"),
  });
  return { ...plan, link };
}

/** A link from `planNewPayLink`, and its seller's wallet. */
export interface SignPayLinkInput {
  wallet: Wallet;
  link: UnsignedPayLink;
}

/**
 * Has the seller's wallet sign a link, which costs nothing. Keep what it returns: withdrawing a link takes the link.
 *
 * @example
 * const { url } = sharePayLink(await signPayLink(hall, { wallet, link: plan.link }), "https://example.org/pay/");
 */
export async function signPayLink(hall: Hall, input: SignPayLinkInput): Promise<PayLink> {
  const aWallet = v.object({ account: v.object({ address: v.string() }) });
  checkArguments(hall, input, { wallet: aWallet, link: v.object(UNSIGNED_LINK) });
  const { wallet, link } = input;
  const { seller } = link.message;
  await checkDeployment(hall, link);
  await checkWallet(hall, wallet, seller);

  const given = await explained(signTypedData(wallet, typedLink(link)));
  const signed = { ...link, signature: await readableSignature(given, seller, hashOf(link)) };
  if ((await signatureState(hall, signed)) !== "unsigned") return signed;
  const chain = asText(hall.config.chain.name);
  if (unwrapped(given) === given) throw new GuildhallError("InvalidSignature", say("unreadable"));
  throw new GuildhallError("InvalidSignature", say("notSetUp", { chain }), { field: "wallet" });
}
