import { InvalidArgumentError } from "commander";

/** A reader for an option's value. */
export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };

export function gwei(text: string): number {
  if (/^\d{1,6}(\.\d{1,9})?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of gwei above zero, such as 30 or 0.05.");
}

export function readId(kind: "ballot" | "meeting" | "agreement", text: string): bigint {
  if (/^\d{1,30}$/.test(text.trim())) return BigInt(text);
  const article = kind === "agreement" ? "an" : "a";
  throw new Error(`--${kind} takes ${article} ${kind}'s number, such as 12, and not “${text.slice(0, 40)}”.`);
}
