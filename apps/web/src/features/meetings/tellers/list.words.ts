import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.tellerList", {
  title: "Tellers",
  what: "the tellers' progress",
  "state.notBegun": "Has not begun",
  "state.needed": "Needed now",
  "state.waiting": "Waiting for the others",
  "state.fault": "Failed",
  "state.made": "Key made",
  "state.done": "Done",
  "state.unneeded": "Not needed",
  youAre: "You are one of the tellers.",
  toPage: "Go to the teller's page",
  chairLead: "Send each teller their link. They save one file, and leave the page open until all have done so.",
  remind: "Send the tellers their links again, and ask them to bring their files.",
  unpaid: "Tellers who have a link cannot do their part just now",
  unpaidText:
    "The site is not paying their network fees. It does so only for a meeting with a closing time, and a chair whom it sponsors. If this is one, ask whoever runs the site.",
  copyLink: "Copy link",
  copyLinkOf: "Copy the link of teller {number, number}",
  copied: "Link copied. Send it to that teller alone.",
  replaceTeller: "Replace teller {number, number}",
  replaceLead: "The key starts again. Tellers whose page is open go on by themselves, and all keep their files.",
  restart: "Start the key again",
  lostFile: "Has a teller lost their file?",
  restartLead: "Start the key again, so that they can save a new one. Every teller must then go back to their page.",
});
