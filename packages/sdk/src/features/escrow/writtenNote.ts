// The words that go with an action: checked, sealed, and laid out for its review.
import * as v from "valibot";
import type { Hall } from "../../chain/hall.ts";
import type { Receipt } from "../../transactions/plan.ts";
import { asText, type Message } from "../../words/message.ts";
import type { Agreement } from "./agreement.ts";
import { type Fingerprint, openEvidence } from "./evidence.ts";
import { type InPublic, noteWarnings, plainNote, sealNote } from "./notes.ts";
import type { Milestone } from "./terms.ts";
import { say } from "./writtenNote.words.ts";

/** Words, files or both. */
export interface NoteInput extends InPublic {
  text?: string | undefined;
  /** From `fingerprintFile`. */
  files?: Fingerprint[] | undefined;
}

export const NOTE_INPUT = {
  text: v.optional(v.string()),
  files: v.optional(v.array(v.unknown())),
  inPublic: v.optional(v.boolean()),
};

export interface WrittenNote {
  /** Empty if there is nothing to say. */
  sealed: string;
  rows: Receipt["rows"];
  sentences: Message[];
  warnings: Message[];
}

interface Layout {
  /** Named in a refusal. */
  field?: string;
  label?: Message;
  /** The warning if it is not encrypted. */
  ifPublic?: Message;
}

/** @param input Only a top-up's has `added` milestones, which its plan lays out itself. */
export async function writeNote(
  hall: Hall,
  agreement: Agreement,
  input: NoteInput & { added?: Milestone[] },
  { field = "text", label = say("note"), ifPublic }: Layout = {},
): Promise<WrittenNote> {
  const written = { text: input.text ?? "", files: input.files ?? [], inPublic: input.inPublic };
  const sealed = await sealNote(
    hall,
    agreement,
    { ...written, ...(input.added && { milestones: input.added }) },
    field,
  );
  const { text, files } = openEvidence(plainNote(written));
  return {
    sealed,
    rows: [
      ...(text ? [{ label, value: asText(text) }] : []),
      ...files.map(({ name }) => ({ label: say("file"), value: asText(name) })),
    ],
    sentences: files.length > 0 ? [say("files", { count: files.length })] : [],
    warnings: noteWarnings(sealed, ifPublic),
  };
}
