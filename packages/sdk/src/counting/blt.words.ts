import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("counting.blt", {
  tooLarge: "This file is larger than the limit of 200 MB.",
  lineTooLong: "Line {line}: this is too long to be part of a BLT file.",
  openComment: "Line {line}: the comment that starts here is never closed with */.",
  cutShort: "Line {line}: the file stops here, before the 0 that ends the ballots. It may have been cut short.",

  "heading.empty":
    "Line {line}: a BLT file starts with the numbers of candidates and seats, as in “4 1”. This one is empty.",
  "heading.other":
    "Line {line}: a BLT file starts with the numbers of candidates and seats, as in “4 1”. This one starts with “{text}”.",
  "heading.seats": "This election fills {seats} seats. Only an election for one seat can be counted by instant runoff.",
  "heading.tooManySeats":
    "Line {line}: this gives more seats ({seats, number}) than candidates ({count, number}). The number of candidates comes first.",
  "heading.candidates": "This has {count} candidates, and the limit is {most, number}.",

  "option.open": "Line {line}: an option must end with ] on the same line.",
  "option.eachOnce": "Line {line}: the option “{name}” must list each of the {count, number} candidates once.",
  "option.unknown": "Line {line}: the option “{name}” is not known.",

  "ballot.weight": "Line {line}: a ballot starts with its weight, such as 1 or 2.5, not “{text}”.",
  "ballot.tooPrecise": "Line {line}: the weight “{text}” has more than {most, number} decimals.",
  "ballot.equalRanks": "Line {line}: equal rankings, as in “{text}”, are not counted.",
  "ballot.candidate": "Line {line}: “{text}” is not a candidate's number, from 1 to {count, number}.",
  "ballot.open": "Line {line}: a ballot must end with 0.",
  "ballot.afterEnd": "Line {line}: this ballot comes after the 0 on line {end}, which ends the ballots.",
  "ballot.weightOrChoice":
    "Line {line}: the number after this ballot's id could be its weight or its first choice. If it is the weight, remove the ids. If not, add a line with [droop] above the ballots.",
  "ballots.tooMany": "This has more than the limit of 500,000 ballot lines.",

  "names.early": "Line {line}: a line with a single 0 must come between the ballots and the names.",
  "names.tooFew": "Line {line}: {count, number} candidates' names should follow the ballots, and {found, number} do.",
});
