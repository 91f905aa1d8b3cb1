// What the two parties can do between themselves.
import * as v from "valibot";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { checkAmount } from "../../values/amount.ts";
import { checkArguments } from "../../values/arguments.ts";
import { checkFutureTime, hasPassed } from "../../values/time.ts";
import { asAmount, asText, asTime, type Message } from "../../words/message.ts";
import { type Agreement, amountDue, type Offer, otherParty, type Party, type Split } from "./agreement.ts";
import { callsOn } from "./contractCalls.ts";
import { personIn, splitValues } from "./people.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "./planInput.ts";
import { gainersOf, namedPayeeRows, payeeMessages, payeeRow, payout } from "./receipts.ts";
import { say } from "./settlementPlans.words.ts";
import { OFFER_LASTS, offerLimits, releaseLimits } from "./split.ts";

/** What `planRelease` takes. */
export interface Release extends AgreementInput {
  amount: bigint;
  /** A milestone's name, for the plan's words. It is not published. */
  purpose?: string | undefined;
}

function whatIsLeft({ pot, asset, offer }: Agreement, released: bigint): Message {
  if (released === pot) return say("release.all");
  return say(offer ? "release.restNoOffer" : "release.rest", { rest: asAmount(pot - released, asset) });
}

/** What a release does to the request that is waiting. The buyer's count toward it. */
function towardRequest(agreement: Agreement, party: Party, released: bigint, now: number): Message[] {
  const request = agreement.details?.request;
  if (!request || party !== "first") return [];
  if (released >= request.amount)
    return [say("release.meetsRequest", { asked: asAmount(request.amount, agreement.asset) })];
  const rest = asAmount(request.amount - released, agreement.asset);
  if (request.dueAt === undefined) return [say("release.stillAsked", { rest })];
  if (amountDue(agreement, now) > 0n) return [say("release.stillDue", { rest })];
  return [say("release.stillRuns", { rest, time: asTime(request.dueAt) })];
}

/**
 * Pays part or all of the pot to the other party: a milestone, a concession or a returned payment. Give the agreement
 * as the payer saw it: if its pot has changed since, the release is refused as `Outdated`.
 *
 * @example
 * await planRelease(hall, { account: buyer, agreement, amount: parseEther("0.3") });
 */
export async function planRelease(hall: Hall, input: Release): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, amount: v.bigint(), purpose: v.nullish(v.string()) });
  const { agreement, now, party } = await requireAction(hall, input, "release");
  inField("amount", () => checkAmount(input.amount, agreement.asset, releaseLimits(agreement)));

  const amount = asAmount(input.amount, agreement.asset);
  const payee = personIn(agreement, otherParty(party));
  const purpose = input.purpose ? asText(input.purpose) : undefined;
  const left = whatIsLeft(agreement, input.amount);
  const request = towardRequest(agreement, party, input.amount, now);
  return makePlan(input.account, await callsOn(hall, agreement).release(input.amount), {
    title: say("release.title", { amount }),
    sentences: [
      purpose ? say("release.goesFor", { amount, payee, purpose }) : say("release.goes", { amount, payee }),
      ...payeeMessages(agreement, [otherParty(party)]),
      ...request,
      left,
    ],
    warnings: [say("release.final")],
    receipt: {
      amount,
      rows: [
        payeeRow(payee),
        ...namedPayeeRows(agreement, [otherParty(party)]),
        ...(purpose ? [{ label: say("release.milestone"), value: purpose }] : []),
      ],
      next: [say("release.atOnce"), ...request, left],
    },
    confirm: say(agreement.buyer === otherParty(party) ? "release.return" : "release.pay", { amount }),
    done: say("release.done"),
  });
}

/**
 * Gives up a wager: the whole pot goes to the other party, with no ruling and no fee.
 *
 * @example
 * await planConcede(hall, { account: loser, agreement: 7n });
 */
