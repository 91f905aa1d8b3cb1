import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.unclaimed", {
  title: "Not yet claimed",
  lead: "Anyone can send a depositor their balance, for only the network fee.",
  loading: "the depositors",
  send: "Send back",
  sendTo: "Send back to {address}",
  unlisted: "{amount} belongs to depositors who cannot be listed here.",
  byAddress: "Send back by address",
  depositor: "Depositor",
});
