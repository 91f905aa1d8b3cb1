import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.statement", {
  title: "Your statement",
  loading: "your statement",
  download: "Download CSV",
  connect: "Connect a wallet to see its statement",
  empty: "No entries yet",
  "empty.what": "Your deposits, withdrawals and payments will be listed here.",
  incomplete: "Earlier entries are missing",
  "incomplete.why":
    "This network's node no longer keeps them. Your balance is still exact, and you can withdraw all of it.",

  entries: "Entries, newest first",
  note: "“{note}”",
  in: "+{amount}",
  out: "−{amount}",
  balance: "Balance {balance}",

  "chart.summary": "Your balance over time: {first} at first, and {last} now",
  "chart.highest": "Highest balance: {highest}",
  "chart.now": "Now",
});
