import { GuildhallError } from "../errors/GuildhallError.ts";
import { cleanText } from "../words/clean.ts";
import { BODY_LIMIT, byteLength, checkLength, LINE_LIMIT } from "./text.ts";
import { say } from "./text.words.ts";

/**
 * Terms, evidence and ballot descriptions are published as `{"guildhall": 1, "text": "…", …}`.
 * Anyone can write straight to the contracts, so whatever is not in that form is read as plain text.
 */
const VERSION = 1;

/** The most bytes that fit in `BODY_LIMIT` once encrypted and written in base64, even if they do not compress. */
export const PRIVATE_LIMIT = 12_200;
/** Private terms carry their title too, on a line of its own. */
export const PRIVATE_BODY_LIMIT = PRIVATE_LIMIT - LINE_LIMIT - 1;

/** A long text that a user published. */
export interface Body {
  text: string;
  /** The format is newer than this program knows, so `text` is all that was published. */
  newerVersion: boolean;
}

export function sealBody(text: string, extras: Record<string, readonly unknown[]> = {}, limit = BODY_LIMIT): string {
  const filled = Object.entries(extras).filter(([, list]) => list.length > 0);
  const tidy = cleanText(text).trim();
  if (tidy === "" && filled.length === 0) return "";
  const lists = Object.fromEntries(filled);
  const room = roomInBody(lists, limit);
  if (room < 0) {
    throw new GuildhallError("InvalidText", say("tooMany", { list: Object.keys(lists).join() }));
  }
  return seal(checkLength(tidy, room, sealedSize), lists);
}

const seal = (text: string, lists: object) => JSON.stringify({ guildhall: VERSION, text, ...lists });

/** The bytes that a body has for its text, beside its lists. */
export const roomInBody = (lists: object = {}, limit = BODY_LIMIT): number => limit - byteLength(seal("", lists));

/** The bytes that a text takes in a body, where quotes and line breaks are escaped. */
export const sealedSize = (text: string): number => byteLength(JSON.stringify(text)) - 2;

/** @param readExtras Reads the fields beside `text`, or returns `undefined` if they are malformed. */
export function openBody<Extras extends object>(
  raw: string,
  none: Extras,
  readExtras: (fields: Record<string, unknown>) => Extras | undefined = () => none,
): Body & Extras {
  const fields = parseObject(raw);
  const extras = fields?.guildhall === VERSION ? readExtras(fields) : undefined;
  if (extras && typeof fields?.text === "string")
    return { ...extras, text: cleanText(fields.text), newerVersion: false };

  const newerVersion = typeof fields?.guildhall === "number" && fields.guildhall > VERSION;
  return { ...none, text: cleanText(raw), newerVersion };
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function parseObject(raw: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(raw);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
