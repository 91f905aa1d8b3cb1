// Specification 4.10, Elections.
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { base58 } from "@scure/base";
import { demand } from "./faults.ts";
import { ONE } from "./group/arithmetic.ts";
import { checkElement, GROUP_NAME } from "./group/group.ts";
import { base64Digest, type Element } from "./messages.ts";
import { checkQuestions, type Question } from "./questions.ts";

export interface Election {
  uuid: string;
  name: string;
  description: string;
  questions: Question[];
  /** y, the public key. */
  key: Element;
  /** The exact JSON that the fingerprint is taken of. */
  json: string;
  /** φ, which every proof is bound to. */
  fingerprint: string;
}

export interface ElectionTerms {
  /** 32 bytes that no other election has. The uuid is all of them in Base58. */
  id: Uint8Array;
  name: string;
  description: string;
  questions: Question[];
  publicKey: Uint8Array;
}

export function electionFrom(parts: Omit<Election, "fingerprint">): Election {
  checkQuestions(parts.questions);
  checkElement(parts.key);
  demand(parts.key !== ONE, "trivial-key");
  return { ...parts, fingerprint: base64Digest(parts.json) };
}

function asMessage(question: Question): object {
  const { answers, text } = question;
  if (question.kind === "ranking") return { type: "NonHomomorphic", value: { answers, question: text } };
  return { answers, blank: question.blank || undefined, min: question.min, max: question.max, question: text };
}

/** Half a surrogate pair would be written as an escape that other readers of JSON refuse. */
const wellFormed = (_: string, value: unknown) =>
  typeof value === "string" ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(utf8ToBytes(value)) : value;

/** The same terms always give the same election. */
export function makeElection({ id, name, description, questions, publicKey }: ElectionTerms): Election {
  demand(id.length === 32 && publicKey.length === 32 && questions.length > 0, "bad-election");
  const uuid = base58.encode(id);
  const key = bytesToHex(publicKey);
  const json = JSON.stringify(
    { version: 1, description, name, group: GROUP_NAME, public_key: key, questions: questions.map(asMessage), uuid },
    wellFormed,
  );
  return electionFrom({ uuid, name, description, questions: structuredClone(questions), key, json });
}

export const needsShuffles = ({ questions }: Election): boolean => questions.some(({ kind }) => kind === "ranking");
