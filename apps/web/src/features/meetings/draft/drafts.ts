import { DAY, type Hall, type StvMethod } from "@guildhall/sdk";
import { type Bound, type Needs, newLinkSeed, type Question } from "@guildhall/sdk/meetings";
import { timeText } from "@/forms/TimeField";
import { browserStore, deploymentKey } from "@/storage/browserStore";
import { type Drafts, saveIn } from "@/voting/drafts";
import { NO_ROLL, type RollSource } from "@/voting/roll/source";
import { NOT_SECRET, type SecretDraft } from "../tellers/secretDraft";
import { t } from "./words";

/** The usual thresholds, which the form offers by name. */
export const USUAL = {
  majority: { bound: "moreThan", share: "1/2" },
  twoThirds: { bound: "atLeast", share: "2/3" },
  threeQuarters: { bound: "atLeast", share: "3/4" },
} as const;

/** A question as its form holds it. It has the fields of every kind, so that changing the kind loses nothing. */
export interface QuestionDraft {
  kind: Question["kind"];
  title: string;
  text: string;
  rule: keyof typeof USUAL | "other";
  needs: Needs;
  options: string[];
  seats: string;
  marks: string;
  method: StvMethod;
}

/** A meeting as its form holds it. */
export interface Draft extends RollSource {
  title: string;
  text: string;
  questions: QuestionDraft[];
  start: "now" | "time" | "draft";
  opensAt: string;
  closing: "time" | "chair";
  closesAt: string;
  quorum: string;
  quorumBound: Bound;
  changeable: boolean;
  shuffle: boolean;
  proxies: boolean;
  proxyCap: string;
  mayAddVoters: boolean;
  mayExtend: boolean;
  mayEnterPapers: boolean;
  secret: SecretDraft;
}

export const blankQuestion = (): QuestionDraft => ({
  kind: "motion",
  title: "",
  text: "",
  rule: "majority",
  needs: { bound: "atLeast", share: "", of: "votes" },
  options: ["", ""],
  seats: "1",
  marks: "",
  method: "scottish",
});

export const blankDraft = (now: number): Draft => ({
  ...NO_ROLL,
  seed: newLinkSeed(),
  title: "",
  text: "",
  questions: [blankQuestion()],
  start: "now",
  opensAt: timeText(now + DAY),
  closing: "time",
  closesAt: timeText(now + 7 * DAY),
  quorum: "",
  quorumBound: "atLeast",
  changeable: false,
  shuffle: true,
  proxies: false,
  proxyCap: "2",
  mayAddVoters: false,
  mayExtend: false,
  mayEnterPapers: false,
  secret: NOT_SECRET,
});

const isLike = (model: object) => (value: Record<string, unknown> | null) =>
  Object.entries(model).every(
    ([key, blank]) => typeof value?.[key] === typeof blank && Array.isArray(value?.[key]) === Array.isArray(blank),
  );

const isDraft = (value: Record<string, unknown> | null) =>
  isLike(blankDraft(0))(value) && Array.isArray(value?.questions) && value.questions.every(isLike(blankQuestion()));

export const draftsStore = (hall: Hall) =>
  browserStore<Drafts<Draft>>(deploymentKey(hall, "meeting-drafts"), {
    what: t.message("what"),
    version: 1,
    empty: {},
    isValid: (value) => typeof value === "object" && value !== null && Object.values(value).every(isDraft),
  });

export const saveDraft = (hall: Hall, slot: string, draft: Draft | undefined): void =>
  saveIn(draftsStore(hall), slot, draft);
