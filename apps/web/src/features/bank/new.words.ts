import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.new", {
  back: "Banks",
  title: "Open a bank",

  "step.basics": "The basics",
  lead: "Members deposit, pay one another and withdraw by themselves. The owner cannot touch a balance while the bank is open, but can destroy the bank.",
  name: "Name",
  "name.hint": "Public, and it cannot be changed.",
  forAnother: "Someone else will own it, such as the group's Safe",
  owner: "Owner",

  "step.ending": "Protect its members",
  ending: "If the owner destroys the bank",
  "ending.claims": "Depositors get time to withdraw",
  "ending.claimsHint": "The owner can take only what is left after a claim period.",
  "ending.none": "The owner gets everything at once",
  "ending.noneHint": "No claim period. Depositors must trust the owner completely, and are told so.",
  claimDays: "Claim period",
  "claimDays.unit": "days",
  "claimDays.hint": "From {min, number} to {max, number} days. Members must look in at least this often.",
  help: "What if a bank is destroyed?",
});
