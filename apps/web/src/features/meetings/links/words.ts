import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.links", {
  title: "Voting links",
  lead: "{count, plural, one {One member votes} other {# members vote}} with a personal link. Whoever has a link can vote with it, so send each only to its owner.",
  leadNoMembers: "You can send everyone on your list their way to this meeting.",
  help: "How do links work?",
  save: "Save the links",
  saveFirst: "Save the links before you open the voting",
  saveAgain: "There are new links. Save them again",
  saveWhy: "They exist only in this browser, and cannot be made again. Keep the file to yourself.",
  sendLater: "The links are saved. You can send them once you have opened the voting.",
  noRelay: "The voting cannot open yet",
  notKept: "This browser could not keep the links. Save them now: after a reload you will need their file.",

  to: "To whom",
  "to.everyone": "Everyone ({count, number})",
  "to.waiting": "Not voted yet ({count, number})",
  merge: "With your mail program",
  mergeText:
    "A spreadsheet of {count, plural, one {one link} other {# links}}, for a mail merge in Word, Gmail or Thunderbird.",
  mergeFile: "Save for a mail merge",
  letters: "On paper",
  lettersText:
    "A page for each person, with a QR code.{count, plural, =0 {} one { One has no e-mail address.} other { # have no e-mail address.}}",
  print: "Print letters",
  server: "Through your mail server",
  serverText: "This command sends the file that you saved, and never sends a link twice.",

  copy: "Copy link",
  copyOf: "Copy link of {name}",
  copied: "The link of {name} is copied. Send it to nobody else.",
  "file.links": "voting-links-{id}.csv",
  "file.merge": "mail-merge-{id}.csv",
  "file.reminder": "reminders-{id}.csv",
});
