import { explainError, formatAmount, type Part, partsOf, shortAddress, type Value } from "@guildhall/sdk";
import { currentLanguage } from "./language";
import { localTime } from "./localTime";

function spell(part: Part): string {
  if (typeof part === "string") return part;
  switch (part.type) {
    case "account":
      return shortAddress(part.address);
    case "amount":
      return formatAmount(part.amount, part);
    case "time":
      return localTime(part.time);
    case "text":
      return part.text;
  }
}

/** A message as a string in the reader's language, for where no element can go: an attribute, or a field's error. */
export const plain = (value: Value): string => partsOf(value, { language: currentLanguage() }).map(spell).join("");

export const plainError = (error: unknown): string => explainError(error).messages.map(plain).join(" ");
