import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.linkFormat", {
  what: "This pay link",
  "damaged.none": "There is no pay link in this. Use the link or the file that the seller sent you.",
  "damaged.large": "This is too large to be a pay link. Use the link or the file that the seller sent you.",
  "damaged.several": "There is more than one pay link in this. Open them one at a time.",
  "damaged.cut":
    "Part of this link is missing or was changed on the way. Copy it again, to its last character, or ask the seller to send it as a file.",
  "damaged.content": "This link arrived whole, but what it holds cannot be read. Ask the seller for a new one.",
  "damaged.key": "This link's terms are private, and it has no key that opens them. Ask the seller for a new one.",
});
