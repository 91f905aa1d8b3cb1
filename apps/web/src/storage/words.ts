import { defineWords } from "@/words/defineWords";

export const t = defineWords("storage", {
  addressBook: "Your address book",
  keys: "The key of a private agreement",
  typed: "What you typed",
  notSaved: "{what} could not be saved in this browser, and will be gone after a reload.",
});
