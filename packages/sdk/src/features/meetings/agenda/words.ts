import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.agenda", {
  unreadable:
    "This meeting's questions are not written in a way that Guildhall can read, so it cannot be voted in or counted here.",
  tooShort:
    "This meeting was set up to refuse some papers that its questions allow, so it cannot be voted in or counted here.",
  what: "This meeting",
  "share.form": "Write this as a fraction or a percentage, such as 2/3 or 75%.",
  "share.range": "This must be more than nothing, and no more than the whole.",
  "share.overAll": "Nothing can be more than the whole. Choose “at least”, or a smaller share.",
  "share.fine": "Use smaller numbers, of six digits at most.",

  "named.1/1": "all",
  "named.1/2": "half",
  "named.1/3": "a third",
  "named.2/3": "two thirds",
  "named.1/4": "a quarter",
  "named.3/4": "three quarters",
  moreThan: "more than {amount}",
  atLeast: "at least {amount}",

  "rule.motion":
    "It needs {share} {of, select, votes {of the votes for and against} present {of those taking part} other {of all the members}}.",
  "rule.choice": "Choose one. The one with the most votes wins.",
  "rule.approval":
    "Choose {marks, plural, one {one} other {up to #}}. {seats, plural, one {The one with the most votes is} other {The # with the most votes are}} elected.",
  "rule.runoff": "One seat, by instant runoff.",
  "rule.ranked":
    "{seats, number} seats, by the single transferable vote ({method, select, meek {Meek's method} other {Scottish rules}}).",
  "rule.unopposed":
    "{count, plural, one {There is no rival. The candidate} other {There is a seat for everyone. Each candidate}} is elected if more are for them than against.",

  "motion.1": "For",
  "motion.2": "Against",
  "motion.3": "Abstain",
  blank: "Left blank",
  confirmed: "for {name}",
  rejected: "against {name}",
  ranked: "{rank, number}. {name}",
  andThen: "{first}, {rest}",
});
