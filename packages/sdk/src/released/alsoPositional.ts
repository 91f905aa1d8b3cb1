import type { Hall } from "../chain/hall.ts";

export interface Positional<List extends unknown[], Result> {
  /** @deprecated Pass the hall and one object of named values. This form keeps working. */
  // biome-ignore lint/style/useShorthandFunctionType: only a call signature can be deprecated apart from its function.
  (hall: Hall, ...list: List): Result;
}

/**
 * Lets a function also take the list of arguments that 0.1.0 gave it.
 * @param ownKey Where that list can be one object, such as a record: a key that only the named form has.
 */
export function alsoPositional<Current extends (hall: Hall, input: never) => unknown, List extends unknown[]>(
  current: Current,
  toInput: (...list: List) => NonNullable<Parameters<Current>[1]>,
  ownKey?: keyof NonNullable<Parameters<Current>[1]>,
): Current & Positional<List, ReturnType<Current>> {
  const either = (hall: Hall, ...list: unknown[]) => {
    const [first] = list;
    const isNamed = list.length === 1 && typeof first === "object" && first !== null && (!ownKey || ownKey in first);
    return current(hall, (isNamed ? first : toInput(...(list as List))) as never);
  };
  return either as unknown as Current & Positional<List, ReturnType<Current>>;
}
