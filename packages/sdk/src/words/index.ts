export { accountsIn } from "./accounts.ts";
export { cleanLine, cleanText } from "./clean.ts";
export { asDays, asHours, asMinutes } from "./duration.ts";
export { inEnglish, type Worded } from "./english.ts";
export { formatAmount, formatRounded, roughly, type Unit } from "./figures.ts";
export {
  type AccountValue,
  type AmountValue,
  asAccount,
  asAmount,
  asList,
  asText,
  asTime,
  type ListValue,
  type Message,
  type PlainValue,
  type TextValue,
  type TimeValue,
  type Value,
  verbatim,
} from "./message.ts";
export { type Language, type Part, partsOf, type Reader } from "./parts.ts";
