import { defineWords } from "@/words/defineWords";

export const t = defineWords("home.welcome", {
  title: "Hold money and make decisions together, with nobody in the middle.",
  lead: "The rules are kept by contracts on {chain}, not by a company. There is no account to open and no fee to us. Look around freely, and connect a wallet when you want to act.",
  practice: "This is a practice chain on your own computer",
  "practice.body":
    "The money is not real. Choose a role in the bar at the top, and you will find something waiting for it.",
});
