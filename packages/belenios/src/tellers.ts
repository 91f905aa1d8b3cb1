// Specification 4.6.4 to 4.6.6: a teller's three messages. Their keys and polynomial are derived from one secret, so
// they keep nothing between rounds and send nothing to themselves.
import { hkdf } from "@noble/hashes/hkdf.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { pack } from "./bytes.ts";
import {
  type Ceremony,
  checkSeat,
  commitmentTo,
  type Dealing,
  type Introduction,
  type Messages,
  readDealing,
  readIntroduction,
  seatLabel,
} from "./ceremony.ts";
import { at, demand, faultOf } from "./faults.ts";
import { G } from "./group/arithmetic.ts";
import { group } from "./group/group.ts";
import { reduce, scalarFrom, sum } from "./group/scalars.ts";
import { listOf, nth } from "./lists.ts";
import { certificateMessage, channelMessage, isSigned, openEnvelope, sendShare, sign } from "./pki.ts";
import { evaluateInPublic, proveKey, signPolynomial } from "./trustees.ts";

const inPublic = (secret: bigint) => group.secretProduct([[G, secret]]);

/** All that a secret stands for in one seat of one attempt. It tells nothing about any other. */
export function tellerOf(ceremony: Ceremony, seat: number, secret: Uint8Array) {
  checkSeat(ceremony, seat);
  demand(secret.length === 32, "wrong-secret");
  const derive = (purpose: string) =>
    scalarFrom(
      hkdf(sha256, secret, utf8ToBytes("guildhall-teller"), utf8ToBytes(`${seatLabel(ceremony, seat)}|${purpose}`), 64),
    );
  const signingKey = derive("sk");
  const decryptionKey = derive("dk");
  const coefficients = listOf(ceremony.threshold, (degree) => derive(`a${degree}`));
  return {
    signingKey,
    decryptionKey,
    keys: { verification: inPublic(signingKey), encryption: inPublic(decryptionKey) },
    coefexps: coefficients.map(inPublic),
    shareFor: (other: number) =>
      coefficients.reduceRight((value, next) => reduce(value * BigInt(other + 1) + next), 0n),
  };
}

function seatedTeller(ceremony: Ceremony, seat: number, secret: Uint8Array, introduction: Introduction | undefined) {
  const teller = tellerOf(ceremony, seat, secret);
  const ours = [teller.keys.verification, teller.keys.encryption, commitmentTo(ceremony, seat, teller.coefexps)];
  const published = [introduction?.verification, introduction?.encryption, introduction?.commitment];
  demand(ours.join() === published.join(), "wrong-secret");
  return teller;
}

function readAll<T>({ size }: Ceremony, sent: Messages, read: (seat: number, bytes: Uint8Array) => T): T[] {
  return listOf(size, (seat) => {
    const bytes = sent[seat];
    demand(bytes, "too-early", { seat });
    return at({ seat }, () => read(seat, bytes));
  });
}

const readIntroductions = (ceremony: Ceremony, sent: Messages) =>
  readAll(ceremony, sent, (seat, bytes) => readIntroduction(ceremony, seat, bytes));

/** Round one: the teller's certificate, and a commitment to their polynomial. */
export function introduce(ceremony: Ceremony, seat: number, secret: Uint8Array): Uint8Array {
  const { keys, signingKey, coefexps } = tellerOf(ceremony, seat, secret);
  return pack(keys, sign(certificateMessage(ceremony, seat, keys), signingKey), commitmentTo(ceremony, seat, coefexps));
}

/** Whether this secret made that introduction. */
export const isSecretOf = (ceremony: Ceremony, seat: number, secret: Uint8Array, introduction: Uint8Array): boolean =>
  !faultOf(() => seatedTeller(ceremony, seat, secret, readIntroduction(ceremony, seat, introduction)));

/** Round two, once every introduction is in: the polynomial, and a sealed share of it for each other teller. */
export function deal(ceremony: Ceremony, seat: number, secret: Uint8Array, introductions: Messages): Uint8Array {
  const certificates = readIntroductions(ceremony, introductions);
  const { coefexps, signingKey, shareFor } = seatedTeller(ceremony, seat, secret, certificates[seat]);
  const envelopes = certificates.flatMap(({ encryption }, other) =>
    other === seat ? [] : [sendShare(shareFor(other), signingKey, encryption)],
  );
  return pack(signPolynomial(ceremony, certificates, coefexps, signingKey), envelopes);
}

/** The teller's part of the joint key: the sum of the shares dealt to them. */
export function privateKeyOf(
  { ceremony, introductions, dealings }: { ceremony: Ceremony; introductions: Introduction[]; dealings: Dealing[] },
  seat: number,
  secret: Uint8Array,
): bigint {
  const teller = seatedTeller(ceremony, seat, secret, introductions[seat]);
  const shares = dealings.map(({ envelopes, coefexps }, dealer) => {
    if (dealer === seat) return teller.shareFor(seat);
    const blame = { seat: dealer };
    const opened = openEnvelope(nth(envelopes, seat < dealer ? seat : seat - 1), teller.decryptionKey);
    demand(opened, "false-share", blame);
    const message = channelMessage(teller.keys.encryption, opened.share);
    demand(isSigned(message, nth(introductions, dealer).verification, opened.signature), "false-share", blame);
    demand(inPublic(opened.share) === evaluateInPublic(coefexps, seat), "false-share", blame);
    return opened.share;
  });
  return sum(shares);
}

/**
 * Round three, once every dealing is in: the teller's verification key, with its proof. It throws "false-share" with
 * the `seat` of a dealer whose share for this teller is false, which nobody else can see.
 */
export function confirm(
  ceremony: Ceremony,
  seat: number,
  secret: Uint8Array,
  introductions: Messages,
  dealings: Messages,
): Uint8Array {
  const introduced = readIntroductions(ceremony, introductions);
  const dealt = readAll(ceremony, dealings, (dealer, bytes) => readDealing(ceremony, dealer, introduced, bytes));
  return pack(proveKey(privateKeyOf({ ceremony, introductions: introduced, dealings: dealt }, seat, secret)));
}
