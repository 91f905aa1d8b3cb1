import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.choices", {
  abstained: "Abstained",
  named: "“{name}”",
  ranked: "{rank, number}. “{name}”",
  "list.next": "{list}, {item}",
  "list.last": "{list} and {item}",
  firstParty: "the first party",
  secondParty: "the second party",
  toParty: "The pot, less any fee, goes to {party}.",
  toPayers: "The stakes, less any fee, go back to who paid them.",
  readsAsAbstention:
    "“{name}” is counted like any other option, so it can win. Every paper has its own Abstain box, which counts toward the turnout and for no option.",
});
