import { defineWords } from "@/words/defineWords";

/** What a ballot's own page may say of a draft, too. */
export const t = defineWords("ballots.kept", {
  what: "Your unfinished ballot",
  "file.ofBallot": "The roll of ballot {id}",

  copy: "Copy to a new draft",
  "copy.ask": "Replace your unfinished ballot?",
  "copy.replacesTitled": "You have started on “{title}” and not published it. The copy would take its place.",
  "copy.replacesUntitled": "You have started on a new ballot and not published it. The copy would take its place.",
  "copy.keep": "Keep it",
  "copy.replace": "Replace it",
});
