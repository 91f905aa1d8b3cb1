import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.tellers", {
  notSecret: "This meeting is not secret, so it has no tellers.",
  notDeployed: "This site cannot hold secret meetings yet. Whoever set it up can add them with “guildhall upgrade”.",
  notATeller: "This account is not one of the meeting's tellers. Use the account or the link that the chair named.",
  cancelled: "The meeting was cancelled, so there is nothing for its tellers to do.",

  "key.waiting": "Waiting for {tellers} to do their part in making the key.",
  "key.ready": "The tellers have made the key.",
  "key.damaged":
    "What {teller} sent for the key is damaged. The chair must replace that teller, or start the key again.",
  "key.accused":
    "The part of the key that {teller} sent to {accuser} did not fit, says its receiver. The chair must replace one of them, or start the key again.",
  noKey: "Nobody can vote until the tellers have made the key.",

  "count.early": "The tellers open the count after the voting closes.",
  "count.shuffle":
    "Waiting for {needed, plural, one {one more teller} other {# more tellers}} to shuffle the rankings: {tellers}.",
  "count.share":
    "Waiting for {needed, plural, one {one more teller} other {# more tellers}} to open the count: {tellers}.",
  "count.stuck": "Too few tellers are left whose part of the count was sound, so it cannot be opened.",
  "count.opened": "The tellers have opened the count.",
  notFinal: "The close is not final on the network yet, which usually takes up to a quarter of an hour.",
  tooHeavy: "This meeting's papers weigh more than a secret count can add up, so it cannot be counted.",
  "skipped.shuffle": "The shuffle that {teller} sent failed its check, and was left out.",
  "skipped.share": "The part of the opening that {teller} sent failed its check, and was left out.",
  openedBy: "The votes were secret. The count was opened by {tellers}.",
  shuffledBy: "The rankings were shuffled first, by {tellers}.",

  "send.introduction": "Start making the key",
  "send.dealing": "Send the other tellers their parts",
  "send.confirmation": "Confirm the key",
  "send.complaint": "Report a part that does not fit",
  "send.shuffle": "Shuffle the rankings",
  "send.share": "Open the count",
  page: "{title}: part {page, number} of {pages, number}",
  sendEffect: "This is public, and gives away neither your file nor any one vote.",
  sent: "Your part is sent",
  submit: "Submit a teller's message",
  "done.key": "The key is made. Keep your file: you need it to open the count after the voting closes.",
  "done.count": "Your part of the count is done.",
  notAPage: "A page of a teller's message is a JSON object.",
  wrongField: "“{field}” is missing from this teller's message, or is not as it should be.",
  relayGaveUp: "The site could not send your part. Try again, or send it from a wallet.",

  file: "This teller's file",
  notAFile: "This is not a teller's file. Look for the one whose name starts with “teller”.",
  damagedFile: "This teller's file is damaged. Use another copy of it.",
  wrongFile:
    "This is a teller's file, but not the one that you made this meeting's key with. Look for another. If you made none, someone else has acted in your name: tell the members.",
});
