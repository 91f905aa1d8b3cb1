import type { Address } from "viem";
import { inField } from "../../../errors/GuildhallError.ts";
import { PRIVATE_BODY_LIMIT } from "../../../values/envelope.ts";
import { type Milestone, sealTerms } from "../terms.ts";
import { encrypt } from "./cipher.ts";
import { PRIVATE_TITLE, termsPurpose } from "./envelope.ts";
import { parseAgreementKey } from "./keys.ts";
import type { SealedOriginal } from "./reading.ts";

interface Original {
  /** As `parseLine` gives it. */
  title: string;
  text: string;
  milestones: readonly Milestone[];
  second: Address;
  key?: string | undefined;
}

/** A new agreement's words as they are published: in the clear, unless there is a key. */
export function sealOriginal({ title, text, milestones, second, key }: Original): SealedOriginal {
  if (key === undefined) return { title, terms: inField("terms", () => sealTerms(text, milestones)) };
  const terms = inField("terms", () => sealTerms(text, milestones, PRIVATE_BODY_LIMIT));
  return { title: PRIVATE_TITLE, terms: encrypt(parseAgreementKey(key), termsPurpose(second), `${title}\n${terms}`) };
}
