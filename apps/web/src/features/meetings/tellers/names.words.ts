import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.tellerNames", {
  numbered: "Teller {number, number}",
  you: "{name} (you)",
});
