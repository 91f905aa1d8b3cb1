import { defineWords } from "@/words/defineWords";

export const t = defineWords("form", {
  review: "Review",
  connect: "Connect a wallet to go on",
  restored: "This is what you typed here before.",
  clear: "Clear it",
  step: "Step {position, number} of {count, number}",
  back: "Back",
  next: "Next",
});
