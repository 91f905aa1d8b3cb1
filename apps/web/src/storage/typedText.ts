import type { Hall } from "@guildhall/sdk";
import { browserStore, deploymentKey } from "./browserStore";
import { t } from "./words";

/** What was typed into one form and not yet sent. */
export interface TypedText {
  /** The page, and which of its forms. */
  place: string;
  /** New with each edit. A write carries it, so that text which was sent is not offered again. */
  mark: string;
  /** The fields that differ from how the form starts. */
  values: Record<string, unknown>;
}

export const TYPED_MARK = "typed:";

/** At about 16 KB for the longest text, this many leave most of the browser's 5 MB free. */
const MOST_FORMS = 50;

const typedStore = (hall: Hall) =>
  browserStore<TypedText[]>(deploymentKey(hall, "typed"), {
    what: t.message("typed"),
    version: 1,
    empty: [],
    isValid: (value) => Array.isArray(value) && value.every((item) => typeof item?.place === "string" && item.values),
  });

export const typedAt = (hall: Hall, place: string): TypedText | undefined =>
  typedStore(hall)
    .get()
    .find((typed) => typed.place === place);

/** Replaces what is kept for a form or, given no values, forgets it. */
export function keepTyped(hall: Hall, place: string, values: TypedText["values"] | undefined): void {
  if (JSON.stringify(values) === JSON.stringify(typedAt(hall, place)?.values)) return;
  const store = typedStore(hall);
  const others = store.get().filter((typed) => typed.place !== place);
  const mark = `${TYPED_MARK}${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  store.set(values ? [...others, { place, mark, values: structuredClone(values) }].slice(-MOST_FORMS) : others);
}

export function forgetTyped(hall: Hall, mark: string): void {
  const store = typedStore(hall);
  store.set(store.get().filter((typed) => typed.mark !== mark));
}
