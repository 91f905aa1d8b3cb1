import { defineWords } from "@/words/defineWords";

export const t = defineWords("jury.help", {
  title: "Juries",
  question: "How does a jury decide?",
  votes:
    "After a dispute, each member votes for one party or for sending the stakes back. As soon as enough of them vote the same way, the money is paid out, and the members share any fee.",
  silence:
    "If too few agree by the deadline, the money goes back to whoever paid it in. The parties can settle at any time before that.",
  names: "Anyone can form a jury under any name, and its members never change. Go by the members, not the name.",
});
