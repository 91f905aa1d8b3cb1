// Specification 3.1.1, the "Pedersen" protocol, as anyone can follow it. What a teller does is in tellers.ts.
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { readerOf } from "./bytes.ts";
import { asFault, type CeremonyFaultCode, demand } from "./faults.ts";
import { ONE } from "./group/arithmetic.ts";
import { checkElement } from "./group/group.ts";
import { listOf, nth } from "./lists.ts";
import { type Element, hexDigest } from "./messages.ts";
import { type Certificate, ENVELOPE_SIZE, type Envelope, type Panel, readEnvelope } from "./pki.ts";
import { MAX_TELLERS, WORD } from "./sizes.ts";
import {
  checkCertificate,
  checkPolynomial,
  checkVerificationKey,
  jointCoefexps,
  type Polynomial,
  type TrusteeKey,
} from "./trustees.ts";

export interface Ceremony extends Panel {
  /** Must differ for each attempt at a key, and so whenever a teller is replaced. */
  context: Uint8Array;
}

export interface Introduction extends Certificate {
  /** A hash of the polynomial, so that nobody can choose theirs after seeing another's. */
  commitment: string;
}

export interface Dealing extends Polynomial {
  /** For every other teller, by seat. */
  envelopes: Envelope[];
}

export interface JointKey {
  publicKey: Uint8Array;
  ceremony: Ceremony;
  introductions: Introduction[];
  dealings: Dealing[];
  verificationKeys: TrusteeKey[];
}

/** One message for each seat, or `undefined` while it is not in. */
export type Messages = readonly (Uint8Array | undefined)[];

export interface CeremonyFault {
  seat: number;
  round: "introduction" | "dealing" | "confirmation";
  code: CeremonyFaultCode;
}

const isWithin = (value: number, min: number, max: number) => Number.isInteger(value) && value >= min && value <= max;

export function checkSeat({ size, threshold }: Ceremony, seat: number): void {
  demand(isWithin(size, 1, MAX_TELLERS) && isWithin(threshold, 1, size) && isWithin(seat, 0, size - 1), "bad-ceremony");
}

/** Names one seat in one attempt. */
export const seatLabel = ({ context, size, threshold }: Ceremony, seat: number): string =>
  `${bytesToHex(context)}|${size}|${threshold}|${seat}`;

export const commitmentTo = (ceremony: Ceremony, seat: number, coefexps: readonly Element[]): string =>
  hexDigest(`guildhall-polynomial|${seatLabel(ceremony, seat)}|${coefexps.join(",")}`);

export function readIntroduction(ceremony: Ceremony, seat: number, bytes: Uint8Array): Introduction {
  const reader = readerOf(bytes, 5 * WORD);
  const introduction = {
    verification: reader.element(),
    encryption: reader.element(),
    signature: reader.proof(),
    commitment: reader.hex(WORD),
  };
  checkCertificate(ceremony, seat, introduction);
  return introduction;
}

export function readDealing(
  ceremony: Ceremony,
  seat: number,
  introductions: readonly Introduction[],
  bytes: Uint8Array,
): Dealing {
  const { size, threshold } = ceremony;
  const reader = readerOf(bytes, (threshold + 4) * WORD + (size - 1) * ENVELOPE_SIZE);
  const dealing = {
    coefexps: listOf(threshold, reader.element),
    signature: reader.proof(),
    certificatesSignature: reader.proof(),
    envelopes: listOf(size - 1, () => readEnvelope(reader)),
  };
  demand(commitmentTo(ceremony, seat, dealing.coefexps) === nth(introductions, seat).commitment, "broken-commitment");
  checkPolynomial(ceremony, seat, introductions, dealing);
  for (const { alpha, beta } of dealing.envelopes) {
    checkElement(alpha);
    checkElement(beta);
  }
  return dealing;
}

function readConfirmation(joint: readonly Element[], seat: number, bytes: Uint8Array): TrusteeKey {
  const reader = readerOf(bytes, 3 * WORD);
  const key = { pok: reader.proof(), public_key: reader.element() };
  checkVerificationKey(joint, seat, key);
  // It takes every teller to bring this about.
  demand(joint[0] !== ONE, "trivial-key");
  return key;
}

/**
 * Checks the messages that are in, and gives the key once all are in and good. A round is looked at only when the one
 * before it is complete and has no fault.
 */
export function checkCeremony(
  ceremony: Ceremony,
  messages: { introductions: Messages; dealings: Messages; confirmations: Messages },
): { faults: CeremonyFault[]; key?: JointKey } {
  checkSeat(ceremony, 0);
  const faults: CeremonyFault[] = [];

  function readRound<T>(round: CeremonyFault["round"], sent: Messages, read: (seat: number, bytes: Uint8Array) => T) {
    const good: T[] = [];
    for (let seat = 0; seat < ceremony.size; seat++) {
      const bytes = sent[seat];
      try {
        if (bytes) good.push(read(seat, bytes));
      } catch (error) {
        faults.push({ seat, round, code: asFault<CeremonyFaultCode>(error).code });
      }
    }
    return good.length === ceremony.size ? good : undefined;
  }

  const introductions = readRound("introduction", messages.introductions, (seat, bytes) =>
    readIntroduction(ceremony, seat, bytes),
  );
  if (!introductions) return { faults };
  const dealings = readRound("dealing", messages.dealings, (seat, bytes) =>
    readDealing(ceremony, seat, introductions, bytes),
  );
  if (!dealings) return { faults };
  const joint = jointCoefexps(ceremony, dealings);
  const verificationKeys = readRound("confirmation", messages.confirmations, (seat, bytes) =>
    readConfirmation(joint, seat, bytes),
  );
  if (!verificationKeys) return { faults };
  return { faults, key: { publicKey: hexToBytes(nth(joint, 0)), ceremony, introductions, dealings, verificationKeys } };
}
