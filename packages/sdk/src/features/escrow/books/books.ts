import * as v from "valibot";
import { type Address, getAddress } from "viem";
import type { Asset } from "../../../chain/asset.ts";
import type { Hall } from "../../../chain/hall.ts";
import type { Occurrence } from "../../../chain/history.ts";
import { inParallel } from "../../../chain/paging.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import type { Message } from "../../../words/message.ts";
import { type Agreement, otherParty, partyIn } from "../agreement.ts";
import { getAgreementsOf } from "../agreementsOf.ts";
import { type AgreementPayments, getAgreementPayments } from "./agreementPayments.ts";
import { say } from "./books.words.ts";
import { type AgreementPayment, isPaidIn, type PaymentKind } from "./payments.ts";
import { checkPeriod, dayIn, type Period } from "./period.ts";

/** One line of an account's books. Amounts are in the asset's base units. */
export interface BookEntry extends Occurrence, Pick<AgreementPayment, "paidTo" | "milestones" | "fee"> {
  /** `released` is the account's money leaving the escrow for the other party, so its `amount` is zero. */
  kind: PaymentKind | "released";
  /** In the books' time zone, such as "2026-01-31". */
  date: string;
  agreement: bigint;
  /** Missing if the agreement is private and the hall lacks its key, or the node has pruned it. */
  title: string | undefined;
  /** The other party. An arbitrator or a juror has none. */
  counterparty: Address | undefined;
  asset: Asset;
  /** What reached the account or `paidTo`. Negative for money that left it. */
  amount: bigint;
  /** What the other party was paid, in a `released` entry. Otherwise zero. */
  released: bigint;
}

/** The entries of one asset, added up. */
export interface BookTotal {
  asset: Asset;
  received: bigint;
  paid: bigint;
  net: bigint;
}

/** An account's payments in a period. */
export interface Books extends Period {
  account: Address;
  timeZone: string;
  /** Oldest first. */
  entries: BookEntry[];
  totals: BookTotal[];
  /** The agreements of which the node has pruned a part. Unless this is empty, entries may be missing. */
  incomplete: bigint[];
  /** The private agreements among the entries that the hall has no key for. Only their words are missing. */
  locked: bigint[];
}

/** An entry's kind in words, such as "Refund". */
export const describePayment = (kind: BookEntry["kind"]): Message => say(`kind.${kind}`);

function entriesIn(agreement: Agreement, account: Address, { payments, timeline }: AgreementPayments) {
  const party = partyIn(agreement, account);
  const counterparty = party && agreement[otherParty(party)];
  const title = timeline.privacy?.locked ? undefined : timeline.original?.title;
  const about = { agreement: agreement.id, title, counterparty, asset: agreement.asset };
  const hasAward = payments.some((payment) => payment.kind === "ruling" && payment.account === account);

  return payments.flatMap((payment): Omit<BookEntry, "date">[] => {
    const { kind, account: owner, amount, failed, releasedBy, ...rest } = payment;
    const entry = { ...about, ...rest };
    if (owner === account) {
      return failed ? [] : [{ ...entry, kind, amount: isPaidIn(payment) ? -amount : amount, released: 0n }];
    }
    const wasOwn = releasedBy === account || (party !== undefined && agreement.buyer === party);
    if (!wasOwn || (kind !== "payment" && kind !== "ruling")) return [];
    // A ruling's fee is stated once, so that the column can be added up.
    return [{ ...entry, kind: "released", amount: 0n, released: amount, fee: hasAward ? 0n : entry.fee }];
  });
}

function totalsOf(entries: BookEntry[]): BookTotal[] {
  const totals = new Map<Address, BookTotal>();
  for (const { asset, amount } of entries) {
    const total = totals.get(asset.address) ?? { asset, received: 0n, paid: 0n, net: 0n };
    if (amount > 0n) total.received += amount;
    else total.paid -= amount;
    total.net += amount;
    totals.set(asset.address, total);
  }
  return [...totals.values()];
}

type Undated = Pick<Books, "account" | "incomplete" | "locked"> & { entries: Omit<BookEntry, "date">[] };

/**
 * Narrows books that were read for all time. It reads nothing.
 *
 * @example
 * const lastYear = booksWithin(books, { from: "2025-01-01", to: "2025-12-31", timeZone: "Europe/Lisbon" });
 */
export function booksWithin(books: Undated, period: Period): Books {
  const { from, to, timeZone } = checkPeriod(period);
  const entries = books.entries
    .map((entry) => ({ ...entry, date: dayIn(timeZone, entry.time) }))
    .filter(({ date }) => date >= (from ?? date) && date <= (to ?? date));
  const locked = books.locked.filter((id) => entries.some(({ agreement }) => agreement === id));
  return { ...books, from, to, timeZone, entries, totals: totalsOf(entries), locked };
}

/** What `getBooks` takes. */
export interface BooksQuery extends Period {
  account: Address;
  /** From `getAgreementsOf`, for a caller that has them already. */
  agreements?: Agreement[] | undefined;
}

/**
 * An account's payments into agreements and out of them, as a party, an arbitrator or a juror.
 *
 * @example
 * const { entries, totals, incomplete } = await getBooks(hall, { account, from: "2026-01-01", to: "2026-12-31" });
 */
export async function getBooks(hall: Hall, query: BooksQuery): Promise<Books> {
  const text = v.optional(v.string());
  const given = v.optional(v.array(v.object({ id: v.bigint() })));
  checkArguments(hall, query, { account: anAddress, from: text, to: text, timeZone: text, agreements: given });
  const period = checkPeriod(query);
  const account = getAddress(query.account);
  const agreements = query.agreements ?? (await getAgreementsOf(hall, { account })).agreements;

  const paysFee = ({ reason, feeBps }: Agreement) => feeBps > 0 && (reason === "Ruled" || reason === "Completed");
  const paying = agreements.filter((agreement) => partyIn(agreement, account) || paysFee(agreement));
  const read = await inParallel(
    paying.toSorted((a, b) => Number(a.id - b.id)),
    async (agreement) => ({ agreement, ...(await getAgreementPayments(hall, { agreement })) }),
  );
  const entries = read.flatMap((one) => entriesIn(one.agreement, account, one)).sort((a, b) => a.block - b.block);
  const incomplete = read.filter(({ complete }) => !complete).map(({ agreement }) => agreement.id);
  const locked = read.filter(({ timeline }) => timeline.privacy?.locked).map(({ agreement }) => agreement.id);
  return booksWithin({ account, entries, incomplete, locked }, period);
}
