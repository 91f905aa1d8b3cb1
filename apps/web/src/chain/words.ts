import { defineWords } from "@/words/defineWords";

export const t = defineWords("chain", {
  "config.unreachable": "guildhall.json could not be fetched. Check your connection.",
  "config.missing": "guildhall.json is missing from this site, so the app does not know which network to use.",
  "config.refused":
    "guildhall.json could not be fetched (HTTP {status, number}), so the app does not know which network to use.",

  identity: "The local chain's identity",

  "demo.Arbitrator": "Arbitrator",
  "demo.Buyer": "Buyer",
  "demo.Seller": "Seller",
  "demo.Chair": "Chair",
  "demo.Voter 1": "Voter 1",
  "demo.Voter 2": "Voter 2",
  "demo.Voter 3": "Voter 3",
  "demo.Owner": "Owner",
});
