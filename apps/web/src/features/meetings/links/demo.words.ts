import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.demoLinks", {
  title: "Try a voting link",
  lead: "These members of the demo's annual meeting have no wallet. Each link opens in a new tab, as it would from their e-mail.",
  what: "the demo's links",
  open: "Vote as {name}",
  asChair: "Act as the chair on the meeting's page to see who has voted, and to print their letters.",
  meeting: "Go to the meeting",
  none: "This site has no demo data",
});
