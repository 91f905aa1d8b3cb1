import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { PRIVATE_BODY_LIMIT } from "../../values/envelope.ts";
import type { Message } from "../../words/message.ts";
import type { Agreement } from "./agreement.ts";
import { type Fingerprint, sealEvidence } from "./evidence.ts";
import { say } from "./notes.words.ts";
import { readEnvelope } from "./privacy/envelope.ts";
import { keyOf, notePurpose } from "./privacy/reading.ts";
import { getAgreementRecord } from "./record.ts";
import { type Milestone, sealTerms } from "./terms.ts";

/** For a plan that takes words. */
export interface InPublic {
  /** Publishes the words in the clear even if the agreement is private, which needs no key. */
  inPublic?: boolean | undefined;
}

/** The words that go with an action in an agreement. Only a top-up's have milestones. */
export type Note = InPublic & { text: string } & (
    | { files?: readonly Fingerprint[] }
    | { milestones: readonly Milestone[] }
  );

/** A note before any encryption, which `openEvidence` or `openTerms` reads back for a review. */
export const plainNote = (note: Note, limit?: number): string =>
  "milestones" in note
    ? sealTerms(note.text, note.milestones, limit)
    : sealEvidence(note.text, note.files ?? [], limit);

async function encryptedOrPlain(hall: Hall, agreement: Agreement, note: Note): Promise<string> {
  const plain = plainNote(note);
  if (plain === "" || note.inPublic) return plain;

  const { original, privacy } = await getAgreementRecord(hall, { agreement }).catch((error: GuildhallError) => {
    // A node that serves no logs at all is like one that has pruned them.
    if (error.code === "RpcUnavailable") throw error;
    return { original: undefined, privacy: undefined };
  });
  // A hall with no keyring has never written a private agreement, and 0.1.0 let it write through a pruned node.
  if (!privacy && !original && hall.keyring) throw new GuildhallError("KeyNeeded", say("unknown"));
  if (!privacy) return plain;
  const key = keyOf(hall, privacy);
  if (!key) throw new GuildhallError("KeyNeeded", say("locked"));

  const { encrypt } = await import("./privacy/cipher.ts");
  const purpose = notePurpose(hall, agreement.id, "milestones" in note ? "top-up" : "note");
  return encrypt(key, purpose, plainNote(note, PRIVATE_BODY_LIMIT));
}

/**
 * A note as it is published: encrypted if the agreement is private, and empty if there is nothing to say.
 *
 * @param field Named in a refusal of the note itself.
 */
export const sealNote = (hall: Hall, agreement: Agreement, note: Note, field?: string): Promise<string> =>
  encryptedOrPlain(hall, agreement, note).catch((error: unknown) => {
    const isOfNote = error instanceof GuildhallError && /^(KeyNeeded|InvalidText|InvalidInput)$/.test(error.code);
    throw isOfNote && field ? new GuildhallError(error.code, error.messages, { field }) : error;
  });

/** Tells a review who will be able to read what `sealNote` gave. */
export function noteWarnings(sealed: string, ifPublic = say("public")): Message[] {
  if (sealed === "") return [];
  return [readEnvelope(sealed) ? say("private") : ifPublic];
}
