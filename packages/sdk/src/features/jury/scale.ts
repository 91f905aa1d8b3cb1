// A case as its jurors and parties are shown it: the shares to choose from, and the votes on a scale.
import { asAccount, asAmount, asTime, type Message } from "../../words/message.ts";
import {
  byAmount,
  countHearing,
  type Dispute,
  type Hearing,
  type NamedShare,
  potOf,
  previewVerdict,
  sharesOf,
  type VerdictPayout,
} from "./hearing.ts";
import { say } from "./scale.words.ts";

/** In the ballot's order. */
const SHARE_NAMES = ["none", "all", "stakesBack", "quarter", "half", "threeQuarters"] as const;
const STAKES_BACK = 3;

/** The names of a case's proposals in their order, such as "A quarter to the seller". */
export const shareLabels = ({ roles }: Dispute): Message[] =>
  SHARE_NAMES.map((name) =>
    name === "stakesBack" ? say("stakesBack") : say(`share.${name}`, { party: say("party", { role: roles.second }) }),
  );

/** Who gets what, as values for a message. */
function payoutValues(dispute: Dispute, payout: VerdictPayout) {
  const { asset, roles } = dispute;
  const person = (party: "first" | "second") => asAccount(dispute[party], say("party", { role: roles[party] }));
  return {
    paid: payout.toFirst === 0n ? "second" : payout.toSecond === 0n ? "first" : "both",
    first: person("first"),
    second: person("second"),
    toFirst: asAmount(payout.toFirst, asset),
    toSecond: asAmount(payout.toSecond, asset),
  };
}

/** What a proposal would pay as the verdict, after the fee. */
export function shareMessage(hearing: Hearing, number: number): Message {
  const named = sharesOf(hearing)[number - 1]?.toSecond ?? 0n;
  return say("pays", payoutValues(hearing, previewVerdict(hearing, named, hearing.jurors)));
}

/** What the median of the votes cast pays, and who shares the fee. It is empty until someone has named a share. */
export function payoutMessages(hearing: Hearing): Message[] {
  const { asset, voteCount, isRuled } = hearing;
  const { median } = countHearing(hearing, 0);
  if (median === undefined) return [];
  const payout = previewVerdict(hearing, median, voteCount);
  const fee = { fee: asAmount(payout.fee, asset), each: asAmount(payout.feeEach, asset), voters: voteCount };
  return [
    say(isRuled ? "awarded" : "pays", payoutValues(hearing, payout)),
    ...(payout.fee > 0n ? [say(isRuled ? "feeWent" : "feeGoes", fee)] : []),
  ];
}

/** The shares that a juror chooses from, least first. "Stakes back" is there only if it is none of the other five. */
export function sharesOffered(dispute: Dispute): NamedShare[] {
  const shares = sharesOf(dispute);
  const isNew = shares.filter(({ toSecond }) => toSecond === dispute.secondStake).length === 1;
  return shares.filter(({ number }) => number !== STAKES_BACK || isNew).sort(byAmount);
}

/** A case's votes, placed from 0, where the second party gets nothing, to 100. */
export interface Scale {
  /** One for each share that is offered. A vote for "stakes back" that is not counts with the share that it equals. */
  stops: { number: number; place: number; label: Message; votes: number }[];
  median: number | undefined;
  /** Where the median can still fall, while a vote can move it. */
  range: { low: number; high: number } | undefined;
}

/** A case's votes at the chain time `now`, for drawing. */
export function scaleOf(hearing: Hearing, now: number): Scale {
  const { median, range } = countHearing(hearing, now);
  const pot = potOf(hearing);
  const placeOf = (amount: bigint) => (pot === 0n ? 0 : Number((amount * 20_000n + pot) / (2n * pot)) / 100);
  const offered = sharesOffered(hearing);
  const standIn = offered.find(({ toSecond }) => toSecond === hearing.secondStake)?.number;
  const votesFor = (number: number) => hearing.tallies[number - 1] ?? 0;
  const stops = shareLabels(hearing).flatMap((label, position) => {
    const share = offered.find(({ number }) => number === position + 1);
    if (!share) return [];
    const { number, toSecond } = share;
    const alike = number === standIn && number !== STAKES_BACK ? votesFor(STAKES_BACK) : 0;
    return [{ number, place: placeOf(toSecond), label, votes: votesFor(number) + alike }];
  });
  return {
    stops: stops.sort((a, b) => a.place - b.place),
    median: median === undefined ? undefined : placeOf(median),
    range: range.low === range.high ? undefined : { low: placeOf(range.low), high: placeOf(range.high) },
  };
}

/** What the votes come to at the chain time `now`: the verdict, or else the median so far and how it can still move. */
export function describeVotes(hearing: Hearing, now: number): Message[] {
  if (hearing.isRuled) return payoutMessages(hearing);
  const { median, range, awaited, lacking } = countHearing(hearing, now);
  if (median === undefined) return [];
  const payoutAt = (named: bigint, voters: number) => previewVerdict(hearing, named, voters);
  const soFar = payoutValues(hearing, payoutAt(median, hearing.voteCount));
  const reach = (named: bigint) => asAmount(payoutAt(named, hearing.jurors).toSecond, hearing.asset);
  const bounds = { second: soFar.second, low: reach(range.low), high: reach(range.high) };
  return [
    say("soFar", soFar),
    ...(range.low === range.high ? [] : [say("canMove", bounds)]),
    ...(lacking > 0 && awaited >= lacking ? [say("lacking", { lacking })] : []),
  ];
}

/** For a vote's review: what the share means, and whether this vote pays out the verdict or only may. */
export function voteMessages(hearing: Hearing, number: number, now: number): Message[] {
  const tallies = hearing.tallies.map((votes, place) => (place + 1 === number ? votes + 1 : votes));
  const after = { ...hearing, tallies, voteCount: hearing.voteCount + 1 };
  const { canSettle, settlesFrom } = countHearing(after, now);
  if (canSettle) return [say("decides"), ...payoutMessages(after)];

  const named = sharesOf(hearing)[number - 1]?.toSecond;
  const meant = named === undefined ? undefined : previewVerdict(hearing, named, hearing.jurors);
  return [
    ...(meant ? [say("ifMedian", payoutValues(hearing, meant))] : []),
    say("mayDecide"),
    ...(settlesFrom === undefined ? [] : [say("settlesLate", { time: asTime(settlesFrom) })]),
  ];
}
