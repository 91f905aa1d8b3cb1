import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.secret", {
  tellerCount: "Name 1 to {most, number} tellers. Three is usual.",
  repeat: "This teller is already listed.",
  threshold: "Choose how many tellers it takes to open the count: from 1 to {count, number}.",
  tooLong:
    "This paper is too long to be secret, since it would not fit one transaction. Put fewer questions or candidates on it, or hold two meetings.",
  tooMany: "A secret meeting can have up to {most, number} members.",
  tooManyToRank: "A secret meeting with a ranking can have up to {most, number} members.",
  tooHeavy:
    "In a secret meeting the weights can add up to {most} at most. Round them to fewer decimals, or scale them down.",
  unequal:
    "A secret ranking needs every member to have the same number of votes. Give them one each, or elect by ticks instead.",
  notATrackingNumber: "A tracking number has 20 letters and digits, such as 7F3A-91C2-0B4E-55D1-A0C6.",

  tellersRow: "Tellers",
  secret: "Votes are secret. It takes {threshold, number} of the {count, number} tellers to open the count.",
  collude: "{threshold, number} tellers who acted together could read every vote.",
  oneOfOne: "Votes are hidden from everyone but the one teller, who could read every vote.",
  oneOfMany: "Votes are hidden from everyone but the tellers. Any one of them could read every vote.",
  everyTeller: "Every teller is needed. If one loses their file or stays away, the votes can never be counted.",
  notSecret:
    "Who voted is public. A unanimous result shows how everyone voted, and a voter could prove their vote to someone who presses them.",
  unequalWeights: "Members have different numbers of votes, so the totals can hint at how some of them voted.",
  exposed:
    "{count, plural, one {One member has} other {# members have}} so distinct a number of votes that the totals can give away how they voted.",
  longRanking:
    "Rankings are shuffled and then shown. A long one can be unusual enough for its voter to point it out to someone.",
  isPublic:
    "The questions, the members' addresses and who has voted are public, and stay so. Members' names are not published.",
  keyFollows: "The tellers make the key next. You can open the voting once they have.",
});
