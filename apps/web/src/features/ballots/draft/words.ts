import { defineWords } from "@/words/defineWords";

/** What a ballot's own page may say of a draft, too. */
export const t = defineWords("ballots.kept", {
  what: "Your unfinished ballot",
  "file.ofBallot": "The roll of ballot {id}",
  "file.tooLarge": "This file is larger than the limit of 20 MB.",
  "file.notOpened": "This could not be opened. Choose a file, and not a folder.",
  "file.notSaved": "This browser could not save the list. After a reload you will have to add it again.",
  "file.lost": "This browser no longer has “{name}”. Add it again.",
  "file.notRead": "The list could not be read. Reload the page and try again.",

  copy: "Copy to a new draft",
  "copy.ask": "Replace your unfinished ballot?",
  "copy.replacesTitled": "You have started on “{title}” and not published it. The copy would take its place.",
  "copy.replacesUntitled": "You have started on a new ballot and not published it. The copy would take its place.",
  "copy.keep": "Keep it",
  "copy.replace": "Replace it",
});
