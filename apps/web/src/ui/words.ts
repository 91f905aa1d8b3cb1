import { defineWords } from "@/words/defineWords";

export const t = defineWords("ui", {
  close: "Close",
  toasts: "Notifications",
  tryAgain: "Try again",
  details: "Details",
  loading: "Loading {what}",
  notLoaded: "Could not load {what}",
  missing: "{what} missing: this network's node no longer keeps it",

  "account.you": "you",
  "account.lookAlike": "Looks like {name}, but is another address",

  "copy.address": "Copy address {address}",
  "copy.addressDone": "Address copied",
  "copy.link": "Copy link",
  "copy.linkDone": "Link copied",
  "copy.refused": "This browser does not allow copying. Copy it from here:",

  "list.previous": "Previous",
  "list.next": "Next",
  "list.range": "{from, number}–{to, number} of {all, number}",

  "standing.stands": "Where this stands",
  "standing.ifNobodyActs": "If nobody acts",
  "standing.canDo": "What you can do now",

  "time.soon": "in under a minute",
  "time.justNow": "just now",
});
