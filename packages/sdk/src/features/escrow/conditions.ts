// An agreement's conditions in words, and what a party should beware of in them.

import { type Address, formatUnits } from "viem";
import { DAY } from "../../values/time.ts";
import { asDays } from "../../words/duration.ts";
import type { Unit } from "../../words/figures.ts";
import { asAccount, asAmount, asList, asText, asTime, type Message } from "../../words/message.ts";
import { decidesByMedian } from "../jury/index.ts";
import { jurorsOf, otherParty, partyIn, rulingFee, stakeOf } from "./agreement.ts";
import { say } from "./conditions.words.ts";
import { TIME_TO_DISPUTE } from "./course/state.ts";
import { type Deal, judgeOf, personIn } from "./people.ts";

/** Hundredths of a percent as a percentage, such as "2.5%". */
export const formatFee = (feeBps: number): string => `${formatUnits(BigInt(feeBps), 2)}%`;

function stakesInWords(deal: Deal): Message {
  const { buyer, asset } = deal;
  if (buyer) {
    const price = asAmount(stakeOf(deal, buyer), asset);
    return say("price", { buyer: personIn(deal, buyer), price, seller: personIn(deal, otherParty(buyer)) });
  }
  const parties = { first: personIn(deal, "first"), second: personIn(deal, "second") };
  const firstStake = asAmount(deal.firstStake, asset);
  if (deal.firstStake === deal.secondStake) return say("equalStakes", { ...parties, stake: firstStake });
  return say("stakes", { ...parties, firstStake, secondStake: asAmount(deal.secondStake, asset) });
}

/** What a ruling on this pot costs, and who bears it. */
export function describeFee(pot: bigint, unit: Unit, feeBps: number, judges = 1): Message {
  if (feeBps === 0) return say("noFee");
  const fee = rulingFee(pot, feeBps, judges);
  return say("fee", {
    rate: asText(formatFee(feeBps)),
    fee: asAmount(fee, unit),
    pot: asAmount(pot, unit),
    rest: asAmount(pot - fee, unit),
  });
}

export const feeInWords = (deal: Deal): Message =>
  describeFee(deal.firstStake + deal.secondStake, deal.asset, deal.feeBps, jurorsOf(deal).length || 1);

function rulingInWords(deal: Deal): Message {
  const shared = { period: asDays(deal.rulingDays), fee: feeInWords(deal) };
  const buyer = personIn(deal, deal.buyer ?? "first");
  if (deal.jury) {
    const jurors = asList(jurorsOf(deal).map((juror) => asAccount(juror)));
    const kind = deal.buyer ? "purchase" : "stakes";
    return say(decidesByMedian(deal.jury) ? "medianRules" : "juryRules", {
      ...shared,
      jurors,
      votes: deal.jury.threshold,
      kind,
      buyer,
    });
  }
  const judge = judgeOf(deal);
  return deal.buyer ? say("rulesOnPurchase", { ...shared, judge, buyer }) : say("rulesOnStakes", { ...shared, judge });
}

export function deadlineInWords(deal: Deal): Message {
  if (deal.deadline === undefined) return say("noDeadline");
  const time = asTime(deal.deadline);
  if (deal.paysSecondAtDeadline) return say("deadlinePays", { time, seller: personIn(deal, "second") });
  if (deal.buyer) return say("deadlineRefunds", { time, buyer: personIn(deal, deal.buyer) });
  return say("deadlineReturns", { time });
}

/** A request at the last moment and its refusal at the last moment hold the deadline open longest. */
function reviewInWords(deal: Deal): Message[] {
  const reviewDays = deal.details?.reviewDays;
  const deadline = deal.details?.agreedDeadline ?? deal.deadline;
  if (!reviewDays || deadline === undefined) return [];
  const latest = deadline + reviewDays * DAY + TIME_TO_DISPUTE;
  return [
    say("review", { seller: personIn(deal, "second"), buyer: personIn(deal, "first"), period: asDays(reviewDays) }),
    say("heldUntil", { time: asTime(latest), disputed: asTime(latest + deal.rulingDays * DAY) }),
  ];
}

/** What the arbitrator has said about the role, or that they have not. Nothing in the first edition, or for a jury. */
export function describeAnswer(deal: Deal): Message[] {
  if (!deal.details) return [];
  // A jury's answer is known only where its seats have been read.
  if (deal.jury) return "seats" in deal ? [say(`juryAnswer.${deal.details.answer ?? "none"}`)] : [];
  return [say(`answer.${deal.details.answer ?? "none"}`, { judge: judgeOf(deal) })];
}

const hasDeclined = (deal: Deal) => deal.details?.answer === "declined";

/** A review tells of the answer among its sentences, or among its warnings if it is no. */
export const answerSentences = (deal: Deal): Message[] => (hasDeclined(deal) ? [] : describeAnswer(deal));
export const answerWarnings = (deal: Deal): Message[] => (hasDeclined(deal) ? describeAnswer(deal) : []);

/** The conditions in plain sentences, for someone about to agree to them. */
export function conditionMessages(deal: Deal): Message[] {
  return [
    stakesInWords(deal),
    ...(deal.payBy === undefined ? [] : [say("payBy", { time: asTime(deal.payBy) })]),
    rulingInWords(deal),
    deadlineInWords(deal),
    ...reviewInWords(deal),
  ];
}

/** The warning for whoever leaves the deadline out. */
export const noDeadlineRisk = (): Message => say("noDeadlineRisk");

export const assetRisks = ({ asset }: Deal): Message[] => (asset.verified ? [] : [say("unverifiedToken")]);

/** Who chose the arbitrator, told to a party who did not. */
function arbitratorCaution(deal: Deal): Message {
  // These sentences name the role themselves.
  const judge = asAccount(deal.arbitrator);
  if (deal.creator === "arbitrator") return say("judgeCreated", { judge });
  const creator = personIn(deal, deal.creator);
  return deal.jury ? say("choseJury", { creator }) : say("choseArbitrator", { creator, judge });
}

/** What a party must know before paying in or starting work. */
export function cautionsFor(deal: Deal, account: Address | undefined): Message[] {
  const party = partyIn(deal, account);
  if (!party) return [];
  const cautions = deal.creator === party ? [] : [arbitratorCaution(deal)];

  if (deal.buyer && deal.buyer !== party) {
    const people = { buyer: personIn(deal, deal.buyer), judge: judgeOf(deal) };
    if (deal.deadline === undefined) cautions.push(say("backOnRequest", people));
    else cautions.push(say(deal.paysSecondAtDeadline ? "backOnRuling" : "backAtDeadline", people));
  } else if (deal.deadline === undefined) cautions.push(noDeadlineRisk());

  if (deal.jury && jurorsOf(deal).length < deal.jury.members.length) {
    cautions.push(say(jurorsOf(deal).length < deal.jury.threshold ? "partyBlocksJury" : "partyOnJury"));
  }
  return [...cautions, ...assetRisks(deal)];
}
