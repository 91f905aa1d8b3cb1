import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("relay", {
  "refusal.NotSponsored": "Nobody is paying for these votes. You can still vote directly, paying the network fee.",
  "refusal.TooLateForRelay":
    "It is too close to the closing time for a free vote to arrive safely. You can still vote directly, paying the network fee.",
  "refusal.TooManyChanges":
    "You have used all of your free changes. You can still vote directly, paying the network fee.",
  "refusal.RelayBusy": "The free voting service has too many requests. Try again in a minute, or vote directly.",
  "refusal.RelayUnavailable":
    "The free voting service cannot take votes at the moment. You can still vote directly, paying the network fee.",
  "refusal.AllowanceSpent":
    "This is more than is left of what the free service pays for you in a day. You can still send it yourself, paying the network fee.",
  "refusal.ActionWaiting":
    "The free service has yet to deliver your last action here. Wait until that is done, or send this one yourself.",
});
