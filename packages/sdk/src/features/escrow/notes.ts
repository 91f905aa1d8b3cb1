import type { Hall } from "../../chain/hall.ts";
import type { Agreement } from "./agreement.ts";
import { type Fingerprint, sealEvidence } from "./evidence.ts";
import { type Milestone, sealTerms } from "./terms.ts";

/** The words that go with an action in an agreement. Only a top-up's have milestones. */
export type Note = { text: string } & ({ files?: readonly Fingerprint[] } | { milestones: readonly Milestone[] });

/** A note as it is published. It is empty if there is nothing to say. */
export const sealNote = async (_hall: Hall, _agreement: Agreement, note: Note): Promise<string> =>
  "milestones" in note ? sealTerms(note.text, note.milestones) : sealEvidence(note.text, note.files ?? []);
