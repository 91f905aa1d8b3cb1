import { cleanLine, DAY, type Hall } from "@guildhall/sdk";
import { type Ballot, type BallotText, formatWeight, type Method } from "@guildhall/sdk/ballots";
import type { RollOptions } from "@guildhall/sdk/roll";
import { timeText } from "@/forms/TimeField";
import { browserStore, deploymentKey } from "@/storage/browserStore";
import { forgetFile, type KeptFile } from "./keptFiles";
import { t } from "./words";

/** The voters as the chair gave them: typed into the form, or in a file. */
export interface RollSource {
  roll: string;
  rollFile: KeptFile | null;
  answers: RollOptions;
  /** The chair has seen the rows with problems, and chose to go on without them. */
  leaveOut: boolean;
}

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

export const NO_ROLL: RollSource = { roll: "", rollFile: null, answers: {}, leaveOut: false };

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

export const hasRoll = ({ roll, rollFile }: RollSource) => rollFile !== null || roll.trim() !== "";

export const isStarted = (draft: Draft) =>
  hasRoll(draft) || [draft.title, draft.description, ...draft.proposals].some((text) => text.trim() !== "");

/** The slot of the ballot that is not on the chain yet. The others are under their ids. */
export const NEW = "new";

/** Ballots whose page should go straight on to publishing the roll. */
export const justCreated = new Set<bigint>();

type Drafts = Record<string, Draft | undefined>;

const isDraft = (value: Record<string, unknown> | null) =>
  Object.entries(blankDraft(0)).every(([key, blank]) => typeof value?.[key] === typeof blank) &&
  Array.isArray(value?.proposals);

export const draftsStore = (hall: Hall) =>
  browserStore<Drafts>(deploymentKey(hall, "ballot-drafts"), {
    what: t.message("what"),
    version: 1,
    empty: {},
    isValid: (value) => typeof value === "object" && value !== null && Object.values(value).every(isDraft),
  });

/**
 * This browser's work on a published Draft. If the page was left while the ballot was being created, that
 * work is still filed as new.
 */
export function keptDraft(drafts: Drafts, { id, roll }: Ballot, title: string): Draft | undefined {
  const unfiled = roll.size === 0 && cleanLine(drafts[NEW]?.title ?? "") === title ? drafts[NEW] : undefined;
  return drafts[`${id}`] ?? unfiled;
}

/** Saves a draft or, given none, forgets it. A member list holds names, so it is not kept longer than its draft. */
export function saveDraft(hall: Hall, slot: string, draft: Draft | undefined): void {
  const store = draftsStore(hall);
  const { [slot]: earlier, ...others } = store.get();
  const drafts = draft ? { ...others, [slot]: structuredClone(draft) } : others;
  store.set(drafts);

  const file = earlier?.rollFile;
  if (file && !Object.values(drafts).some((other) => other?.rollFile?.key === file.key)) forgetFile(file);
}
