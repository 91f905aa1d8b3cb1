// Specification 4.6.1 to 4.6.3: the tellers' signatures, certificates and channels.
import { gcm } from "@noble/ciphers/aes.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { pack, type Reader, readerOf } from "./bytes.ts";
import { G } from "./group/arithmetic.ts";
import { GROUP_NAME, group } from "./group/group.ts";
import { randomScalar } from "./group/scalars.ts";
import { proveKnowledge, provesKnowledge } from "./knowledge.ts";
import { digest, type Element, type Proof, toJson } from "./messages.ts";
import { WORD } from "./sizes.ts";

export interface Certificate {
  verification: Element;
  encryption: Element;
  signature: Proof;
}

/** How many tellers there are, and how many of them it takes to open a tally. */
export interface Panel {
  size: number;
  threshold: number;
}

/** A share on its way to one teller. */
export interface Envelope {
  alpha: Element;
  beta: Element;
  data: string;
}

const CONTENTS = 3 * WORD;
const SEALED = CONTENTS + 16;
export const ENVELOPE_SIZE = 2 * WORD + SEALED;

export const sign = (message: string, signingKey: bigint): Proof =>
  proveKnowledge(`sigmsg|${message}`, [G], signingKey);

export const isSigned = (message: string, verification: Element, signature: Proof): boolean =>
  provesKnowledge(`sigmsg|${message}`, [[G, verification]], signature);

export const certificateMessage = (
  { size, threshold }: Panel,
  seat: number,
  { verification, encryption }: Omit<Certificate, "signature">,
): string => toJson({ context: { group: GROUP_NAME, size, threshold, index: seat + 1 }, verification, encryption });

export const channelMessage = (recipient: Element, secret: bigint): string =>
  toJson({ recipient, message: toJson({ secret }) });

/** GCM in place of the specification's CCM, as in later versions of Belenios. Each key is used once. */
const cipher = (shared: Element, alpha: Element) => gcm(digest(`key|${shared}`), digest(`iv|${alpha}`).subarray(0, 12));

export function sendShare(share: bigint, signingKey: bigint, recipient: Element): Envelope {
  const randomness = randomScalar();
  const shared = group.secretProduct([[G, randomScalar()]]);
  const alpha = group.secretProduct([[G, randomness]]);
  const beta = group.multiply([group.secretProduct([[recipient, randomness]]), shared]);
  const contents = pack(share, sign(channelMessage(recipient, share), signingKey));
  return { alpha, beta, data: bytesToHex(cipher(shared, alpha).encrypt(contents)) };
}

/** What is in an envelope whose points are in the group, or nothing if it does not open or cannot be read. */
export function openEnvelope(
  { alpha, beta, data }: Envelope,
  decryptionKey: bigint,
): { share: bigint; signature: Proof } | undefined {
  const shared = group.multiply([beta, group.secretProduct([[alpha, -decryptionKey]])]);
  try {
    const reader = readerOf(cipher(shared, alpha).decrypt(hexToBytes(data)), CONTENTS);
    return { share: reader.scalar(), signature: reader.proof() };
  } catch {
    return undefined;
  }
}

export const readEnvelope = (reader: Reader): Envelope => ({ ...reader.ciphertext(), data: reader.hex(SEALED) });
