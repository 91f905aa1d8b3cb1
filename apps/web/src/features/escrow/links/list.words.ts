import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.linkList", {
  title: "Your pay links",
  kept: "Only this browser keeps this list.",
  loading: "a pay link",
  "state.open": "Not paid yet",
  "state.unconfirmed": "Waiting for your Safe",
  "state.expired": "Expired",
  "state.withdrawn": "Withdrawn",
  "state.paid": "Paid",
  expires: "Expires {time}",
  "answer.accepted": "The arbitrator has accepted",
  "answer.declined": "The arbitrator has declined",
  withdraw: "Withdraw",
  withdrawNamed: "Withdraw “{title}”",
  remove: "Remove",
  removeNamed: "Remove “{title}” from this list",
});
