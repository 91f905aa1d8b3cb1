import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.list", {
  title: "Meetings",
  lead: "Several questions on one paper, with minutes that anyone can check. Anyone can start one, so look at who chairs it.",
  new: "New vote",
  what: "the meetings",
  status: "Status",
  all: "All",
  chair: "Chair",
  anyChair: "Any chair",
  mine: "Chaired by me",
  noMatch: "No meeting matches",
  none: "There are no meetings yet",
  needs: "A meeting needs its questions, and a list of members.",
  chairedBy: "Chaired by {chair}",
  voted: "{voted, number} of {size, number} voted",
});
