import { defineWords } from "@/words/defineWords";

export const t = defineWords("form", {
  review: "Review",
  connect: "Connect a wallet to go on",
  restored: "This is what you typed here before.",
  alreadySent: "What you had written here was sent, and went through.",
  clear: "Clear it",
  step: "Step {position, number} of {count, number}",
  back: "Back",
  next: "Next",
});
