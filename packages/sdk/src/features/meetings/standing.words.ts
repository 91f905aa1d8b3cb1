import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("meetings.standing", {
  "now.Draft": "This is a draft. Its chair can still change it, and nobody can vote yet.",
  "now.waiting": "The paper is fixed. Voting opens at {time}.",
  "now.Open": "Voting is open. {voted, number} of {size, number} members have voted.",
  "now.Closed":
    "Voting has closed. {voted, number} of {size, number} members voted. The chair has not yet declared the result.",
  "now.Counted": "The result is declared. {voted, number} of {size, number} members voted.",
  "now.Cancelled": "The chair cancelled this meeting before anyone had voted.",
  "next.Draft": "It stays a draft.",
  "next.waiting": "Voting opens by itself.",
  "next.byTime": "Voting closes at {time}, and anyone can then count the papers.",
  "next.byChair": "Voting stays open until the chair closes it.",
  "next.Closed": "The papers still decide the result, and anyone can count them.",
  "next.secretByTime": "Voting closes at {time}, and the tellers can then open the count.",
  "next.secretClosed": "The papers decide the result, but nobody can read it unless enough tellers open the count.",
  "next.over": "Nothing more happens.",

  opens: "Voting opens at {time}.",
  closes: "Voting closes at {time}.",
  closesByChair: "The chair closes the voting.",
  "quorum.none": "There is no quorum.",
  "quorum.share":
    "Quorum: {bound} of the {weighted, select, yes {votes on the roll} other {members}} must take part, which is {needed} of {whole}.",
  "quorum.weight": "Quorum: {bound} of the {weighted, select, yes {votes on the roll} other {members}} must take part.",
  changeable: "A member can change their vote until the close.",
  final: "A vote is final once it is cast.",
  proxies:
    "A member can appoint a proxy. One person can act for {cap, plural, one {one member} other {up to # members}}, and a member's own vote always comes first.",
  "power.add": "The chair may add a voter after the opening. Each one is in the minutes.",
  "power.extend": "The chair may extend the closing time. Each extension is in the minutes.",
  "power.enter":
    "The chair may enter and correct the vote of a member who voted on paper. Each time is in the minutes, and the member's own vote replaces it.",
  noPowers: "The chair cannot add voters, extend the voting or enter anyone's vote.",
});
