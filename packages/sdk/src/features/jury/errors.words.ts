import { defineWords } from "../../words/defineWords.ts";

/** What each error of its contracts means, and what to do about it. */
export const errors = defineWords("jury.errors", {
  InvalidJurySize: "A jury has 3 to 15 members. Add or remove some.",
  InvalidThreshold:
    "A verdict needs more than half of the members, and at most all of them. Change the number of votes.",
  InvalidJuror: "A member is listed twice or is not a usable address. Check the list.",
  NotThisJury: "This agreement names a different arbitrator. Open the case from the agreement's page.",
  NotInDispute: "The agreement is not in dispute, so the jury has nothing to decide. Look at where it stands now.",
  CaseAlreadyOpen: "The jury's ballot is already open. Follow the link on the agreement's page.",
  TooFewJurors:
    "Without the members who are parties, this jury is too small to reach a verdict. Settle, or wait for the deadline to get the stakes back.",
  NotTheBallots: "A verdict comes only from the jury's ballot. Vote there.",
  NotAJuror: "Only a member of the jury who is not a party can do this. Switch to such an account.",
  CaseNotOpen: "The jury's ballot is not open yet. Open the case from the agreement's page.",
  NoVerdictYet:
    "Too few jurors have voted, or those still out could change the verdict. Try again late in the ruling period.",
});
