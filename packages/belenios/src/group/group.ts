// Specification 5.2.1, the group Ed25519.
import { demand } from "../faults.ts";
import type { Element } from "../messages.ts";
import { type Arithmetic, ONE } from "./arithmetic.ts";
import { noble } from "./noble.ts";

export const GROUP_NAME = "Ed25519";

/** The library in use in this thread. All give the same answers. */
export const group: Arithmetic = { ...noble };

export function checkElement(element: Element): void {
  demand(group.isElement(element), "outside-group");
}

/** The inverse of an element of the group: its x changes sign. */
export function invert(element: Element): Element {
  if (element === ONE) return ONE;
  return (Number.parseInt(element.charAt(0), 16) ^ 8).toString(16) + element.slice(1);
}

export const divide = (a: Element, b: Element): Element => group.multiply([a, invert(b)]);
