import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("config", {
  "expected.text": "In guildhall.json, “{path}” must be a text that is not empty.",
  "expected.url": "In guildhall.json, “{path}” must be a URL that starts with http:// or https://.",
  "expected.address":
    "In guildhall.json, “{path}” must be an address: 0x and 40 hexadecimal digits, with a valid checksum if in mixed case.",
  "expected.list": "In guildhall.json, “{path}” must be a list.",
  "expected.filledList": "In guildhall.json, “{path}” must be a list that is not empty.",
  "expected.object": "In guildhall.json, “{path}” must be an object.",
  between:
    "In guildhall.json, “{path}” must be a whole number from {min, number} to {max, number}{quoted, select, yes {, without quotes} other {}}.",
  atLeast:
    "In guildhall.json, “{path}” must be a whole number from {min, number} up{quoted, select, yes {, without quotes} other {}}.",
  tooLarge: "guildhall.json is larger than 1 MB.",
  notAnObject: "guildhall.json must hold a JSON object.",
  otherChain: "guildhall.json names chain {configured}, but its RPC URL serves chain {served}.",
  notThere: "In guildhall.json, “contracts.{key}” is {address}, and that contract is not there on {chain}.",
});
