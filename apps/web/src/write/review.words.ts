import { defineWords } from "@/words/defineWords";

export const t = defineWords("review", {
  next: "What happens next",
  addresses: "Addresses in full",
  fee: "Network fee",
  "fee.about": "about {fee}",
  "fee.ofStep": "about {fee} for this step",
  "fee.none": "None",
  "fee.unknown": "Not known yet",
  "fee.help": "What is this?",
  step: "Step {position, number} of {count, number}:",
  stepsDone: "Steps done",
  typePhrase: "Type “{phrase}” to confirm",
  back: "Back",
  hide: "Hide",
  repeated: "An earlier request like this one is still pending. Confirming sends a second one.",
  partly: "Done: {step}. “{title}” is not finished; start it again to do the rest.",
  inDoubt: "Not yet known",

  "phase.checking": "Checking that this will work…",
  "phase.signing": "Confirm it in your wallet.",
  "phase.pending": "Sent, and waiting for the network. If you close this, Guildhall keeps watching.",
  "phase.proposed": "Waiting for the other signers. If you close this, Guildhall keeps watching.",
});
