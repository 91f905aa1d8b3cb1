import { defineWords } from "../words/defineWords.ts";

/** What is wrong with one line, and what would mend it. */
export const say = defineWords("roll.problem", {
  "line.unread": "An address on this line could not be told from what is around it. Give it a line of its own.",
  "line.aboveHeading": "This address is above the heading. Move it below, or remove the row.",
  "line.severalAddresses":
    "This line has several addresses, and it is unclear whose its number is. Give each a line of its own.",
  "line.commentedOut": "This line is commented out. Remove the line, or the mark in front of it.",
  "line.markedFalse": "This address is marked false. Remove it, or mark it true.",
  "line.repeatedKey": "This gives “{key}” twice.",

  "address.missing": "This row has no address.",
  "address.total": "“{text}” is not an address. If this row holds totals, remove it.",
  "address.number":
    "A spreadsheet turned this address into the number “{text}”. Format the column as text, and paste the address again.",
  "address.name": "“{text}” is a name. Use its address, which starts with 0x.",
  "address.invalid": "“{text}” is not a valid address. {why}",
  "address.duplicate": "{address} is a duplicate: it is already on line {line}.",
  "address.burned":
    "{address} can never vote: it is a burn or system address, which belongs to nobody. Its weight still counts in the total, so a quorum is harder to reach.",

  "weight.missing": "The weight is missing.",
  "weight.zero": "The weight is zero. Give this voter a weight, or remove the row.",
  "weight.split": "A comma seems to have split this weight over two cells. Put quotes around it.",
  "weight.roundsToZero": "This weight is so small that it rounds to zero.",
  "weight.tooPrecise": "The weight has more than {most, number} decimals, and is not rounded unless you ask.",
  "written.notANumber": "The weight “{text}” is not a number.",
  "written.unfitForPoint": "The weight “{text}” does not fit a decimal point.",
  "written.unfitForComma": "The weight “{text}” does not fit a decimal comma.",
  "written.negative": "The weight “{text}” is negative.",
  "written.rounded": "The weight “{text}” may have been rounded by a spreadsheet. Write it out in full.",
  "written.otherUnit": "The weight “{text}” is not in the same unit as the weights above it.",

  "total.tooHigh": "Here the total weight passes the limit of {most}. Use smaller weights or fewer decimals.",
  "total.differs": "This total differs from the sum of the weights, which is {sum}. Check that no row is missing.",

  "cell.date": "(a date)",
  "cell.formula": "(a formula with no saved result)",

  "offer.round":
    "{decimals, plural, =0 {Round the weights to whole numbers} one {Round the weights to # decimal} other {Round the weights to # decimals}}",
  "offer.dropBurned":
    "{count, plural, one {Leave out the address that can never vote} other {Leave out the # addresses that can never vote}}",
});
