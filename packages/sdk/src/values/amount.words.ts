import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("amount", {
  empty: "Enter an amount.",
  tooLong: "This is too long to be an amount.",
  negative: "An amount cannot be negative.",
  zero: "Enter an amount above zero.",
  notDigits: "Use digits only, as in 1500 or 0.25.",
  separators: "The separators are not between groups of three digits. Type it without them, as in 1500.25.",
  twoMeanings: "“{typed}” could mean {larger} or {smaller}. Which do you mean?",
  notWhole: "Use a whole number: this has {given, number}, and amounts are never rounded.",
  tooFine: "Use {most, number} decimals at most: this has {given, number}, and amounts are never rounded.",
  otherUnit: "This amount is in {symbol}, not “{typed}”. Enter it in {symbol}.",
  overLimit: "That is more than the limit of {limit}.",
  overBalance: "That is more than your balance of {balance}.",
});
