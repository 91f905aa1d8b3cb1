import { defineWords } from "@/words/defineWords";

export const t = defineWords("pending", {
  "title.pending": "Waiting for the network: {label}",
  "title.proposed": "Waiting for the other signers: {label}",
  "title.sent": "Sent, not done yet: {label}",
  "title.late": "Still not done: {label}",
  "title.undone": "Undone by the network: {label}",
  "title.inDoubt": "Not yet known: {label}",
  "title.failed": "Not done: {label}",
  seeTop: "See the top of the page.",

  followed: "Guildhall is following it, and picks it up again if you leave and come back.",
  handed:
    "The free service has it. It is done only once the network records it, which usually takes under a minute. If it is not done by {time}, send it yourself.",
  sendNow: "Send it yourself now, paying the network fee. It cannot happen twice.",
  deadline: "It must be done before {time}.",
  sendYourself: "Send it yourself",
  undone: "It was confirmed, and then the network replaced the block that held it.",
  unseen:
    "The network does not show this at the moment, but it may still go through, so sending it again could pay twice. Speed it up or cancel it in your wallet. Guildhall keeps watching, and will say how it ends.",
  abandoned: "This is no longer being followed. Look at the record before you try again.",
  retried: "This is the request that you reviewed before. Any balance that it mentions may have changed since.",
  help: "What can I do?",

  explorer: "See it in the block explorer",
  stopFollowing: "Stop following",
  dismiss: "Dismiss",
  goToPage: "Go to its page",
  tryAgain: "Try again",
});
