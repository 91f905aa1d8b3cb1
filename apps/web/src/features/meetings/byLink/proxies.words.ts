import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.byLink.proxies", {
  yourProxy: "Your proxy",
  appointText:
    "Another member can vote for you, as they see fit. If you vote yourself, your own vote counts instead. Ask them for the code that their own link shows here. The appointment goes in the minutes.",
  theirCode: "Their code",
  appoint: "Appoint them",
  appointed: "Member {code} can vote for you.",
  appointedSomeone: "You have appointed someone to vote for you.",
  revokingWithdraws: "Revoking that withdraws the vote which they cast.",
  revoke: "Revoke my proxy",

  yourCode: "Your code is {code}",
  yourCodeText:
    "Give it to a member who wants you to vote for them. You can act for {cap, plural, one {one member} other {up to # members}}. Never give anyone your link.",

  principals: "Members you vote for",
  member: "Member {code}",
  "state.none": "No vote yet",
  "state.waiting": "On its way",
  "state.failed": "Not counted",
  "state.ByProxy": "You voted for them",
  "state.Entered": "Voted on paper",
  "state.Own": "Voted",
  voteForThem: "Vote for them",
  changeTheirs: "Change their vote",
  decline: "Decline",
  declineText: "They can then vote or appoint someone else, but cannot appoint you again.",
  declineForGood: "Decline for good",
});
