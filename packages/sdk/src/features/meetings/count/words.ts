import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.result", {
  "verdict.Carried": "Carried",
  "verdict.Lost": "Lost",
  "verdict.NoVotes": "Not decided: nobody voted on it",
  "verdict.NoQuorum": "Not decided: the meeting had no quorum",
  chosen: "Chosen: {names}",
  elected: "Elected: {names}",
  nobody: "Nobody is elected",
  motion: "{verdict}: {inFavour} for, {against} against, {abstained} abstained; {why}",
  needed:
    "it needed {share} of {of, select, votes {{whole}} present {the {whole} taking part} other {the {whole} on the roll}}, which is {needed}",
  level: "a level vote is lost",
  noneFor: "nobody voted for it",
  withVotes: "{name} ({votes})",
  withSides: "{name} ({inFavour} for, {against} against)",
  rejected: "{elected}. Not elected: {names}",
  byRounds: "{elected}, after {rounds, plural, one {# round} other {# rounds}}, with a quota of {quota}",

  vacant: "{count, plural, one {One seat stays} other {# seats stay}} empty.",
  lot: "{tied} were level. A lot decided for {drawn}.",
  lotForLast: "In round {round, number}, {tied} were level in last place. A lot put {name} out.",
  lotForSurplus: "In round {round, number}, {tied} were level. A lot decided that the surplus of {name} moved first.",
  blank: "Left blank: {weight}.",

  "round.quota": "{name} has the quota, and is elected.",
  "round.unrivalled": "{name} has no rival left, and is elected.",
  "round.tie":
    "{tied} are level. {by, select, lot {A lot decides} other {Their totals in round {round, number} decide}}.",
  "round.excluded": "{name} is last, and is out. Those votes move to their next choices.",
  "round.surplus": "What {name} holds above the quota moves to the next choices.",
  "round.surpluses": "What each winner holds above the quota moves to the next choices.",

  present:
    "{voted, number} of {size, number} members took part{weighted, select, yes {, with {turnout} of {whole} votes} other {}}.",
  "quorum.met": "The quorum of {needed} was met.",
  "quorum.missed": "The quorum of {needed} was not met, so nothing was decided.",
  byProxy: "{count, plural, one {One vote was} other {# votes were}} cast by proxy.",
  entered: "{count, plural, one {One vote was} other {# votes were}} made on paper, and entered by the chair.",
  spoiled: "{count, plural, one {One paper was} other {# papers were}} spoiled, and answered nothing.",

  "act.voterAdded": "The chair added {member} to the roll{weighted, select, yes {, with {weight} votes} other {}}.",
  "act.closingExtended": "The chair extended the voting to {time}.",
  "act.paperEntered": "The chair entered a paper for {member}.",
  "act.proxyNamed": "{member} appointed {holder} as proxy.",
  "act.proxyVoted": "{holder} voted as the proxy of {member}.",
  "act.proxyDeclined": "{holder} declined to be the proxy of {member}.",
  "act.proxyRevoked": "{member} revoked the appointment of a proxy.",
});
