import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.closing", {
  final: "This cannot be undone.",

  "destroy.title": "Destroy the bank",
  "destroy.closes": "The bank closes for good: nobody can deposit or transfer again.",
  "destroy.takesAll": "You receive everything in it at once: {holdings} as it stands.",
  "destroy.othersLose":
    "{others} of that belongs to other depositors. Their balances become zero, and they get no chance to withdraw.",
  "destroy.takesOwn": "Your own balance of {balance} is paid to you at once.",
  "destroy.noneOwn": "You have no balance of your own in it.",
  "destroy.othersClaim":
    "Other depositors have {others} in it. They get {days, plural, one {# day} other {# days}} to withdraw, and after that you can sweep what is left.",
  "destroy.noOthers": "No other depositor has money in it now.",
  "destroy.done": "The bank is destroyed",

  "sweep.title": "Sweep the bank",
  "sweep.takes": "You receive all that depositors have not withdrawn: {holdings} as it stands.",
  "sweep.ends": "Every balance becomes zero, and nobody can withdraw afterwards.",
  "sweep.confirm": "Sweep {holdings}",
  "sweep.done": "The bank is swept",
});
