// A meeting's questions, and how they are written on the chain. docs/formats.md has the format.
import * as v from "valibot";
import { type Address, type Hex, isAddress } from "viem";
import type { StvMethod } from "../../../counting/stv/countStv.ts";
import { GuildhallError, refuseNewerVersion } from "../../../errors/GuildhallError.ts";
import { cleanLine, cleanText } from "../../../words/clean.ts";
import { canBeMet, type Portion, type Quorum, SHARE, WEIGHT } from "./bounds.ts";
import { say } from "./words.ts";

const VERSION = 1;
/** The most questions on a paper. */
export const MAX_QUESTIONS = 20;
/** The most options or candidates in a question. */
export const MAX_OPTIONS = 30;
/** The contract keeps a paper's length in two bytes. Only a secret one can come near it. */
export const PAPER_LIMIT = 65_535;
/** The most tellers in a secret meeting. */
export const MAX_TELLERS = 9;

/** What carries a motion: a part of the votes for and against, of all who take part, or of the whole roll. */
export interface Needs extends Portion {
  of: "votes" | "present" | "roll";
}

/** Options are numbered from 1. An election with no more candidates than seats is unopposed. */
export type Question = { title: string; text?: string | undefined } & (
  | { kind: "motion"; needs: Needs }
  | { kind: "choice"; options: string[] }
  /** `marks` is the most candidates that a voter may mark. */
  | { kind: "approval"; options: string[]; seats: number; marks: number }
  | { kind: "ranked"; options: string[]; seats: number; method: StvMethod }
);

/** The tellers of a secret meeting. Agendas with the same three share one key. */
export interface Secrecy {
  tellers: Address[];
  /** How many of them it takes to open the count, or to read a vote. */
  threshold: number;
  /** Eight bytes that tell one key of the same tellers from another. */
  salt: Hex;
}

/** What is put to a meeting. */
export interface Agenda {
  /** Shown above the questions. */
  text?: string | undefined;
  quorum?: Quorum | undefined;
  /** Whether each voter sees the options in an order of their own. */
  shuffle?: boolean | undefined;
  /** Set if the votes are secret. See `newSecrecy`. */
  secret?: Secrecy | undefined;
  questions: Question[];
}

export const isUnopposed = (question: Question): boolean =>
  "seats" in question && question.options.length <= question.seats;

const Line = v.pipe(v.string(), v.transform(cleanLine));
const Text = v.optional(v.pipe(v.string(), v.transform(cleanText)));
const Count = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_OPTIONS));
const Options = v.pipe(v.array(Line), v.minLength(1), v.maxLength(MAX_OPTIONS));
const bound = v.picklist(["moreThan", "atLeast"]);
const share = v.pipe(v.string(), v.regex(SHARE));
const common = { title: Line, text: Text };
const Secret = v.pipe(
  v.strictObject({
    tellers: v.pipe(
      v.array(v.custom<Address>((text) => typeof text === "string" && isAddress(text))),
      v.maxLength(MAX_TELLERS),
    ),
    threshold: Count,
    salt: v.custom<Hex>((text) => typeof text === "string" && /^0x[0-9a-f]{16}$/.test(text)),
  }),
  // A teller who was listed twice would count twice toward the threshold.
  v.check(({ tellers }) => new Set(tellers.map((teller) => teller.toLowerCase())).size === tellers.length),
  v.check(({ tellers, threshold }) => threshold <= tellers.length),
);

// Strict, since a key that this reader ignored might change the count for another. The keys are in the written order.
const Written = v.strictObject({
  guildhall: v.literal(VERSION),
  text: Text,
  quorum: v.optional(
    v.union([v.strictObject({ bound, share }), v.strictObject({ bound, weight: v.pipe(v.string(), v.regex(WEIGHT)) })]),
  ),
  shuffle: v.optional(v.boolean()),
  secret: v.optional(Secret),
  questions: v.pipe(
    v.array(
      v.variant("kind", [
        v.strictObject({
          kind: v.literal("motion"),
          ...common,
          needs: v.strictObject({ bound, share, of: v.picklist(["votes", "present", "roll"]) }),
        }),
        v.strictObject({ kind: v.literal("choice"), ...common, options: v.pipe(Options, v.minLength(2)) }),
        v.strictObject({ kind: v.literal("approval"), ...common, options: Options, seats: Count, marks: Count }),
        v.strictObject({
          kind: v.literal("ranked"),
          ...common,
          options: Options,
          seats: Count,
          method: v.picklist(["scottish", "meek"]),
        }),
      ]),
    ),
    v.minLength(1),
    v.maxLength(MAX_QUESTIONS),
  ),
});

function checked(json: unknown) {
  const { success, output, issues } = v.safeParse(Written, json, { abortEarly: true });
  if (success) return output;
  throw new GuildhallError("InvalidAgenda", say("unreadable"), {
    details: cleanLine(v.getDotPath(issues[0]) ?? "").slice(0, 100),
  });
}

export const writeAgenda = (agenda: Agenda): string => JSON.stringify(checked({ guildhall: VERSION, ...agenda }));

/** Anyone can write straight to the contract, so what is not exactly in form is refused whole. */
export function readAgenda(written: string): Agenda {
  let json: unknown;
  try {
    json = JSON.parse(written);
  } catch {
    // Refused below, as any other text that is no agenda.
  }
  const version: unknown = Object(json).guildhall;
  if (typeof version === "number") refuseNewerVersion(say("what"), version, VERSION);
  const { guildhall: _, ...agenda } = checked(json);
  const portions = [agenda.quorum, ...agenda.questions.map((question) => question.kind === "motion" && question.needs)];
  // Parsers differ on a key that is given twice, so there is one way to write each agenda.
  if (JSON.stringify(json) !== written || portions.some((part) => part && "share" in part && !canBeMet(part))) {
    throw new GuildhallError("InvalidAgenda", say("unreadable"));
  }
  return agenda;
}
