import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("jury.new", {
  repeated: "This address is on the panel already. Name each member once.",
  notFormed: "This transaction did not form a jury.",
  title: "Form the jury",
  name: "Name",
  member: "Member {position, number}",
  members: "Its {count, number} members are {members}.",
  verdict: "A verdict needs {votes, number} of them to vote the same way. They share any fee equally.",
  median:
    "In a dispute each member names a share, and the middle vote decides. A verdict needs {votes, number} of them to vote, and those who vote share any fee equally.",
  mayHang:
    "This is more than a bare majority. If {absent, plural, one {# member does} other {# members do}} not vote, there is no verdict, however the others vote.",
  use: "Anyone can then name this jury as the arbitrator of an agreement.",
  fixed: "The members and the votes needed can never be changed.",
  done: "The jury is formed",
});
