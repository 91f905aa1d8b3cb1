// Specification 4.5, Verification keys, 4.6.4 to 4.6.7 as far as anyone can check them, and 4.7, Trustees.
import { demand } from "./faults.ts";
import { G } from "./group/arithmetic.ts";
import { checkElement, GROUP_NAME, group } from "./group/group.ts";
import { proveKnowledge, provesKnowledge } from "./knowledge.ts";
import { listOf, nth } from "./lists.ts";
import { type Element, type Proof, toJson } from "./messages.ts";
import { type Certificate, certificateMessage, isSigned, type Panel, sign } from "./pki.ts";

export interface TrusteeKey {
  pok: Proof;
  public_key: Element;
}

/** The public side of a teller's polynomial. */
export interface Polynomial {
  /** g raised to each coefficient. */
  coefexps: Element[];
  signature: Proof;
  /** Shows that its dealer saw the same certificates as everyone else. */
  certificatesSignature: Proof;
}

const keyPrefix = (key: Element) => `pok|${GROUP_NAME}|${key}`;

export function proveKey(secret: bigint): TrusteeKey {
  const key = group.secretProduct([[G, secret]]);
  return { pok: proveKnowledge(keyPrefix(key), [G], secret), public_key: key };
}

export function checkKey({ pok, public_key: key }: TrusteeKey): void {
  demand(provesKnowledge(keyPrefix(key), [[G, key]], pok), "key-proof");
}

export function checkCertificate(panel: Panel, seat: number, certificate: Certificate): void {
  const { verification, encryption, signature } = certificate;
  checkElement(encryption);
  demand(isSigned(certificateMessage(panel, seat, certificate), verification, signature), "certificate");
}

export const signedCertificates = (panel: Panel, certificates: readonly Certificate[]) =>
  certificates.map((certificate, seat) => ({
    message: certificateMessage(panel, seat, certificate),
    signature: certificate.signature,
  }));

export const coefexpsMessage = (coefexps: readonly Element[]): string => toJson({ coefexps });

const certificatesMessage = (panel: Panel, certificates: readonly Certificate[], coefexps: readonly Element[]) =>
  `certs_sig|${toJson({ certs: signedCertificates(panel, certificates), coefexps })}`;

export const signPolynomial = (
  panel: Panel,
  certificates: readonly Certificate[],
  coefexps: Element[],
  signingKey: bigint,
): Polynomial => ({
  coefexps,
  signature: sign(coefexpsMessage(coefexps), signingKey),
  certificatesSignature: sign(certificatesMessage(panel, certificates, coefexps), signingKey),
});

export function checkPolynomial(
  panel: Panel,
  seat: number,
  certificates: readonly Certificate[],
  { coefexps, signature, certificatesSignature }: Polynomial,
): void {
  const { verification } = nth(certificates, seat);
  for (const coefexp of coefexps) checkElement(coefexp);
  demand(isSigned(coefexpsMessage(coefexps), verification, signature), "polynomial-signature");
  const seen = certificatesMessage(panel, certificates, coefexps);
  demand(isSigned(seen, verification, certificatesSignature), "certificates-signature");
}

/** g raised to the polynomial's value for a seat. */
export const evaluateInPublic = (coefexps: readonly Element[], seat: number): Element =>
  group.product(coefexps.map((coefexp, degree) => [coefexp, BigInt(seat + 1) ** BigInt(degree)]));

/** The coefexps of the sum of all the polynomials. The first is the joint key. */
export const jointCoefexps = ({ threshold }: Panel, polynomials: readonly Polynomial[]): Element[] =>
  listOf(threshold, (degree) => group.multiply(polynomials.map(({ coefexps }) => nth(coefexps, degree))));

export function checkVerificationKey(joint: readonly Element[], seat: number, key: TrusteeKey): void {
  checkKey(key);
  demand(key.public_key === evaluateInPublic(joint, seat), "verification-key");
}
