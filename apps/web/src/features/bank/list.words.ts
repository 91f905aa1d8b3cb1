import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.list", {
  title: "Banks",
  lead: "Anyone can open a bank under any name, so check who owns it before you pay in.",
  recognise: "How to recognise a bank",
  new: "Open a bank",
  loading: "the banks",

  filter: "Show",
  "view.all": "All",
  "view.mine": "Mine",
  "view.open": "Open",
  "view.destroyed": "Destroyed",
  "empty.all": "Nobody has opened a bank yet",
  "empty.mine": "You have not used or opened a bank yet",
  "empty.open": "No bank is open",
  "empty.destroyed": "No bank has been destroyed",
  invitation: "A bank gives each member of a group an account. Ask your group for its link, or open one.",

  detail: "Owned by {owner} · holds {holdings}",
  yours: "Yours {balance}",
});
