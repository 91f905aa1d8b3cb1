import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.rules", {
  "single.now":
    "Each voter picks one {noun, select, proposal {proposal} other {option}}. The one with the most votes wins.",
  "single.past":
    "Each voter could pick one {noun, select, proposal {proposal} other {option}}. The one with the most votes was to win.",
  "threshold.now":
    "Each voter picks one {noun, select, proposal {proposal} other {option}}. The first to reach {weight} votes wins at once.",
  "threshold.past":
    "Each voter could pick one {noun, select, proposal {proposal} other {option}}. The first to reach {weight} votes was to win at once.",
  "median.now":
    "Each juror names a share. The middle vote decides, once {votes, number} have voted and the others cannot move it.",
  "median.past": "Each juror could name a share. The middle vote was to decide, if at least {votes, number} voted.",
  late: "From {time}, anyone can settle the case on the votes cast, if they are enough.",
  ruled: "Voting closed with the verdict.",
  "approval.now":
    "Each voter approves as many {noun, select, proposal {proposals} other {options}} as they like. The {noun, select, proposal {proposal} other {option}} with the most approval wins.",
  "approval.past":
    "Each voter could approve as many {noun, select, proposal {proposals} other {options}} as they liked. The {noun, select, proposal {proposal} other {option}} with the most approval was to win.",
  "capped.now":
    "Each voter approves up to {noun, select, proposal {{most, plural, one {# proposal} other {# proposals}}} other {{most, plural, one {# option} other {# options}}}}. The {noun, select, proposal {proposal} other {option}} with the most approval wins.",
  "capped.past":
    "Each voter could approve up to {noun, select, proposal {{most, plural, one {# proposal} other {# proposals}}} other {{most, plural, one {# option} other {# options}}}}. The {noun, select, proposal {proposal} other {option}} with the most approval was to win.",
  "ranked.now":
    "Each voter ranks the {noun, select, proposal {proposals} other {options}}. The last-placed one drops out and its votes move on, until one has a majority.",
  "ranked.past":
    "Each voter could rank the {noun, select, proposal {proposals} other {options}}. The last-placed one was to drop out and its votes move on, until one had a majority.",
  "changeable.now": "A vote can be changed until the voting closes.",
  "changeable.past": "A vote could be changed until the voting closed.",
  "final.now": "A vote is final.",
  "final.past": "A vote was final.",
  "quorumWeight.now": "A winner needs a turnout of at least a weight of {weight}, abstentions included.",
  "quorumWeight.past": "A winner needed a turnout of at least a weight of {weight}, abstentions included.",
  "quorumVoters.now":
    "A winner needs a turnout of at least {count, plural, one {# voter} other {# voters}}, abstentions included.",
  "quorumVoters.past":
    "A winner needed a turnout of at least {count, plural, one {# voter} other {# voters}}, abstentions included.",
  chairCloses: "There is no closing time: the chair picks the moment that voting ends.",
  timePassed: "The closing time, {time}, has passed. The chair must set a new one before opening.",
  closesAt: "Voting closes by itself at {time}.",
  closesAtOrFull: "Voting closes by itself at {time}, or once everyone has voted.",
  decided: "Voting closed with the vote that decided it.",
  hadNoTime: "There was no closing time.",
  chairClosed: "The chair closed the voting.",
  wasToClose: "Voting was to close at {time}.",
  closedFull: "Voting closed once everyone had voted.",
  closedAt: "Voting closed at {time}.",
});