export async function planConcede(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement, party } = await requireAction(hall, input, "release");
  const amount = asAmount(agreement.pot, agreement.asset);
  const payee = personIn(agreement, otherParty(party));
  return makePlan(input.account, await callsOn(hall, agreement).release(agreement.pot), {
    title: say("concede.title"),
    sentences: [
      say("concede.lost"),
      say("release.goes", { amount, payee }),
      ...payeeMessages(agreement, [otherParty(party)]),
      say("release.all"),
    ],
    warnings: [say("concede.final")],
    receipt: {
      amount,
      rows: [payeeRow(payee), ...namedPayeeRows(agreement, [otherParty(party)])],
      next: [say("concede.lost"), say("release.all")],
    },
    confirm: say("concede.confirm", { amount }),
    done: say("concede.done"),
  });
}

/** What `planOffer` takes. The two parts must add up to the pot. */
export interface NewOffer extends AgreementInput, Split {
  /** The default is a week away. */
  expiry?: number | undefined;
}

/**
 * Offers the other party a split of the pot, which closes the agreement with no fee if they accept.
 *
 * @example
 * await planOffer(hall, { account: seller, agreement: 7n, toFirst: 200n, toSecond: 800n });
 */
export async function planOffer(hall: Hall, input: NewOffer): Promise<WordedPlan> {
  const parts = { toFirst: v.bigint(), toSecond: v.bigint() };
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...parts, expiry: v.optional(v.number()) });
  const { agreement, now, party } = await requireAction(hall, input, "offer");
  const { asset, pot, deadline } = agreement;
  const { toFirst, toSecond, expiry = now + OFFER_LASTS } = input;
  inField("toFirst", () => checkAmount(toFirst, asset, offerLimits(agreement)));
  if (toFirst + toSecond !== pot) {
    const message = say("offer.mismatch", { pot: asAmount(pot, asset) });
    throw new GuildhallError("SplitMismatch", message, { field: "toSecond" });
  }
  inField("expiry", () => checkFutureTime(expiry, now));

  const answerer = personIn(agreement, otherParty(party));
  const lifetime = [say("offer.until", { time: asTime(expiry) }), ...(agreement.offer ? [say("offer.replaces")] : [])];
  const dueAt = agreement.details?.request?.dueAt;
  const outlasts = deadline !== undefined && hasPassed(deadline, expiry);
  return makePlan(input.account, callsOn(hall, agreement).offer(input, expiry), {
    title: say("offer.title"),
    sentences: [say("offer.split", { answerer, ...splitValues(agreement, input) }), ...lifetime],
    warnings: [
      ...(outlasts ? [say("offer.clock", { time: asTime(deadline) })] : []),
      ...(dueAt === undefined ? [] : [say("offer.review", { time: asTime(dueAt) })]),
    ],
    receipt: { ...payout(agreement, input), next: [say("offer.ifAccepted", { answerer }), ...lifetime] },
    confirm: say("offer.confirm"),
    done: say("offer.done"),
  });
}

/**
 * Takes back the account's own offer.
 *
 * @example
 * await planWithdrawOffer(hall, { account: seller, agreement: 7n });
 */
export async function planWithdrawOffer(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement } = await requireAction(hall, input, "withdrawOffer");
  const sentences = [say("withdraw.effect")];
  return makePlan(input.account, callsOn(hall, agreement).withdrawOffer(), {
    title: say("withdraw.title"),
    sentences,
    receipt: { rows: [], next: sentences },
    done: say("withdraw.done"),
  });
}

/** Who offers what, and until when. */
export const describeOffer = (agreement: Agreement, offer: Offer): Message =>
  say("offer.stands", {
    by: personIn(agreement, offer.by),
    time: asTime(offer.expiry),
    ...splitValues(agreement, offer),
  });

/**
 * Accepts the offer in `agreement`. If it has changed since that was read, the call fails. With an id it accepts
 * whichever offer stands now, so read the plan before sending it.
 *
 * @example
 * await planAcceptOffer(hall, { account: buyer, agreement });
 */
export async function planAcceptOffer(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement } = await requireAction(hall, input, "accept");
  const { offer } = agreement;
  if (!offer) throw refusal("NoOffer");
  return makePlan(input.account, callsOn(hall, agreement).accept(offer), {
    title: say("accept.title"),
    sentences: [
      say("accept.split", splitValues(agreement, offer)),
      ...payeeMessages(agreement, gainersOf(offer)),
      say("accept.closes"),
    ],
    receipt: { ...payout(agreement, offer), next: [say("accept.free"), say("accept.closes")] },
    done: say("accept.done"),
  });
}
