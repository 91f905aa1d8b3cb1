import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.inbox", { label: "Ballot", what: "your ballots" });
