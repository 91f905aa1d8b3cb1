import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.owner", {
  title: "You own this bank",
  waiting: "Waiting for {next} to accept it. Until then it is yours.",
  sweepFrom: "You can sweep what is unclaimed from {time}.",
  cancel: "Cancel the handover",

  handOver: "Hand over the bank",
  "handOver.how":
    "You offer the bank, and the next owner accepts it on this page. A mistyped address therefore loses nothing.",
  "handOver.to": "Next owner",
  "handOver.toHint": "A person, or a Safe so that several people must agree.",

  "destroy.fold": "Close this bank for good",
  "destroy.cost": "This cannot be undone, and Guildhall sends no messages. Tell every member first.",
  "destroy.help": "What happens to their money?",
  "destroy.button": "Destroy the bank",
  "destroy.phrase": "destroy",

  offered: "You have been offered this bank",
  "offered.until": "{owner} stays its owner until you accept.",
  "offered.accept": "Become the owner",
});
