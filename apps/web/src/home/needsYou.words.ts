import { defineWords } from "@/words/defineWords";

export const t = defineWords("home.needsYou", {
  title: "Needs you",
  what: "what needs you",
  nothing: "Nothing needs you",
  "nothing.body": "When there is something for you to pay, answer, vote on or collect, it appears here.",
  about: "{kind} · {title}",
  recordTitle: "Title",
  due: "Due {time}",
  ifIgnored: "If nobody acts:",
  invitations: "Invitations",
  "invitations.caveat":
    "Someone else named you in these. Anyone can, so check who they are from before you pay or start work.",
  "invitations.show": "Show {count, plural, one {# hidden invitation} other {# hidden invitations}}",
  start: "Start something",

  money: "Your money",
  "money.none": "Nothing",
  "money.unknown": "Not known yet",
  "place.held": "You hold",
  "place.locked": "You have paid in",
  "place.owed": "You are owed",
  "note.held": "Yours to withdraw",
  "note.locked": "Held until each deal ends",
  "note.owed": "Paid in for you, or yours to collect",
});
