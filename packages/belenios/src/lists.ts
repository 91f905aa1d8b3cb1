/** Told how far a long task has come. */
export type Progress = (done: number, total: number) => void;

export const listOf = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** An item that is known to be there. */
export function nth<T>(list: readonly T[], index: number): T {
  const item = list[index];
  if (item === undefined) throw new RangeError(`A list of ${list.length} has no item ${index}.`);
  return item;
}

export const chunksOf = <T>(list: readonly T[], size: number): T[][] =>
  listOf(Math.ceil(list.length / size), (index) => list.slice(index * size, (index + 1) * size));

/** Gives a function to call after each of `total` steps. */
export function stepper(total: number, onProgress?: Progress): () => void {
  let done = 0;
  return () => onProgress?.(++done, total);
}
