import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.secret", {
  noWorker: "This browser could not run the checks. Reload the page, or try another browser.",
  whatTellers: "the tellers' progress",
  whatCount: "the count",
  sealed: "The votes are still sealed",

  steps: "Steps of the check",
  "step.reading": "Every paper is here, as it was cast",
  "step.key": "The tellers made the key together",
  "step.papers": "Each paper that counts is its member's own, and holds no more than their vote",
  "step.shuffles": "The rankings were shuffled, and none was changed",
  "step.shares": "The tellers opened just these papers",
  "step.totals": "The totals follow from what they opened",
  "step.declared": "The chair declared that result",
  "state.waiting": "Not checked yet",
  "state.running": "Checking",
  "state.passed": "Passed",
  "state.failed": "Failed",
  "state.stopped": "Could not be checked",
  papersChecked: "Papers checked",
  papersFound:
    "{count, plural, =0 {No paper is} one {One paper is} other {# papers are}} counted{spoiled, plural, =0 {} one {. One failed, and is left out as spoiled} other {. # failed, and are left out as spoiled}}.",

  checkTitle: "Check the count",
  checkLead:
    "You need not trust the chair or the tellers for the result. Your browser can read every paper afresh and check each proof, with no vote revealed.",
  check: "Check this count",
  checkHelp: "What is checked?",
  checkPassed: "Every check passed",
  checkFailed: "The declared result is not what the papers give",
  checkStopped: "The check could not be finished",
  tellersWere: "It took {threshold, number} of these tellers to open it:",
  archive: "Save as a Belenios archive",

  findTitle: "Find a paper",
  yourPaper: "{counted, select, yes {Your paper was counted} other {Your paper was spoiled, and is not counted}}",
  yourNumber: "Its tracking number is {number}. Compare it with the one that you kept.",
  number: "Tracking number",
  find: "Find",
  "found.counted": "The paper {number} was counted.",
  "found.spoiled": "The paper {number} failed its check, so it is spoiled and is not counted.",
  "found.none":
    "No paper in this count has the number {number}. Look for a typing slip. If the vote was changed, only the latest paper counts.",
});
