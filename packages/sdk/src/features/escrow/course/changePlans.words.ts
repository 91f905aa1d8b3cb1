import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.change", {
  oldDeadline: "Deadline now",
  newDeadline: "New deadline",
  oldArbitrator: "Arbitrator now",
  newArbitrator: "New arbitrator",
  none: "None",
  deadline: "The deadline becomes {time}.",
  arbitrator: "The arbitrator becomes {arbitrator}, for the same fee. They have not yet said whether they accept.",
  timeToRule: "The new arbitrator gets at least {period} to rule, even if that is past the deadline.",
  ownJudge: "A party sits on this jury, and nobody may judge their own case. Choose another jury.",
  earlierJury:
    "This jury was formed before the site was upgraded, and could never rule in this agreement. Form it again.",
  trust: "An arbitrator can give all the money to the other party, so go on only if you trust this one to be fair.",
  earlier: "This brings the deadline forward, which leaves less time to deliver, to dispute and to rule.",
  locks: "There is no deadline now. With one, nobody can take their money back alone until it has passed.",

  "propose.title": "Propose a change",
  "propose.ifAccepted": "Nothing changes unless {answerer} accepts.",
  "propose.until": "They can accept at any moment until {time}, unless you withdraw it first.",
  "propose.replaces": "It replaces the proposal that stands now.",
  "propose.clock": "A proposal does not stop the clock: until it is accepted, the deadline is still {time}.",
  "propose.late": "They can accept so near the new deadline that no time is left to deliver or to dispute.",
  "propose.outlasts": "A proposal must end before the deadline that it proposes. Choose an earlier time.",
  "propose.done": "Your proposal is made",

  "accept.title": "Accept the change",
  "accept.done": "The agreement is changed",

  "withdraw.title": "Withdraw your proposal",
  "withdraw.decline": "Turn the proposal down",
  "withdraw.effect": "The agreement stays as it is. No money moves.",
  "withdraw.done": "The proposal is set aside",

  "extend.title": "Extend the deadline",
  "extend.alone": "The money would come to you at the deadline, so you need nobody's consent to wait longer for it.",
  "extend.review": "It does not lengthen the review of the request that is waiting, which still falls due on {time}.",
  "extend.dispute": "In a dispute, the time to rule is still counted from the earlier deadline.",
  "extend.lapses": "The proposal that stands now lapses.",
  "extend.final": "You cannot bring the deadline forward again alone.",
  "extend.done": "The deadline is extended",
});
