import { defineWords } from "@/words/defineWords";

export const t = defineWords("voting.file", {
  "file.tooLarge": "This file is larger than the limit of 20 MB.",
  "file.notOpened": "This could not be opened. Choose a file, and not a folder.",
  "file.notSaved": "This browser could not save the list. After a reload you will have to add it again.",
  "file.lost": "This browser no longer has “{name}”. Add it again.",
  "file.notRead": "The list could not be read. Reload the page and try again.",
});
