import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.page", {
  back: "Banks",
  title: "Bank",
  loading: "this bank",
  destroyed: "This bank has been destroyed",
  destruction: "What if a bank is destroyed?",

  balance: "Your balance",
  holdings: "The bank holds",
  stands: "Where this stands",
  ifNobodyActs: "If nobody acts",

  about: "About this bank",
  "about.address": "Address",
  "about.owner": "Owner",
  "about.nextOwner": "Offered to",
  "about.holdings": "Holds",
  "about.claimPeriod": "Claim period",
  "about.noClaimPeriod": "None",
  "about.claimsEnd": "Claims until",
  "about.claimsEnded": "Claim period ended",
});
