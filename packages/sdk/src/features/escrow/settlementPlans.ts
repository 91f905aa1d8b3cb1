// What the two parties can do between themselves.
import { escrowAbi } from "@guildhall/abi";
import { type Address, decodeFunctionResult } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { outdated } from "../../transactions/failures.ts";
import { type Plan, type Step, singleStep } from "../../transactions/plan.ts";
import { answerTo } from "../../transactions/simulate.ts";
import { checkAmount } from "../../values/amount.ts";
import { checkFutureTime, DAY, hasPassed } from "../../values/time.ts";
import { formatAmount, isoTime } from "../../words/figures.ts";
import { requireAction } from "./actions.ts";
import { type Agreement, type Offer, otherParty, partyIn, type Split } from "./agreement.ts";
import { splitInWords } from "./conditionsInWords.ts";
import { escrowCall } from "./contract.ts";

async function asSeen(hall: Hall, { id, pot }: Agreement): Promise<Step["unchanged"]> {
  const { to, data } = escrowCall(hall, { functionName: "getAgreement", args: [id] });
  const answer = await answerTo(hall, to, data);
  if (decodeFunctionResult({ abi: escrowAbi, functionName: "getAgreement", data: answer }).pot !== pot)
    throw outdated();
  return { data, answer };
}

/**
 * Pays part or all of the pot to the other party: a milestone, a concession or a returned payment.
 * @param agreement As the payer saw it. If its pot has changed since, the release is refused as `Outdated`.
 * @param purpose A milestone's name, for the plan's words. It is not published.
 */
export async function planRelease(
  hall: Hall,
  account: Address,
  agreement: Agreement,
  amount: bigint,
  purpose?: string,
): Promise<Plan> {
  await requireAction(hall, account, agreement, "release");
  const { id, asset, pot } = agreement;
  inField("amount", () => checkAmount(amount, asset, { max: pot }));
  const payee = agreement[otherParty(partyIn(agreement, account) ?? "first")];

  const rest = `${formatAmount(pot - amount, asset)} stays in the pot.${agreement.offer ? " The offer lapses." : ""}`;
  const call = escrowCall(hall, { functionName: "release", args: [id, amount] });
  return singleStep(
    account,
    { ...call, unchanged: await asSeen(hall, agreement) },
    {
      title: `Release ${formatAmount(amount, asset)}`,
      sentences: [
        `${formatAmount(amount, asset)} goes to ${payee} at once${purpose ? `, for “${purpose}”` : ""}.`,
        amount === pot ? "That is the whole pot, so the agreement closes." : rest,
      ],
      ...(purpose ? { quoted: [{ label: "Milestone", text: purpose }] } : {}),
      warnings: ["A release cannot be taken back or disputed."],
      done: "Released",
    },
  );
}

/** Gives up a wager: the whole pot goes to the other party, with no ruling and no fee. */
export async function planConcede(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  const release = await planRelease(hall, account, agreement, agreement.pot);
  return {
    ...release,
    title: "Concede the wager",
    sentences: ["You accept that you have lost, and give up both stakes. There is no fee.", ...release.sentences],
    warnings: ["Conceding cannot be taken back or disputed."],
    done: "You have conceded",
  };
}

/** How long an offer lasts unless its maker says otherwise. */
export const OFFER_LASTS = 7 * DAY;

/** @param offer Its expiry is a week away unless given. */
export async function planOffer(
  hall: Hall,
  account: Address,
  agreement: Agreement,
  offer: Split & { expiry?: number | undefined },
): Promise<Plan> {
  const now = await requireAction(hall, account, agreement, "offer");
  const { id, asset, pot, deadline } = agreement;
  const { toFirst, toSecond, expiry = now + OFFER_LASTS } = offer;
  inField("toFirst", () => checkAmount(toFirst, asset, { allowZero: true, max: pot }));
  if (toFirst + toSecond !== pot) {
    const message = `The two parts must add up to the pot of ${formatAmount(pot, asset)}.`;
    throw new GuildhallError("SplitMismatch", message, { field: "toSecond" });
  }
  inField("expiry", () => checkFutureTime(expiry, now));

  const other = agreement[otherParty(partyIn(agreement, account) ?? "first")];
  const outlasts = deadline !== undefined && hasPassed(deadline, expiry);
  return singleStep(account, escrowCall(hall, { functionName: "offer", args: [id, toFirst, toSecond, expiry] }), {
    title: "Offer to settle",
    sentences: [
      `If ${other} accepts, ${splitInWords(agreement, offer)}, with no fee, and the agreement closes.`,
      `They can accept until ${isoTime(expiry)}, unless you withdraw the offer first.`,
      ...(agreement.offer ? ["It replaces the offer that stands now."] : []),
    ],
    warnings: outlasts ? [`An offer does not stop the clock: the deadline is still ${isoTime(deadline)}.`] : [],
    done: "Your offer is made",
  });
}

export async function planWithdrawOffer(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  await requireAction(hall, account, agreement, "withdrawOffer");
  return singleStep(account, escrowCall(hall, { functionName: "withdrawOffer", args: [agreement.id] }), {
    title: "Withdraw your offer",
    sentences: ["The other party can no longer accept it. No money moves."],
    done: "Your offer is withdrawn",
  });
}

export const describeOffer = (agreement: Agreement, offer: Offer): string =>
  `${agreement[offer.by]} offers to settle so that ${splitInWords(agreement, offer)}. The offer lasts until ${isoTime(offer.expiry)}.`;

/** Accepts the offer in `agreement`. If it has changed since that was read, the call fails. */
export async function planAcceptOffer(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  await requireAction(hall, account, agreement, "accept");
  const { id, offer } = agreement;
  if (!offer) throw refusal("NoOffer");
  return singleStep(account, escrowCall(hall, { functionName: "accept", args: [id, offer.toFirst, offer.toSecond] }), {
    title: "Accept the offer",
    sentences: [`${splitInWords(agreement, offer)}, with no fee.`, "This closes the agreement for good."],
    done: "Settled",
  });
}
