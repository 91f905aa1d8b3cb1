import { mulAddUnsafe, normalizeZ } from "@noble/curves/abstract/curve.js";
import type { EdwardsPoint } from "@noble/curves/abstract/edwards.js";
import { ed25519 } from "@noble/curves/ed25519.js";
import { demand } from "../faults.ts";
import type { Element } from "../messages.ts";
import { type Arithmetic, fromLittleEndian, G, toLittleEndian } from "./arithmetic.ts";
import { reduce } from "./scalars.ts";

export const Point = ed25519.Point;
export type Point = EdwardsPoint;

/** The point of the curve with this one encoding, which may lie outside the prime-order group. */
export function uncompress(element: Element): Point | undefined {
  try {
    return Point.fromBytes(toLittleEndian(element));
  } catch {
    return undefined;
  }
}

export const compress = (point: Point): Element => fromLittleEndian(point.toBytes());

/** The point of an element that is known to be in the group. */
export const pointOf = (element: Element): Point => Point.fromBytes(toLittleEndian(element));

/** Quick for a base that has a table. One inversion serves to write out all the powers. */
export function tablePowers(base: Point, exponents: readonly bigint[]): Element[] {
  const powers = exponents.map((exponent) => base.multiplyUnsafe(reduce(exponent)));
  return normalizeZ(Point, powers).map(compress);
}

const REMEMBERED = 256;
/** Checking a base costs as much as raising it, and a proof raises each several times. */
const checked = new Map<Element, Point>();
let favourite: { base: Element; point: Point } | undefined;

function member(element: Element): Point | undefined {
  if (element === G) return Point.BASE;
  if (element === favourite?.base) return favourite.point;
  const known = checked.get(element);
  if (known) return known;
  const point = uncompress(element);
  if (!point?.isTorsionFree()) return undefined;
  if (checked.size === REMEMBERED) checked.clear();
  checked.set(element, point);
  return point;
}

function baseOf(element: Element): Point {
  const point = member(element);
  demand(point, "outside-group");
  return point;
}

const total = (points: Point[]) => compress(points.reduce((a, b) => a.add(b), Point.ZERO));
const hasTable = (base: Element) => base === G || base === favourite?.base;

/** The library refuses 0, and skipping the work would show in the time taken. */
function secretPower(base: Point, exponent: bigint): Point {
  const power = base.multiply(exponent || 1n);
  return exponent ? power : Point.ZERO;
}

export const noble: Arithmetic = {
  isElement: (element) => member(element) !== undefined,
  multiply: (elements) => total(elements.map(pointOf)),
  product(powers) {
    const fixed = powers.filter(([base]) => hasTable(base));
    const others = powers.filter(([base]) => !hasTable(base));
    const bases = others.map(([base]) => baseOf(base));
    const exponents = others.map(([, exponent]) => reduce(exponent));
    return total([
      ...fixed.map(([base, exponent]) => baseOf(base).multiplyUnsafe(reduce(exponent))),
      mulAddUnsafe(Point, bases, exponents),
    ]);
  },
  powers: (key, exponents) => tablePowers(baseOf(key), exponents),
  secretProduct: (powers) => total(powers.map(([base, exponent]) => secretPower(baseOf(base), reduce(exponent)))),
  favour(base) {
    if (!hasTable(base)) favourite = { base, point: baseOf(base).precompute(6) };
  },
};
