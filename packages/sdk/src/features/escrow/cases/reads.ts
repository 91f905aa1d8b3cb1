// What the view of an agreement cannot know: its jury's seats and ballot, and its jurors' credits.
import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { inParallel } from "../../../chain/paging.ts";
import {
  answerOf,
  decidesByMedian,
  getCase,
  getCaseVotes,
  getSeats,
  hearingOf,
  type Jury,
  type Seat,
} from "../../jury/index.ts";
import { type Agreement, isJuryMisplaced, jurorsOf, partyIn, roleIn } from "../agreement.ts";
import { getLogged } from "../contractEvents.ts";
import { getCredit } from "../contractViews.ts";
import { roleName } from "../people.ts";

async function getVotes(hall: Hall, agreement: Agreement, jury: Jury): Promise<Partial<Agreement>> {
  const { id, status, reason, first, second, asset, firstStake, secondStake, feeBps, deadline = 0 } = agreement;
  const isDisputed = status === "Disputed";
  const hasHearing = decidesByMedian(jury) && (isDisputed || reason === "Ruled");
  const { ballotId, lateFrom } = await getCase(hall, { jury, agreement: id });
  if (ballotId === undefined || !(isDisputed || hasHearing)) return { ballotId };

  const jurors = hasHearing && isDisputed ? jurorsOf(agreement) : [];
  const { view: ballot, stillOut } = await getCaseVotes(hall, { ballot: ballotId, jurors });
  const votes = ballot.tallies.slice(1).map(Number);
  const outstanding = ballot.roll.size - ballot.voteCount;
  if (!hasHearing) return { ballotId, juryVotes: { leading: Math.max(...votes), outstanding } };

  const roles = { first: roleName(agreement, "first"), second: roleName(agreement, "second") };
  const dispute = { first, second, roles, asset, firstStake, secondStake, feeBps, deadline };
  const hearing = hearingOf({ ...dispute, lateFrom, isRuled: !isDisputed }, ballot);
  if (!isDisputed) return { ballotId, hearing };
  const juryVotes = { leading: votes.reduce((sum, count) => sum + count), outstanding };
  return { ballotId, hearing, juryVotes, stillOut };
}

/** A failed fee is the credit of the address that its juror had named then. Only the log tells of one named earlier. */
async function getFeePayees(hall: Hall, agreement: Agreement, seats: Seat[]): Promise<Address[]> {
  const { id, details } = agreement;
  const named = seats.flatMap(({ payee }) => payee ?? []);
  const logged = details && named.length > 0 ? (await getLogged(hall, id, details.lastBlocks)).events : [];
  const credited = logged.flatMap((event) => (event.eventName === "Credited" ? [event.args.account] : []));
  return [...new Set([...jurorsOf(agreement), ...named, ...credited])].filter((payee) => !roleIn(agreement, payee));
}

async function getFeeCredits(hall: Hall, agreement: Agreement, seats: Seat[]): Promise<Agreement["credits"]> {
  const credits = await inParallel(await getFeePayees(hall, agreement, seats), async (account) => ({
    account,
    amount: await getCredit(hall, agreement.id, account),
  }));
  return credits.filter(({ amount }) => amount > 0n);
}

/** A jury's seats, by its address, for as long as one list of agreements is being read. */
export type SeatsRead = Map<Address, Promise<Seat[]>>;

export async function withCase(hall: Hall, agreement: Agreement, read: SeatsRead = new Map()): Promise<Agreement> {
  const { jury, status, reason, feeBps, details } = agreement;
  if (!jury || isJuryMisplaced(agreement)) return agreement;

  const paidFees = reason === "Ruled" && feeBps > 0;
  const readSeats = async () => {
    if (status === "Closed" && !paidFees) return [];
    const reading = read.get(jury.address) ?? getSeats(hall, { jury });
    read.set(jury.address, reading);
    return (await reading).filter(({ member }) => !partyIn(agreement, member));
  };
  const hasCase = status === "Disputed" || status === "Closed";
  const [seats, votes] = await Promise.all([readSeats(), hasCase ? getVotes(hall, agreement, jury) : {}]);
  const fees = paidFees ? await getFeeCredits(hall, agreement, seats) : [];
  const answered = details && status !== "Closed" && { seats, details: { ...details, answer: answerOf(jury, seats) } };
  return { ...agreement, ...votes, ...answered, credits: [...agreement.credits, ...fees] };
}
