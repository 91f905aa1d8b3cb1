import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("ens", {
  invalid: "This is not a valid ENS name. Check its spelling.",
  notSetUp: "This site is not set up to look up ENS names. Enter the address, which starts with 0x.",
  unknown: "No address was found for {name}. Check its spelling, or enter the address.",
  elsewhere:
    "{name} has an address for Ethereum, but none for {chain}. Ask its owner for the address that they use on {chain}.",
  offchain:
    "{name} is looked up on an outside server, which this site does not contact, for your privacy. Ask its owner for the address, which starts with 0x.",
  failed: "{name} could not be looked up. Try again, or enter the address.",
});
