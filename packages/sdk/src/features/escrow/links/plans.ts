// What a client, the seller and the arbitrator can do with a link.
import * as v from "valibot";
import { type Address, getAddress } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { asDays } from "../../../words/duration.ts";
import { asAmount, asText, asTime } from "../../../words/message.ts";
import { sitsOn } from "../../jury/index.ts";
import { feeInWords } from "../conditions.ts";
import { escrowCall } from "../contract.ts";
import { callsToPay } from "../payment.ts";
import { linkRisks, linkRows, privacyOfLink, protections, sellerRow, senderCaution } from "./describe.ts";
import { aPayLink, dealOf, getInvoice, type Invoice, type PayLinkInput, payableUntil } from "./invoice.ts";
import { checkLink } from "./newLink.ts";
import { say } from "./plans.words.ts";

export type PayLinkAction = "pay" | "withdraw" | "accept" | "decline";

/** Who acts, and on which link. */
export interface LinkActionInput extends PayLinkInput {
  account: Address;
}

const LINK_ACTION = { account: anAddress, link: aPayLink };

const ENDED = { paid: "LinkAlreadyPaid", withdrawn: "LinkWasWithdrawn", expired: "LinkExpired" } as const;

/**
 * Why an account cannot do something with a link, or `undefined` if it can. Someone with no account may turn out to be
 * a client, and is offered only to pay.
 *
 * @example
 * if (!payLinkRefusal(invoice, account, "pay")) showPayButton();
 */
export function payLinkRefusal(
  { link, state, jury, answer }: Invoice,
  account: Address | undefined,
  action: PayLinkAction,
): GuildhallError | undefined {
  if (state !== "open" && state !== "unconfirmed") return refusal(ENDED[state]);
  const isSeller = sameAddress(account, link.message.seller);
  const isArbitrator = sameAddress(account, link.message.arbitrator);
  if (action === "withdraw") return isSeller ? undefined : refusal("NotTheSeller");
  if (state === "unconfirmed") return new GuildhallError("LinkNotSigned", say("unconfirmed"));
  if (action === "pay") {
    if (isSeller) return new GuildhallError("RolesNotDistinct", say("ownLink"));
    if (isArbitrator) return new GuildhallError("RolesNotDistinct", say("arbitratorPays"));
    return sitsOn(jury, account) ? new GuildhallError("InvalidJuror", say("jurorPays")) : undefined;
  }
  if (!isArbitrator) return new GuildhallError("NotTheArbitrator", say("notTheArbitrator"));
  const isRepeat = answer === (action === "accept" ? "accepted" : "declined");
  return isRepeat ? new GuildhallError("InvalidInput", say("sameAnswer")) : undefined;
}

async function requireAction(hall: Hall, { account, link }: LinkActionInput, action: PayLinkAction): Promise<Invoice> {
  const invoice = await getInvoice(hall, { link });
  const refused = payLinkRefusal(invoice, account, action);
  if (refused) throw refused;
  return invoice;
}

/**
 * Pays a link, which makes an agreement with the sender as its buyer.
 *
 * @example
 * const id = newAgreementId(hall, await execute(hall, wallet, await planPayLink(hall, { account, link: url })));
 */
export async function planPayLink(hall: Hall, input: LinkActionInput): Promise<WordedPlan> {
  checkArguments(hall, input, LINK_ACTION);
  const account = getAddress(input.account);
  const [invoice, { time: now }] = await Promise.all([requireAction(hall, input, "pay"), getHead(hall)]);
  const unknownContracts = await checkLink(hall, invoice, now);

  const { asset, link } = invoice;
  const { title, terms, ...signed } = link.message;
  const call = escrowCall(link.escrow, { functionName: "payLink", args: [signed, title, terms, link.signature] });
  const calls = await callsToPay(hall, { account, asset, amount: signed.price, field: "account" }, call);
  const amount = asAmount(signed.price, asset);
  const next = [...protections(invoice, "client"), privacyOfLink(invoice)];
  return makePlan(account, calls, {
    title: say("pay"),
    sentences: [say("pays", { amount, title: asText(invoice.title) }), ...next],
    warnings: [senderCaution(invoice), ...linkRisks(invoice, now), ...unknownContracts],
    receipt: { amount, rows: linkRows(invoice), next },
    confirm: say("confirmPay", { amount }),
    done: say("paid", { amount }),
  });
}

/**
 * The seller makes an unpaid link unpayable, for good.
 *
 * @example
 * await execute(hall, wallet, await planWithdrawLink(hall, { account, link }));
 */
export async function planWithdrawLink(hall: Hall, input: LinkActionInput): Promise<WordedPlan> {
  checkArguments(hall, input, LINK_ACTION);
  const { link, hash, title, asset } = await requireAction(hall, input, "withdraw");
  const { arbitrator, price } = link.message;
  const sentences = [say("withdrawn"), say("orWait", { time: asTime(payableUntil(link.message)) })];
  const rows = [
    { label: say("linkRow"), value: asText(title) },
    { label: say("priceRow"), value: asAmount(price, asset) },
  ];
  return makePlan(input.account, escrowCall(link.escrow, { functionName: "withdrawLink", args: [hash, arbitrator] }), {
    title: say("withdraw"),
    sentences,
    receipt: { rows, next: sentences },
    done: say("withdrawDone"),
  });
}

/** What `planAnswerLink` takes. */
export interface LinkAnswer extends LinkActionInput {
  accepts: boolean;
}

/**
 * The arbitrator accepts or declines the role before anyone pays. The agreement keeps the answer.
 *
 * @example
 * await execute(hall, wallet, await planAnswerLink(hall, { account, link, accepts: true }));
 */
export async function planAnswerLink(hall: Hall, input: LinkAnswer): Promise<WordedPlan> {
  checkArguments(hall, input, { ...LINK_ACTION, accepts: v.boolean() });
  const { accepts } = input;
  const answer = accepts ? "accept" : "decline";
  const invoice = await requireAction(hall, input, answer);
  const { link, hash, title, asset } = invoice;
  const { seller, price, rulingDays } = link.message;
  const sentences = accepts
    ? [say("accepts", { period: asDays(rulingDays) }), feeInWords(dealOf(invoice)), say("canChange")]
    : [say("declines"), say("canChange")];
  const rows = [
    { label: say("linkRow"), value: asText(title) },
    { label: say("priceRow"), value: asAmount(price, asset) },
    sellerRow(invoice),
  ];
  const call = escrowCall(link.escrow, { functionName: "answerLink", args: [hash, seller, accepts] });
  return makePlan(input.account, call, {
    title: say(`answer.${answer}`),
    sentences,
    receipt: { rows, next: sentences },
    done: say(`answered.${answer}`),
  });
}
