import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("chainNames", {
  named:
    "This address was given for {other}, but this site uses {here}. Ask its owner whether it works on {here} too: if not, money sent to it is lost.",
  numbered:
    "This address was given for network {other}, but this site uses {here}. Ask its owner whether it works on {here} too: if not, money sent to it is lost.",
  unknown:
    "This address was given for “{other}”, which may not be {here}. Ask its owner whether it works on {here} too: if not, money sent to it is lost.",
});
