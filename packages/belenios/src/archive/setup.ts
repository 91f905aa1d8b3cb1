// Reads and checks what an archive's first event refers to: the election, the trustees and the credentials.
import * as v from "valibot";
import { type Election, electionFrom } from "../elections.ts";
import { at, demand } from "../faults.ts";
import { checkElement, GROUP_NAME, group } from "../group/group.ts";
import { nth } from "../lists.ts";
import { type Element, toJson } from "../messages.ts";
import type { Question } from "../questions.ts";
import {
  checkCertificate,
  checkKey,
  checkPolynomial,
  checkVerificationKey,
  coefexpsMessage,
  jointCoefexps,
  signedCertificates,
} from "../trustees.ts";
import type { Board } from "./events.ts";
import { Count, exactly, Proof, parse, shaped, Weight, Word } from "./json.ts";

/** One item of the trustees: a threshold of these keys is needed. A "Single" trustee is one of one. */
export interface TrusteeSet {
  /** Seats are numbered through all the sets. */
  firstSeat: number;
  threshold: number;
  keys: Element[];
  jointKey: Element;
}

const Wording = { answers: v.array(v.string()), question: v.string() };
const Marks = v.object({ ...Wording, blank: v.optional(v.boolean(), false), min: Count, max: Count });
const Ranking = v.object({ value: v.object(Wording) });
const Kind = v.object({ version: Count, group: v.unknown() });
const Terms = v.object({
  description: v.string(),
  name: v.string(),
  public_key: Word,
  questions: v.array(v.looseObject({ type: v.optional(v.string()) })),
  uuid: v.pipe(v.string(), v.regex(/^[1-9A-HJ-NP-Za-km-z]{14,}$/)),
});

const Key = v.object({ pok: Proof, public_key: Word });
const Signed = v.object({ message: v.string(), signature: Proof });
const Pedersen = v.object({
  threshold: v.pipe(Count, v.minValue(1)),
  certs: v.array(Signed),
  coefexps: v.array(Signed),
  signatures: v.array(Proof),
  verification_keys: v.array(Key),
});
const Trustees = v.array(
  v.union([v.strictTuple([v.literal("Single"), Key]), v.strictTuple([v.literal("Pedersen"), Pedersen])]),
);

function readQuestion(message: { type?: string }): Question {
  if (message.type === undefined) {
    const { question, ...rest } = shaped(Marks, message, "election");
    return { kind: "marks", text: question, ...rest };
  }
  demand(message.type === "NonHomomorphic", "unsupported-question", { detail: message.type });
  const { question, answers } = shaped(Ranking, message, "election").value;
  return { kind: "ranking", text: question, answers };
}

function readElection(json: string): Election {
  const kind = parse(Kind, json, "election");
  demand(kind.version === 1, "unsupported-version", { detail: `${kind.version}` });
  const detail = typeof kind.group === "string" ? kind.group : "one given by its parameters";
  demand(kind.group === GROUP_NAME, "unsupported-group", { detail });
  const { public_key: key, questions, ...names } = parse(Terms, json, "election");
  const read = questions.map((message, question) => at({ question }, () => readQuestion(message)));
  return at({ detail: "election" }, () => electionFrom({ ...names, questions: read, key, json }));
}

function checkPedersen(parameters: v.InferOutput<typeof Pedersen>, firstSeat: number): TrusteeSet {
  const { threshold, certs, coefexps, signatures, verification_keys: keys } = parameters;
  const panel = { size: certs.length, threshold };
  const where = { detail: "trustees" };
  const complete = [coefexps, signatures, keys].every(({ length }) => length === panel.size);
  demand(complete && threshold <= panel.size, "malformed", where);
  const forEach = <T>(items: T[], check: (item: T, seat: number) => void) => {
    for (const [seat, item] of items.entries()) at({ seat: firstSeat + seat }, () => check(item, seat));
  };

  // Signatures are checked against the messages as they should be, so the messages as they are must be the same.
  const certificates = certs.map(({ message, signature }) => ({
    ...parse(v.object({ verification: Word, encryption: Word }), message, "trustees"),
    signature,
  }));
  forEach(signedCertificates(panel, certificates), (expected, seat) => {
    demand(toJson(expected) === toJson(certs[seat]), "certificate");
    checkCertificate(panel, seat, nth(certificates, seat));
  });
  const polynomials = coefexps.map(({ message, signature }, seat) => ({
    ...parse(v.object({ coefexps: exactly(threshold, Word) }), message, "trustees"),
    signature,
    certificatesSignature: nth(signatures, seat),
  }));
  forEach(polynomials, (polynomial, seat) => {
    demand(coefexpsMessage(polynomial.coefexps) === nth(coefexps, seat).message, "polynomial-signature");
    checkPolynomial(panel, seat, certificates, polynomial);
  });
  const joint = jointCoefexps(panel, polynomials);
  forEach(keys, (key, seat) => checkVerificationKey(joint, seat, key));
  return { firstSeat, threshold, keys: keys.map(({ public_key }) => public_key), jointKey: nth(joint, 0) };
}

function readTrustees(json: string): TrusteeSet[] {
  let seats = 0;
  return parse(Trustees, json, "trustees").map(([kind, item]) => {
    const firstSeat = seats;
    seats += kind === "Single" ? 1 : item.certs.length;
    if (kind === "Pedersen") return checkPedersen(item, firstSeat);
    at({ seat: firstSeat }, () => checkKey(item));
    return { firstSeat, threshold: 1, keys: [item.public_key], jointKey: item.public_key };
  });
}

function readCredentials(json: string): Map<Element, bigint> {
  const weights = new Map<Element, bigint>();
  const where = { detail: "credentials" };
  for (const entry of parse(v.array(v.string()), json, where.detail)) {
    const [credential, weight] = shaped(v.strictTuple([Word, v.optional(Weight, "1")]), entry.split(","), where.detail);
    at(where, () => checkElement(credential));
    demand(!weights.has(credential), "repeated-credential", where);
    weights.set(credential, weight);
  }
  return weights;
}

export function readSetup(board: Board): { election: Election; trustees: TrusteeSet[]; weights: Map<Element, bigint> } {
  const hashes = parse(
    v.object({ election: Word, trustees: Word, credentials: Word }),
    nth(board.payloads("Setup"), 0),
    "setup",
  );
  const election = readElection(board.data(hashes.election));
  const trustees = readTrustees(board.data(hashes.trustees));
  demand(group.multiply(trustees.map(({ jointKey }) => jointKey)) === election.key, "election-key");
  return { election, trustees, weights: readCredentials(board.data(hashes.credentials)) };
}
