import { type Address, formatUnits } from "viem";
import { plural } from "../../values/time.ts";
import { formatAmount, isoTime, type Unit } from "../../words/figures.ts";
import {
  type Agreement,
  type AgreementRole,
  type Conditions,
  jurorsOf,
  otherParty,
  PARTIES,
  partOf,
  partyIn,
  rulingFee,
  type Split,
} from "./agreement.ts";

/** Conditions, and who is who in them. A new agreement has these before it has any state. */
export type Deal = Conditions & Pick<Agreement, "creator" | "buyer" | "jury">;

export const PUBLIC_WARNING = "is public and permanent. Anyone can read it, and nobody can remove it.";

export const formatFee = (feeBps: number): string => `${formatUnits(BigInt(feeBps), 2)}%`;

export function roleLabel({ buyer, jury }: Pick<Deal, "buyer" | "jury">, role: AgreementRole): string {
  if (role === "arbitrator") return jury ? "Jury" : "Arbitrator";
  if (buyer) return role === buyer ? "Buyer" : "Seller";
  return role === "first" ? "First party" : "Second party";
}

export const judgeOf = ({ jury, arbitrator }: Deal): string => (jury ? "the jury" : arbitrator);

/** As in "1 ETH goes to 0x… and 2 ETH to 0x…". */
export function splitInWords(agreed: Conditions, split: Split, verb = "goes"): string {
  const parts = PARTIES.filter((party) => partOf(split, party) > 0n).map((party, position) => {
    const amount = formatAmount(partOf(split, party), agreed.asset);
    return `${amount}${position === 0 ? ` ${verb}` : ""} to ${agreed[party]}`;
  });
  return parts.join(" and ") || "no money moves";
}

function stakesInWords(deal: Deal): string {
  const first = formatAmount(deal.firstStake, deal.asset);
  const second = formatAmount(deal.secondStake, deal.asset);
  if (deal.buyer) {
    const price = deal.buyer === "first" ? first : second;
    const seller = deal[otherParty(deal.buyer)];
    return `${deal[deal.buyer]} pays in ${price}, and can release it to ${seller} in parts or all at once.`;
  }
  if (first === second) return `${deal.first} and ${deal.second} each pay in ${first}.`;
  return `${deal.first} pays in ${first}, and ${deal.second} pays in ${second}.`;
}

/** What a ruling on this pot costs, and who bears it. */
export function describeFee(pot: bigint, unit: Unit, feeBps: number, judges = 1): string {
  if (feeBps === 0) return "There is no fee.";
  const fee = rulingFee(pot, feeBps, judges);
  return `A ruling costs ${formatFee(feeBps)} of the pot as a fee: ${formatAmount(fee, unit)} of ${formatAmount(pot, unit)}. It comes off the top, so even a party who wins outright gets only ${formatAmount(pot - fee, unit)}.`;
}

export const feeInWords = (deal: Deal): string =>
  describeFee(deal.firstStake + deal.secondStake, deal.asset, deal.feeBps, jurorsOf(deal).length || 1);

function rulingInWords(deal: Deal): string[] {
  const { jury, buyer } = deal;
  const period = `at least ${plural(deal.rulingDays, "day")}`;
  const fee = feeInWords(deal);
  const silence = `If no ruling comes, ${buyer ? `the money goes back to ${deal[buyer]}` : "the stakes go back"}.`;
  if (jury) {
    const jurors = new Intl.ListFormat("en").format(jurorsOf(deal));
    const verdict = `${jury.threshold} matching votes decide, and they have ${period}`;
    const only = buyer ? "" : " It cannot name a winner without a dispute.";
    return [`Either party can take a dispute to a jury of ${jurors}: ${verdict}.${only} ${fee} ${silence}`];
  }
  const power = buyer
    ? `If either party disputes, ${deal.arbitrator} has ${period} to decide who gets what.`
    : `${deal.arbitrator} decides who gets what, and has ${period} to do so after a dispute.`;
  return [`${power} ${fee} ${silence}`];
}

function deadlineInWords(deal: Deal): string {
  if (deal.deadline === undefined) return "There is no deadline.";
  const back = deal.buyer ? `back to ${deal[deal.buyer]}` : "back to whoever paid it in";
  const outcome = deal.paysSecondAtDeadline ? `to ${deal.second}, unless there is a dispute` : back;
  return `At the deadline, ${isoTime(deal.deadline)}, whatever is left goes ${outcome}.`;
}

/** The conditions in plain sentences, for someone about to agree to them. */
export function describeConditions(deal: Deal): string[] {
  return [
    stakesInWords(deal),
    ...(deal.payBy === undefined ? [] : [`Nothing can be paid in from ${isoTime(deal.payBy)}.`]),
    ...rulingInWords(deal),
    deadlineInWords(deal),
  ];
}

export const NO_DEADLINE_RISK =
  "With no deadline, either party can end the agreement and send the money back at any moment, even after the work is done or the bet is lost. Only a dispute locks it.";

export const UNVERIFIED_TOKEN_RISK =
  "The token is unverified. Anyone can make a token with any name, so it may be worthless. Check its address.";

/** Who chose the arbitrator, told to a party who did not. */
function arbitratorCaution(deal: Deal): string {
  const judge = deal.jury ? "jury" : "arbitrator";
  const chosen =
    deal.creator === "arbitrator"
      ? `The arbitrator, ${deal.arbitrator}, created this agreement.`
      : `${deal[deal.creator]} chose the ${judge}${deal.jury ? "" : `, ${deal.arbitrator}`}.`;
  return `${chosen} The ${judge} can give the whole pot to the other party, so go on only if you trust them to be fair.`;
}

/** What a party must know before paying in or starting work. */
export function cautionsFor(deal: Deal, account: Address | undefined): string[] {
  const party = partyIn(deal, account);
  if (!party) return [];
  const cautions = deal.creator === party ? [] : [arbitratorCaution(deal)];

  if (deal.buyer && deal.buyer !== party) {
    const cases = [`if ${judgeOf(deal)} rules for them`, "if a dispute gets no ruling in time"];
    if (deal.deadline === undefined) cases.push("whenever they ask, until there is a dispute");
    else if (!deal.paysSecondAtDeadline) cases.push("if the deadline passes before they release it");
    const list = new Intl.ListFormat("en", { type: "disjunction" }).format(cases);
    cautions.push(`${deal[deal.buyer]} gets the money back ${list}.`);
  } else if (deal.deadline === undefined) cautions.push(NO_DEADLINE_RISK);

  if (deal.jury && jurorsOf(deal).length < deal.jury.members.length) {
    const stuck = jurorsOf(deal).length < deal.jury.threshold ? ", and the rest are too few to reach a verdict" : "";
    cautions.push(`A party to this agreement sits on the jury. They have no vote in it${stuck}.`);
  }
  return deal.asset.verified ? cautions : [...cautions, UNVERIFIED_TOKEN_RISK];
}
