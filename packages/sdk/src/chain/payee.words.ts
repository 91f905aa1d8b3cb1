import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("payee", {
  "cannotSpend.guildhall":
    "This address is one of Guildhall's own contracts, which could never spend the money. Use a person's or a wallet's address.",
  "cannotSpend.jury":
    "This address is a jury, which could never spend the money. Use a person's or a wallet's address.",
  "cannotSpend.bank":
    "This address is a bank, which could never spend the money. Use a person's or a wallet's address.",
  "cannotSpend.token":
    "This address is a token's contract, which could never spend the money. Use a person's or a wallet's address.",
  unknownContract:
    "{payee} {payeeIs, select, you {are} other {is}} a contract, and not a wallet that Guildhall knows. Make sure that it can spend what it receives.",
});
