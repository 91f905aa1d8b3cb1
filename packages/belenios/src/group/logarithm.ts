import type { Element } from "../messages.ts";
import { Point, pointOf } from "./noble.ts";

const { Fp } = Point;
const BATCH = 256;
const MOST_BABY_STEPS = 2 ** 20;

/** start, start + step, … each with its y, which a point shares only with its inverse. One inversion serves a batch. */
function* walk(start: Point, step: Point, count: number): Generator<[number, bigint, Point]> {
  let next = start;
  for (let first = 0; first < count; first += BATCH) {
    const points: Point[] = [];
    while (points.length < Math.min(BATCH, count - first)) {
      points.push(next);
      next = next.add(step);
    }
    const inverses = Fp.invertBatch(points.map(({ Z }) => Z));
    for (const [index, point] of points.entries()) {
      yield [first + index, Fp.mul(point.Y, inverses[index] as bigint), point];
    }
  }
}

/**
 * Gives a function that finds logarithms from 0 to `max`, by baby steps and giant steps. The table is sized for totals
 * that come to about `max` times `lookups` in all.
 */
export function logarithms(max: bigint, lookups: number): (element: Element) => bigint | undefined {
  const reach = Math.min(Math.ceil(Math.sqrt((Number(max) * lookups) / 2)), MOST_BABY_STEPS);
  const babies = new Map<bigint, number>();
  for (const [index, y] of walk(Point.ZERO, Point.BASE, reach + 1)) babies.set(y, index);
  const stride = 2 * reach + 1;
  const giantStep = Point.BASE.multiplyUnsafe(BigInt(stride)).negate();

  return (element) => {
    for (const [index, y, point] of walk(pointOf(element), giantStep, Math.ceil(Number(max) / stride) + 1)) {
      const baby = babies.get(y);
      if (baby === undefined) continue;
      const above = point.equals(Point.BASE.multiplyUnsafe(BigInt(baby)));
      const found = BigInt(index * stride + (above ? baby : -baby));
      return found >= 0n && found <= max ? found : undefined;
    }
    return undefined;
  };
}
