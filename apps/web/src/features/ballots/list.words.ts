import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.list", {
  title: "Ballots",
  lead: "Elections and motions that anyone can recount.",
  trust: "Anyone can start one, so check who chairs it",
  new: "New ballot",
  what: "the ballots",
  status: "Status",
  all: "All",
  chair: "Chair",
  anyChair: "Any chair",
  mine: "Chaired by me",
  noMatch: "No ballot matches",
  showAll: "Show all ballots",
  none: "There are no ballots yet",
  needs: "A ballot needs a question, two or more options or candidates, and a list of voters.",
  number: "No. {id}",
  chairedBy: "Chaired by {chair}",
  voted: "{voted, number} of {size, number} voted",
  voters: "{size, plural, =0 {No voters yet} one {# voter} other {# voters}}",
});
