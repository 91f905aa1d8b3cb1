import { cleanLine, DAY, type Hall } from "@guildhall/sdk";
import { type Ballot, type BallotText, formatWeight, type Method } from "@guildhall/sdk/ballots";
import { timeText } from "@/forms/TimeField";
import { browserStore, deploymentKey } from "@/storage/browserStore";
import { type Drafts, NEW, saveIn } from "@/voting/drafts";
import { hasRoll, NO_ROLL, type RollSource } from "@/voting/roll/source";
import { t } from "./words";

/** A ballot as its form holds it. */
export interface Draft extends RollSource {
  title: string;
  description: string;
  proposals: string[];
  method: Method;
  maxChoices: string;
  changeable: boolean;
  closing: "time" | "chair";
  closesAt: string;
  quorum: string;
  start: "open" | "draft";
}

export const blankDraft = (now: number): Draft => ({
  ...NO_ROLL,
  title: "",
  description: "",
  proposals: ["", ""],
  method: "Single",
  maxChoices: "",
  changeable: false,
  closing: "time",
  closesAt: timeText(now + 7 * DAY),
  quorum: "",
  start: "open",
});

/** A published ballot's text and rules, without its roll. */
export function draftOfBallot({ rules, roll }: Ballot, text: BallotText, now: number): Draft {
  return {
    ...blankDraft(now),
    title: text.title,
    description: text.description.text,
    proposals: text.proposals,
    method: rules.method,
    maxChoices: `${rules.maxChoices ?? ""}`,
    changeable: rules.changeable,
    ...(rules.closesAt === undefined ? { closing: "chair" } : { closesAt: timeText(rules.closesAt) }),
    quorum: rules.quorum > 0n ? formatWeight(rules.quorum, roll).replaceAll(",", "") : "",
  };
}

export const isStarted = (draft: Draft) =>
  hasRoll(draft) || [draft.title, draft.description, ...draft.proposals].some((text) => text.trim() !== "");

/** Ballots whose page should go straight on to publishing the roll. */
export const justCreated = new Set<bigint>();

const isDraft = (value: Record<string, unknown> | null) =>
  Object.entries(blankDraft(0)).every(([key, blank]) => typeof value?.[key] === typeof blank) &&
  Array.isArray(value?.proposals);

export const draftsStore = (hall: Hall) =>
  browserStore<Drafts<Draft>>(deploymentKey(hall, "ballot-drafts"), {
    what: t.message("what"),
    version: 1,
    empty: {},
    isValid: (value) => typeof value === "object" && value !== null && Object.values(value).every(isDraft),
  });

/**
 * This browser's work on a published Draft. If the page was left while the ballot was being created, that
 * work is still filed as new.
 */
export function keptDraft(drafts: Drafts<Draft>, { id, roll }: Ballot, title: string): Draft | undefined {
  const unfiled = roll.size === 0 && cleanLine(drafts[NEW]?.title ?? "") === title ? drafts[NEW] : undefined;
  return drafts[`${id}`] ?? unfiled;
}

export const saveDraft = (hall: Hall, slot: string, draft: Draft | undefined): void =>
  saveIn(draftsStore(hall), slot, draft);
