import { defineWords } from "../words/defineWords.ts";

/** Why a whole file cannot be read. */
export const say = defineWords("roll.file", {
  tooLarge: "This file is larger than the limit of 20 MB.",
  noAddresses: "No addresses were found. An address is 0x followed by 40 letters and digits.",
  tooManyVoters: "This list is longer than the limit of 100,000 voters.",
  tooManyCells: "This file has more than 3,000,000 cells. Keep only the columns with addresses and weights.",
  tooManyLines: "This file has more than a million lines.",
  tooWide: "Line {line} has more than the limit of 1,000 columns.",
  lineTooLong: "Line {line} is longer than the limit of 6 MB.",
  oldWorkbook: "This is an old .xls file, or has a password. Save it as .xlsx or CSV, with no password.",
  pdf: "This is a PDF. Save the list as .xlsx or CSV, or paste it.",
  notText: "This is not a text file or an .xlsx workbook. Save the list as .xlsx or CSV, or paste it.",
  markup: "This is rich text or a web page, and not a plain list. Save it as CSV or .xlsx.",

  "option.column": "This list has no column “{answer}”.",
  "option.sheet": "This workbook has no sheet “{answer}”.",
  "option.list": "This JSON has no list “{answer}”.",
  "option.decimalMark": "The decimal mark is “point” or “comma”, not “{answer}”.",
  "option.round": "Weights can be rounded to a whole number of decimals, from 0 to {most, number}.",

  "workbook.other":
    "This is not an .xlsx workbook. If it is an .ods, Numbers or zip file, save the list as .xlsx or CSV.",
  "workbook.damaged": "This .xlsx file is damaged or cut short. Save it again, or save it as CSV.",
  "workbook.tooLarge": "This workbook unpacks to more than the limit of 100 MB. Save only the voters' sheet, as CSV.",
  "workbook.tooManySheets": "This workbook has more than the limit of 250 sheets.",

  "json.unexpected":
    "Line {line} of this JSON has “{found}” where {wanted, select, value {a value} quote {a closing quote} colon {a colon} comma {a comma or {closer}} other {the end of the list}} should be.",
  "json.cutShort":
    "This JSON stops on line {line}, before {wanted, select, value {a value} quote {a closing quote} colon {a colon} comma {a comma or {closer}} other {the end of the list}}. It may have been cut short.",
  "json.tooDeep": "This JSON is nested more than {most, number} deep, on line {line}.",
  "json.lengthsDiffer": "“{addresses}” and “{weights}” differ in length, so it is unclear whose each weight is.",
});
