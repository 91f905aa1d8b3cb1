import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("address", {
  empty: "Enter an address.",
  noPrefix: "An address starts with 0x, followed by 40 letters and digits.",
  notHex: "After 0x, an address has only digits and the letters a to f.",
  length: "An address has 40 characters after 0x, and this has {length, number, ::group-off}.",
  checksum: "This address fails its checksum, so it probably has a typo. Copy it again from its source.",
  zero: "The zero address belongs to nobody. Enter a real address.",
  linkToNobody: "This link names no account. Enter the address, which starts with 0x.",
  linkToTransaction: "This is a link to a transaction, not to an account.",
  linkToToken: "This is a link to a token, not to an account.",
});
