import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.standing", {
  unknownChair:
    "The chair is a contract that Guildhall does not know, and its code can refuse any vote. This ballot is only as fair as that code.",
  final: "Nothing more happens. A ballot never reopens.",
  cancelled: "The chair cancelled this ballot before anyone voted.",
  "over.voters": "Voting is over. {voted, number} of {size, plural, one {# voter} other {# voters}} took part.",
  "over.jurors": "Voting is over. {voted, number} of {size, plural, one {# juror} other {# jurors}} took part.",
  "open.voters":
    "Voting is open. {voted, number} of {size, plural, one {# voter} other {# voters}} {voted, plural, one {has} other {have}} voted.",
  "open.jurors":
    "Voting is open. {voted, number} of {size, plural, one {# juror} other {# jurors}} {voted, plural, one {has} other {have}} voted.",
  draftNoRoll: "This is a draft, which the chair can still change. It has no roll yet.",
  draftPartRoll:
    "This is a draft, which the chair can still change. {published, number} of the roll's {size, plural, one {# voter} other {# voters}} are published.",
  draftWithRoll:
    "This is a draft, which the chair can still change. Its roll has {size, plural, one {# voter} other {# voters}}.",
  staysDraft: "It stays a draft. Nobody can vote until the chair opens it.",
  moot: "The agreement ended without a verdict, so this ballot takes no more votes.",
  replaced: "The parties replaced this jury, so this ballot takes no more votes.",
  unsettled: "Nothing is paid by itself. With no verdict by {time}, the stakes go back.",
  "closes.mayReopen": "It closes at {time}, with no verdict. The deadline is later, so a second ballot can be opened.",
  staysOpen: "It stays open, with no result, until the chair picks the moment to close it.",
  "closes.decided": "It closes at {time}, and the votes cast by then decide it.",
  "closes.noVotes": "It closes at {time}, with no votes and no winner.",
  "closes.noQuorum": "It closes at {time}, short of its quorum, with no winner.",
  "closes.noVerdict": "It closes at {time}, with no verdict, and the stakes go back.",
  "closes.noWinner": "It closes at {time}, with no winner.",
});
