// Opens an agreement's texts with the hall's keyring. The inbox loads this, so the cipher comes only with a key.
import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { cleanLine } from "../../../words/clean.ts";
import { type Evidence, openEvidence } from "../evidence.ts";
import { type AgreementTerms, openTerms } from "../terms.ts";
import { PRIVATE_TITLE, type Purpose, readEnvelope, termsPurpose } from "./envelope.ts";

/** How a private agreement stands for this reader. */
export interface Privacy {
  /** Names its key in a keyring. It is public. */
  commitment: string;
  /** Whether the hall's keyring lacks the key. */
  locked: boolean;
}

/**
 * `private` was opened with the agreement's key, and `public` was published in the clear in a private agreement. The
 * rest show no words: `locked` needs the agreement's key, `otherKey` is under another, and `damaged` fits none.
 */
export type TextPrivacy = "private" | "public" | "locked" | "otherKey" | "damaged";

/** The key of a private agreement, if the hall has it. */
export const keyOf = (hall: Hall, privacy: Privacy | undefined): string | undefined =>
  privacy && hall.keyring?.get(privacy.commitment);

/** `undefined` for a text in the clear. */
export function privacyOf(hall: Hall, raw: string): Privacy | undefined {
  const commitment = readEnvelope(raw)?.commitment;
  return commitment === undefined ? undefined : { commitment, locked: !hall.keyring?.get(commitment) };
}

type Unlock = (purpose: Purpose, raw: string) => { plain: string; privacy?: TextPrivacy };

async function unlockWith(hall: Hall, agreed: Privacy | undefined): Promise<Unlock> {
  const key = keyOf(hall, agreed);
  const cipher = key ? await import("./cipher.ts") : undefined;
  return (purpose, raw) => {
    const envelope = readEnvelope(raw);
    if (!envelope) return agreed && raw !== "" ? { plain: raw, privacy: "public" } : { plain: raw };
    // Even if this reader has that key: all who hold the agreement's key must see the same.
    if (envelope.commitment !== agreed?.commitment) return { plain: "", privacy: "otherKey" };
    if (!key || !cipher) return { plain: "", privacy: "locked" };
    const plain = cipher.decrypt(key, purpose, envelope);
    return plain === undefined ? { plain: "", privacy: "damaged" } : { plain, privacy: "private" };
  };
}

/** A title and terms as the chain, or a pay link, has them. */
export interface SealedOriginal {
  title: string;
  terms: string;
}

/** Reads a title and terms, public or private. Where they do not open, the title is the placeholder. */
export async function openOriginal(
  hall: Hall,
  { title, terms, second, firstStake }: SealedOriginal & { second: Address; firstStake: bigint },
): Promise<{ title: string; terms: AgreementTerms; privacy?: Privacy }> {
  const privacy = privacyOf(hall, terms);
  if (!privacy) return { title: cleanLine(title), terms: openTerms(terms, firstStake) };

  const { plain, ...state } = (await unlockWith(hall, privacy))(termsPurpose(second), terms);
  const [firstLine = "", ...rest] = plain.split("\n");
  return {
    title: cleanLine(firstLine) || PRIVATE_TITLE,
    terms: { ...openTerms(rest.join("\n"), firstStake), ...state },
    privacy,
  };
}

export const notePurpose = ({ config }: Hall, id: bigint, kind: "note" | "top-up"): Purpose =>
  `${kind} ${config.chain.id} ${id}`;

export interface NoteReader {
  note(raw: string): Evidence;
  topUp(raw: string, amount: bigint): AgreementTerms;
}

export async function noteReader(hall: Hall, id: bigint, privacy: Privacy | undefined): Promise<NoteReader> {
  const unlock = await unlockWith(hall, privacy);
  return {
    note(raw) {
      const { plain, ...state } = unlock(notePurpose(hall, id, "note"), raw);
      return { ...openEvidence(plain), ...state };
    },
    topUp(raw, amount) {
      const { plain, ...state } = unlock(notePurpose(hall, id, "top-up"), raw);
      return { ...openTerms(plain, amount), ...state };
    },
  };
}
