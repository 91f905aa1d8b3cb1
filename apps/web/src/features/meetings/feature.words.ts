import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.feature", {
  section: "Meetings",
  pitch: "Put motions and elections on one paper, with a quorum and proxies, and print the minutes.",
  see: "See meetings",
  record: "Meeting",
  newVote: "New vote",
  new: "New meeting",
  edit: "Correct the draft",
  letters: "Letters",
  demoLinks: "Try a voting link",
  minutes: "Minutes",
  yours: "your meetings",
});
