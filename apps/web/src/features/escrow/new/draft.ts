import {
  type Asset,
  DAY,
  etherOf,
  getAsset,
  type Hall,
  inField,
  parseAddress,
  parseAmount,
  resolveAccount,
  sameAddress,
  type Unit,
} from "@guildhall/sdk";
import { type NewAgreement, type NewPayLink, parseFee, REVIEW_DAYS, RULING_DAYS } from "@guildhall/sdk/escrow";
import type { Address } from "viem";
import { parseTime, timeText } from "@/forms/TimeField";
import { browserStore, deploymentKey } from "@/storage/browserStore";
import { t } from "./words";

export const OTHER_TOKEN = "other";
export const KINDS = ["Link", "Purchase", "Wager", "Custom"] as const;

/** The form as typed. Fields that the chosen kind hides keep their text, and count for nothing. */
export const emptyDraft = (hall: Hall, now: number) => ({
  kind: "Purchase" as (typeof KINDS)[number],
  title: "",
  terms: "",
  sides: { first: "", second: "" },
  first: "",
  second: "",
  arbitrator: "",
  asset: etherOf(hall.config).address as string,
  token: "",
  firstStake: "",
  secondStake: "",
  milestones: [] as { name: string; amount: string }[],
  noDeadline: false,
  deadline: timeText(now + 30 * DAY),
  atDeadline: "back" as "back" | "second",
  hasPayBy: false,
  wagerHasPayBy: true,
  payBy: timeText(now + DAY),
  rulingDays: `${RULING_DAYS.default}`,
  feeBps: "0",
  payNow: true,
  reviewDays: `${REVIEW_DAYS.suggested}`,
  jobIsPrivate: true,
  isPrivate: false,
  hasExpiry: false,
  expiry: timeText(now + 7 * DAY),
});

export type Draft = ReturnType<typeof emptyDraft>;

export const draftStore = (hall: Hall) =>
  browserStore<Partial<Draft>>(deploymentKey(hall, "agreement-draft"), {
    what: t.message("draft"),
    version: 1,
    empty: {},
    isValid: (value) => typeof value === "object" && value !== null,
  });

export const draftAsset = async (hall: Hall, { asset, token }: Pick<Draft, "asset" | "token">): Promise<Asset> =>
  getAsset(hall, asset === OTHER_TOKEN ? inField("token", () => parseAddress(token)) : (asset as Address));

/** By its digits, in any script. Other text is not zero, so that it is refused and never dropped. */
function isZero(amount: string): boolean {
  const digits = amount.replace(/\P{Nd}/gu, "");
  try {
    return amount.trim() === "" || parseAmount(digits, { symbol: "", decimals: 0 }, { allowZero: true }) === 0n;
  } catch {
    return false;
  }
}

/** A wager has a tick box of its own, which starts ticked. */
export const payByBox = ({ kind }: Draft) => (kind === "Wager" ? "wagerHasPayBy" : "hasPayBy");

export const isJob = ({ kind }: Draft) => kind === "Link" || kind === "Purchase";

/** So has a job. */
export const privacyBox = (draft: Draft) => (isJob(draft) ? "jobIsPrivate" : "isPrivate");

export const isPrivate = (draft: Draft) => draft[privacyBox(draft)];

export const hasDeadline = ({ kind, noDeadline }: Draft) => kind === "Link" || !noDeadline;

export const hasReview = (draft: Draft) => isJob(draft) && hasDeadline(draft);

export const hasOneStake = (draft: Draft) => isJob(draft) || (draft.kind === "Custom" && isZero(draft.secondStake));

/** Whoever pays for a job need not type their own address. */
const isOwnPurchase = ({ kind, first }: Draft) => kind === "Purchase" && first.trim() === "";

/** Whether `account` is a party with something to pay in. */
export const hasStake = (draft: Draft, account: Address | undefined) =>
  isOwnPurchase(draft) ||
  (sameAddress(draft.first.trim(), account) && !(draft.kind === "Custom" && isZero(draft.firstStake))) ||
  (sameAddress(draft.second.trim(), account) && !hasOneStake(draft));

export function stakesOf(draft: Draft, unit: Unit): { firstStake: bigint; secondStake: bigint } {
  const second = draft.kind === "Wager" ? draft.firstStake : draft.secondStake;
  return {
    firstStake: readAmount("firstStake", draft.firstStake, unit),
    secondStake: hasOneStake(draft) ? 0n : readAmount("secondStake", second, unit),
  };
}

const readAmount = (field: string, text: string, unit: Unit) =>
  inField(field, () => parseAmount(text, unit, { allowZero: true }));

/** What a pay link and an agreement are both made from. */
async function readShared(hall: Hall, draft: Draft) {
  const [asset, arbitrator] = await Promise.all([draftAsset(hall, draft), resolveAccount(hall, draft.arbitrator)]);
  return {
    title: draft.title,
    terms: draft.terms,
    arbitrator,
    asset,
    milestones: (draft.kind === "Wager" ? [] : draft.milestones).map((milestone, position) => ({
      name: milestone.name,
      amount: readAmount(`milestones.${position}.amount`, milestone.amount, asset),
    })),
    rulingDays: Number(draft.rulingDays),
    feeBps: parseFee(draft.feeBps),
    reviewDays: hasReview(draft) ? Number(draft.reviewDays) : 0,
  };
}

export async function readDraft(hall: Hall, draft: Draft, account: Address): Promise<NewAgreement> {
  const [shared, first, second] = await Promise.all([
    readShared(hall, draft),
    isOwnPurchase(draft) ? account : resolveAccount(hall, draft.first),
    resolveAccount(hall, draft.second),
  ]);
  return {
    ...shared,
    sides: draft.kind === "Wager" ? draft.sides : undefined,
    first,
    second,
    ...stakesOf(draft, shared.asset),
    deadline: draft.noDeadline ? null : parseTime(draft.deadline),
    paysSecondAtDeadline: !draft.noDeadline && hasOneStake(draft) && draft.atDeadline === "second",
    payBy: draft[payByBox(draft)] ? parseTime(draft.payBy) : undefined,
    // Judged on the text as typed, as the form's tick box is, so that nobody pays without having seen it.
    payNow: draft.payNow && hasStake(draft, account),
  };
}

export async function readLinkDraft(hall: Hall, draft: Draft, account: Address): Promise<NewPayLink> {
  const shared = await readShared(hall, draft);
  return {
    ...shared,
    account,
    price: stakesOf(draft, shared.asset).firstStake,
    deadline: parseTime(draft.deadline),
    expiry: draft.hasExpiry ? parseTime(draft.expiry) : undefined,
    paysSellerAtDeadline: draft.atDeadline === "second",
  };
}
