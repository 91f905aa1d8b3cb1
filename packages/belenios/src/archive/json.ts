// The shapes of an archive's JSON. Each parser builds its objects with the specification's order of fields.
import * as v from "valibot";
import { demand } from "../faults.ts";
import { ORDER } from "../group/scalars.ts";

/** Reads JSON of a given shape. `part` names it in the fault. */
export function parse<Schema extends v.GenericSchema>(
  schema: Schema,
  json: string,
  part: string,
): v.InferOutput<Schema> {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    // No shape fits `undefined`.
  }
  return shaped(schema, value, part);
}

export function shaped<Schema extends v.GenericSchema>(schema: Schema, value: unknown, part: string) {
  const read = v.safeParse(schema, value, { abortEarly: true });
  demand(read.success, "malformed", { detail: part });
  return read.output as v.InferOutput<Schema>;
}

export const exactly = <Item extends v.GenericSchema>(count: number, item: Item) =>
  v.pipe(v.array(item), v.length(count));

const decimal = (digits: number) =>
  v.pipe(
    v.string(),
    v.regex(new RegExp(`^(0|[1-9][0-9]{0,${digits - 1}})$`)),
    v.transform((text) => BigInt(text)),
  );

export const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
/** A point or a hash. */
export const Word = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
export const Scalar = v.pipe(decimal(76), v.maxValue(ORDER - 1n));
/** Short enough that no sum of them comes near q. */
export const Weight = v.union([
  decimal(40),
  v.pipe(
    Count,
    v.transform((count) => BigInt(count)),
  ),
]);
export const Proof = v.object({ challenge: Scalar, response: Scalar });
export const Ciphertext = v.object({ alpha: Word, beta: Word });
