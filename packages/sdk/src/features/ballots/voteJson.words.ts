import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.voteJson", {
  notAnObject: "A vote must be a JSON object.",
  "wrong.ballotId": "A vote's “{field}” must be a string of digits.",
  "wrong.voter": "A vote's “{field}” must be an address.",
  "wrong.choices": "A vote's “{field}” must be a list of proposal numbers from 1 to 32.",
  "wrong.signedAt": "A vote's “{field}” must be a time in whole seconds.",
  "wrong.index": "A vote's “{field}” must be a place on the roll.",
  "wrong.weight": "A vote's “{field}” must be a string of digits, below 2^96.",
  "wrong.proof": "A vote's “{field}” must be a list of 32-byte hashes.",
  "wrong.signature": "A vote's “{field}” must be hexadecimal, of 8 KB at most.",
});
