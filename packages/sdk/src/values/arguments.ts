// Checks for callers whom no compiler helps. They judge only an argument's shape: each function applies its own rules.
import * as v from "valibot";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { asText } from "../words/message.ts";
import { say } from "./arguments.words.ts";

const ADDRESS = "address";
const ID = "id";

const isAddress = (value: unknown) => typeof value === "string" && /^0x[0-9a-f]{40}$/i.test(value);
const isId = (value: unknown) => ["bigint", "number", "string"].includes(typeof value) && /^\d{1,30}$/.test(`${value}`);
const fieldOf = (value: unknown, name: string): unknown => Object(value)[name];

/** An account that acts, or is looked up. An address that a person typed is a `v.string()`, for `parseAddress`. */
export const anAddress = v.custom(isAddress, ADDRESS);

/** A record that has a number, such as an agreement, or that number. See `idOf`. */
export const aRecordOrId = v.custom((value) => isId(value) || isId(fieldOf(value, "id")), ID);

/** A record that has an address, such as a bank, or that address. See `addressOf`. */
export const aRecordOrAddress = v.custom((value) => isAddress(value) || isAddress(fieldOf(value, "address")), ADDRESS);

/** NaN passes, since each rule has its own words for it. */
export const aNumber = v.union([v.number(), v.nan()]);

export const aCallback = v.nullish(v.function());

export const idOf = (record: { id: bigint } | bigint): bigint =>
  BigInt(typeof record === "object" ? record.id : record);

export const addressOf = <Address extends string>(record: { address: Address } | Address): Address =>
  typeof record === "object" ? record.address : record;

const typeOf = (value: unknown) => asText(value === null ? "null" : Array.isArray(value) ? "Array" : typeof value);

// The value itself is never quoted: it may be a key that was passed by mistake.
function refusalOf(issue: v.BaseIssue<unknown>): GuildhallError {
  const field = v.getDotPath(issue);
  const given = typeOf(issue.input);
  if (!field) return new GuildhallError("InvalidInput", say("notAnObject", { given }));

  const name = asText(field);
  if (issue.input === undefined) return new GuildhallError("InvalidInput", say("missing", { name }), { field });
  if (issue.message === ADDRESS) return new GuildhallError("InvalidAccount", say("address", { name }), { field });
  if (issue.message === ID) return new GuildhallError("InvalidId", say("id", { name }), { field });
  const message =
    issue.kind === "schema" && issue.type !== "custom" && issue.expected
      ? say("wrongType", { name, expected: asText(issue.expected), given })
      : say("unusable", { name });
  return new GuildhallError("InvalidInput", message, { field });
}

export function checkHall(hall: unknown): void {
  if (!fieldOf(hall, "config") || !fieldOf(hall, "client")) throw new GuildhallError("InvalidInput", say("hall"));
}

/** The first line of every plan and read. The compiler asks for a schema for each of the input's keys. */
export function checkArguments<Input extends object>(
  hall: unknown,
  input: Input,
  schemas: { [Key in keyof Required<Input>]: v.GenericSchema },
): void {
  checkHall(hall);
  const { issues } = v.safeParse(v.object(schemas), input, { abortEarly: true });
  if (issues) throw refusalOf(issues[0]);
}
