import { defineWords } from "../words/defineWords.ts";

/** How a file was read, and what must be asked before it can be. */
export const say = defineWords("roll.reading", {
  "column.numbered": "column {number}",
  "column.named": "column “{heading}”",
  "columnTitle.numbered": "Column {number}",
  "columnTitle.named": "Column “{heading}”",
  quoted: "“{text}”",
  series: "{earlier}, {next}",
  andMore: "{lines} and more",

  "lines.headings":
    "{count, plural, one {Line {lines} was read as a heading.} other {Lines {lines} were read as headings.}}",
  "lines.totals":
    "{count, plural, one {Line {lines} was read as a total, and not as a voter.} other {Lines {lines} were read as totals, and not as voters.}}",
  "lines.dropped":
    "{count, plural, one {Line {lines} had an address that can never vote, left out.} other {Lines {lines} had addresses that can never vote, left out.}}",
  "note.oneVote": "Everyone has one vote.",
  "note.weights": "The weights come from {column}.",
  "note.rounded": "They are rounded to {decimals, plural, one {# decimal} other {# decimals}}.",
  "note.network": "The list names a network beside its addresses. A Safe can vote only on a network where it exists.",
  "note.sheet": "The list comes from the sheet “{name}”.",
  "note.hidden": "This includes {count, plural, one {# row} other {# rows}} that the spreadsheet hides or filters out.",
  "note.list": "The list comes from “{path}”.",
  "note.elsewhere": "Addresses elsewhere in the file were left out: {count, number}.",

  "sheet.ask": "More than one sheet holds addresses. Which has the voters?",
  "sheet.visible": "“{name}”: {count, plural, one {# row} other {# rows}} with an address",
  "sheet.hidden": "“{name}” (hidden): {count, plural, one {# row} other {# rows}} with an address",
  "peopleSheet.ask": "More than one sheet lists people. Which has the members?",
  "peopleSheet.visible": "“{name}”: {count, plural, one {# row} other {# rows}}",
  "peopleSheet.hidden": "“{name}” (hidden): {count, plural, one {# row} other {# rows}}",
  "list.ask": "This file has more than one list of addresses. Which has the voters?",
  "list.answer": "“{path}”: {count, plural, one {# item} other {# items}}",
  "column.answer": "{column}: {examples}",
  "addresses.ask": "More than one column holds addresses. Which has the voters?",
  "addresses.all": "Every address is a voter",

  "weights.ask": "{doubt} Which column has the weights?",
  "weights.none": "None: everyone has one vote",
  "doubt.several": "More than one column could be the weight: {columns}.",
  "doubt.tokens": "The amounts are in different tokens, so they may not be comparable.",
  "doubt.ownHeading": "{column} holds numbers, but its heading does not say that they are votes.",
  "doubt.listHeading": "{column} holds numbers, but the heading does not say that they are votes.",
  "doubt.noHeading": "{column} holds numbers, but has no heading to say that they are votes.",
  "doubt.ids": "{column} has no heading, and could hold phone or membership numbers or weights.",
  "doubt.years": "{column} has no heading, and could hold years or weights.",
  "doubt.rows": "{column} has no heading, and could hold row numbers or weights.",
  "doubt.labelled": "{column} has no heading, and could hold “{label}” numbers or weights.",

  "mark.both":
    "The weights are written in two ways: “{point}” on line {pointLine}, and “{comma}” on line {commaLine}. Which is the decimal mark?",
  "mark.either":
    "The weight “{text}” on line {line} is ambiguous: its separator could mark thousands or decimals. Which is the decimal mark?",
  "mark.point": "A point: 1,000 is a thousand, and 1.500 is one and a half",
  "mark.comma": "A comma: 1.000 is a thousand, and 1,500 is one and a half",
});
