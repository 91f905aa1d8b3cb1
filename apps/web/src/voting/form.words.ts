import { defineWords } from "@/words/defineWords";

export const t = defineWords("voting.form", {
  "proposals.paste": "Or paste a list, up to {most, number}.",
  "proposals.tooMany": "Nothing was pasted: there can be {most, number} options at most.",
  "proposal.label": "Option {position, number}",
  "proposal.add": "Add an option",
  "proposal.remove": "Remove option {position, number}",

  "discard.new": "Start again",
  "discard.changes": "Discard my changes",
  "discardAsk.new": "Start again?",
  "discardAsk.changes": "Discard my changes?",
  "discard.warning": "What you have written here and not published is forgotten, the list of voters included.",
  "discard.keep": "Keep it",
  "discard.forget": "Forget it",
});
