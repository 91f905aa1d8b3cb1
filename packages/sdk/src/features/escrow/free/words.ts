import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.free", {
  "refusal.NotSponsored": "Nobody is paying the network fee for this. You can still send it yourself.",
  "refusal.TooLateForRelay":
    "Time is too short for the free service to be sure of delivering this. Send it yourself now, paying the network fee.",
  "refusal.RelayBusy": "The free service has too many requests. Try again in a minute, or send it yourself.",
  "refusal.RelayUnavailable":
    "The free service cannot take this at the moment. You can still send it yourself, paying the network fee.",
  notACall: "That is not one of the calls that anyone may send, or it was damaged on the way.",
  notCarried: "Only an agreement's actions can be sent for free. Send this from your own wallet.",

  "late.slow": "The free service is taking longer than it should.",
  "late.lost": "The free service is not going to deliver it.",
  "late.silent": "The free service is not answering, so it may never deliver it.",
  missed: "The free service did not deliver this before {time}, and it is now too late. Look at where things stand.",
  lapsed: "The free service did not deliver this in time, so it did not happen. Try again, or send it yourself.",

  "yourself.title": "Send it yourself: {label}",
  "yourself.effect":
    "This sends what you gave the free service, and you pay the network fee. It happens only once, whichever of you gets there first.",
  "yourself.deadline": "It must be done before {time}.",
  "yourself.confirm": "Send it yourself",
  "yourself.done": "You sent it yourself",
  notAWallet: "This step needs your signature, so pass your wallet.",
});
