import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("jury.new", {
  repeated: "This address is on the panel already. Name each member once.",
  notFormed: "This transaction did not form a jury.",
  title: "Form the jury",
  name: "Name",
  member: "Member {position, number}",
  members: "Its {count, number} members are {members}.",
  verdict: "A verdict needs {votes, number} of them to vote the same way. They share any fee equally.",
  use: "Anyone can then name this jury as the arbitrator of an agreement.",
  fixed: "The members and the votes needed can never be changed.",
  done: "The jury is formed",
});
