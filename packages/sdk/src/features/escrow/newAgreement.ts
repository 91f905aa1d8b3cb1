import * as v from "valibot";
import { type Address, isAddress } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import { type Asset, etherOf, getAsset } from "../../chain/asset.ts";
import type { Token } from "../../chain/config.ts";
import { getHead, type Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { parseAddress } from "../../values/address.ts";
import { checkAmount, parseAmount } from "../../values/amount.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { parseLine } from "../../values/text.ts";
import { checkFutureTime } from "../../values/time.ts";
import { inEnglish } from "../../words/english.ts";
import { asAccount, asAmount, asList, asText, type Message } from "../../words/message.ts";
import { getJury, sitsOn } from "../jury/index.ts";
import { buyerIn, type Conditions, PARTIES, type Party, partyIn, roleIn, stakeOf } from "./agreement.ts";
import { answerSentences, assetRisks, conditionMessages, noDeadlineRisk } from "./conditions.ts";
import { creationCall } from "./contractCalls.ts";
import { hasSecondEdition, olderSite } from "./editions.ts";
import { say } from "./newAgreement.words.ts";
import { callsToPay, getAllowance } from "./payment.ts";
import type { Deal } from "./people.ts";
import { sealOriginal } from "./privacy/sealOriginal.ts";
import { peopleRows, writtenRows } from "./receipts.ts";
import { type Milestone, MOST_MILESTONES, openTerms, sealTerms, totalOf } from "./terms.ts";
import { timingWarnings } from "./timing.ts";
import { getVenue } from "./venue.ts";

/** The least time that an arbitrator can be given after a dispute. */
export const RULING_DAYS = { min: 1, default: 14, max: 90 } as const;
/** How long a buyer can be given to answer a request for payment. */
export const REVIEW_DAYS = { min: 3, suggested: 14, max: 30 } as const;
const MOST_FEE_BPS = 1_000;

/** What a new agreement is made from. */
export interface NewAgreement {
  title: string;
  terms?: string | undefined;
  /** In a wager, the outcome that each party backs. It is published as the first lines of the terms. */
  sides?: Record<Party, string> | undefined;
  first: Address;
  second: Address;
  /** A person, a wallet or a jury. */
  arbitrator: Address;
  /** The default is the chain's coin. Only its address counts: the rest comes from the configuration or the chain. */
  asset?: Asset | undefined;
  firstStake: bigint;
  /** The default is zero, which makes a purchase. */
  secondStake?: bigint | undefined;
  /** `null` for none, which has to be a choice: either party can then leave alone until there is a dispute. */
  deadline: number | null;
  payBy?: number | undefined;
  /** The default is 14. */
  rulingDays?: number | undefined;
  feeBps?: number | undefined;
  paysSecondAtDeadline?: boolean | undefined;
  /** How long the first party has to answer a request before silence pays it. The default is that it never does. */
  reviewDays?: number | undefined;
  /** Named parts of the first party's stake. */
  milestones?: Milestone[] | undefined;
  /** Whether the sender, a party, pays in with the same transaction. */
  payNow?: boolean | undefined;
  /** From `newAgreementKey`, and used for no other agreement. It makes the words private. The default is public. */
  key?: string | undefined;
}

/** Reads a fee typed as a percentage, such as "2.5" or "2,5 %", into hundredths of a percent. */
export function parseFee(text: string): number {
  const limits = { allowZero: true, max: BigInt(MOST_FEE_BPS) };
  return Number(parseAmount(text.replace(/%\s*$/, "").trim() || "0", { decimals: 2, symbol: "%" }, limits));
}

/** What `planNewAgreement` takes. */
export interface NewAgreementInput extends Omit<NewAgreement, "asset"> {
  account: Address;
  /** A token from the configuration will do. The default is the chain's coin. */
  asset?: Asset | Token | undefined;
}

/** A form's unreadable number arrives as NaN, and is refused by the rule for its field. */
export const aFigure = v.nullish(v.union([v.number(), v.nan()]));

export const MILESTONES = v.nullish(v.array(v.object({ name: v.string(), amount: v.bigint() })));

const NEW_AGREEMENT = {
  account: anAddress,
  title: v.string(),
  terms: v.optional(v.string()),
  sides: v.nullish(v.object({ first: v.string(), second: v.string() })),
  first: v.string(),
  second: v.string(),
  arbitrator: v.string(),
  asset: v.optional(v.unknown()),
  firstStake: v.nullish(v.bigint()),
  secondStake: v.nullish(v.bigint()),
  deadline: aFigure,
  payBy: aFigure,
  rulingDays: aFigure,
  feeBps: aFigure,
  paysSecondAtDeadline: v.nullish(v.boolean()),
  reviewDays: aFigure,
  milestones: MILESTONES,
  payNow: v.nullish(v.boolean()),
  key: v.optional(v.string()),
};

export async function assetOf(hall: Hall, { asset }: Pick<NewAgreementInput, "asset">): Promise<Asset> {
  if (!asset) return etherOf(hall.config);
  if (!isAddress(asset.address, { strict: false })) {
    const message = say("badAsset");
    throw new GuildhallError("InvalidInput", message, { field: "asset" });
  }
  return getAsset(hall, { address: asset.address });
}

/** The sides go in the text itself, which every release and any block explorer shows. */
function textOf(agreed: Conditions, { sides, terms = "" }: NewAgreementInput): string {
  if (!sides) return terms;
  const backed = (party: Party) => inField(`sides.${party}`, () => parseLine(sides[party]));
  if (backed("first").toLowerCase() === backed("second").toLowerCase()) {
    throw new GuildhallError("InvalidInput", say("sameSide"), {
      field: "sides.second",
    });
  }
  const lines = PARTIES.map((party) =>
    inEnglish(say("backs", { party, account: asAccount(agreed[party]), side: asText(backed(party)) })),
  );
  return [...lines, "", terms].join("\n");
}

function conditionsOf(input: NewAgreementInput, asset: Asset): Conditions {
  const address = (field: "first" | "second" | "arbitrator") => inField(field, () => parseAddress(input[field]));
  const stake = (field: "firstStake" | "secondStake") =>
    inField(field, () => checkAmount(input[field] ?? 0n, asset, { allowZero: true }));
  if (input.deadline === undefined) {
    throw new GuildhallError("InvalidInput", say("noDeadline"), { field: "deadline" });
  }
  return {
    first: address("first"),
    second: address("second"),
    arbitrator: address("arbitrator"),
    asset,
    firstStake: stake("firstStake"),
    secondStake: stake("secondStake"),
    deadline: input.deadline ?? undefined,
    payBy: input.payBy,
    rulingDays: input.rulingDays ?? RULING_DAYS.default,
    feeBps: input.feeBps ?? 0,
    paysSecondAtDeadline: input.paysSecondAtDeadline ?? false,
  };
}

export function checkConditions(agreed: Conditions, now: number): void {
  const { first, second, arbitrator, deadline, payBy, rulingDays, feeBps } = agreed;
  const within = (value: number, min: number, max: number) => Number.isInteger(value) && value >= min && value <= max;
  if (first === second) throw refusal("RolesNotDistinct", "second");
  if (arbitrator === first || arbitrator === second) throw refusal("RolesNotDistinct", "arbitrator");
  if (agreed.firstStake + agreed.secondStake === 0n) throw refusal("NoStakes", "firstStake");
  if (deadline !== undefined) inField("deadline", () => checkFutureTime(deadline, now));
  if (payBy !== undefined) inField("payBy", () => checkFutureTime(payBy, now));
  if (deadline !== undefined && payBy !== undefined && payBy > deadline) throw refusal("PayByAfterDeadline", "payBy");
  if (!within(rulingDays, RULING_DAYS.min, RULING_DAYS.max)) throw refusal("InvalidRulingPeriod", "rulingDays");
  if (!within(feeBps, 0, MOST_FEE_BPS)) throw refusal("FeeTooHigh", "feeBps");
  if (agreed.paysSecondAtDeadline && (agreed.secondStake > 0n || deadline === undefined)) {
    throw refusal("InvalidDeadlinePayout", "paysSecondAtDeadline");
  }
}

export function checkReview({ deadline, secondStake }: Conditions, reviewDays: number): void {
  if (reviewDays === 0) return;
  if (!Number.isInteger(reviewDays) || reviewDays < REVIEW_DAYS.min || reviewDays > REVIEW_DAYS.max) {
    throw refusal("InvalidReviewPeriod", "reviewDays");
  }
  if (secondStake > 0n || deadline === undefined) throw refusal("ReviewNotPossible", "reviewDays");
}

/** @param field Named if they add up to more than the stake. */
export function checkMilestones(
  { asset, firstStake }: Pick<Conditions, "asset" | "firstStake">,
  written: Milestone[],
  field = "firstStake",
): Milestone[] {
  if (written.length > MOST_MILESTONES) {
    throw new GuildhallError("InvalidInput", say("manyMilestones", { most: MOST_MILESTONES }), { field: "milestones" });
  }
  const milestones = written.map(({ name, amount }, position) => ({
    name: inField(`milestones.${position}.name`, () => parseLine(name)),
    amount: inField(`milestones.${position}.amount`, () => checkAmount(amount, asset)),
  }));
  if (totalOf(milestones) <= firstStake) return milestones;

  const message = say("overMilestones", {
    total: asAmount(totalOf(milestones), asset),
    stake: asAmount(firstStake, asset),
  });
  throw new GuildhallError("InvalidAmount", message, { field });
}

function milestonesInWords({ asset, firstStake }: Conditions, milestones: Milestone[]): Message[] {
  if (milestones.length === 0) return [];
  const values = { count: milestones.length, amounts: asList(milestones.map(({ amount }) => asAmount(amount, asset))) };
  const rest = firstStake - totalOf(milestones);
  return [rest > 0n ? say("milestonesAndRest", { ...values, rest: asAmount(rest, asset) }) : say("milestones", values)];
}

/**
 * Creates an agreement. The sender must be its arbitrator or one of its parties.
 *
 * @example
 * const people = { account: buyer, first: buyer, second: seller, arbitrator };
 * const plan = await planNewAgreement(hall, { ...people, title: "Shop sign", firstStake, deadline, payNow: true });
 * const id = newAgreementId(hall, await execute(hall, wallet, plan));
 */
export async function planNewAgreement(hall: Hall, input: NewAgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, NEW_AGREEMENT);
  const { account } = input;
  const title = inField("title", () => parseLine(input.title));
  const agreed = conditionsOf(input, await assetOf(hall, input));
  const reviewDays = input.reviewDays ?? 0;
  const [head, jury, venue, isUpgraded] = await Promise.all([
    getHead(hall),
    getJury(hall, { address: agreed.arbitrator }),
    getVenue(hall, agreed.arbitrator),
    hasSecondEdition(hall),
  ]);
  checkConditions(agreed, head.time);
  checkReview(agreed, reviewDays);
  if (reviewDays > 0 && !isUpgraded) throw olderSite("reviewDays");
  if (reviewDays > 0 && venue.isEarlier)
    throw new GuildhallError("ReviewNotPossible", say("noReviewWithJury"), { field: "arbitrator" });
  const milestones = checkMilestones(agreed, input.milestones ?? []);
  const text = textOf(agreed, input);
  const sealed = sealOriginal({ title, text, milestones, second: agreed.second, key: input.key });

  const creator = roleIn(agreed, account);
  if (!creator) {
    const message = say("stranger");
    throw new GuildhallError("NotAParticipant", message);
  }
  const seated = PARTIES.find((party) => sitsOn(jury, agreed[party]));
  if (seated) {
    const message = say("ownJudge", { party: seated });
    throw new GuildhallError("InvalidJuror", message, { field: "arbitrator" });
  }
  const payees = jury ? PARTIES : ([...PARTIES, "arbitrator"] as const);
  const unknownContracts = await Promise.all(payees.map((role) => checkPayee(hall, agreed[role], role)));

  if (!agreed.asset.verified) await getAllowance(hall, agreed.asset, account);

  const payer = input.payNow ? partyIn(agreed, account) : undefined;
  if (input.payNow && (!payer || stakeOf(agreed, payer) === 0n)) throw refusal("NoStakeToPay", "payNow");
  const call = creationCall(venue, agreed, { ...sealed, payNow: payer !== undefined, reviewDays });
  const payment = payer && { account, asset: agreed.asset, amount: stakeOf(agreed, payer), field: `${payer}Stake` };
  const amount = payment && asAmount(payment.amount, agreed.asset);

  const details = { reviewDays, answer: creator === "arbitrator" ? ("accepted" as const) : undefined };
  const deal: Deal = {
    ...agreed,
    creator,
    buyer: buyerIn(agreed),
    jury,
    ...(isUpgraded && !venue.isEarlier && { details }),
  };
  const sentences = [
    ...conditionMessages(deal),
    ...(creator === "arbitrator" ? [] : answerSentences(deal)),
    ...milestonesInWords(agreed, milestones),
    amount ? say("paysNow", { amount }) : say("paysLater"),
  ];
  const rows = [
    ...writtenRows(deal, title, openTerms(sealTerms(text, milestones), agreed.firstStake)),
    ...peopleRows(deal),
  ];
  return makePlan(account, payment ? await callsToPay(hall, payment, call) : call, {
    title: say(payer ? "createAndPay" : "create"),
    sentences,
    warnings: [
      ...timingWarnings(deal, head.time),
      ...(agreed.deadline === undefined ? [noDeadlineRisk()] : []),
      ...assetRisks(deal),
      ...unknownContracts.flat(),
      ...(venue.isEarlier ? [say("earlierJury")] : []),
      ...(input.key === undefined ? [say("public")] : [say("private"), say("keepLink")]),
    ],
    receipt: { amount, rows, next: sentences },
    confirm: amount ? say("confirmPay", { amount }) : say("create"),
    done: say("done"),
  });
}
