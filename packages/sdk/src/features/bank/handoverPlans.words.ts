import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.handover", {
  "offer.title": "Hand over the bank",
  "offer.make": "You offer the bank to {next}. You stay its owner until they accept, and can cancel until then.",
  "offer.replaces": "This replaces the offer to {earlier}.",
  "offer.powers": "Once they accept, only they can destroy the bank and sweep what is unclaimed. No balance moves.",
  "offer.powersLeft": "Once they accept, only they can sweep what is unclaimed. No balance moves.",
  "offer.confirm": "Offer the bank",
  "offer.done": "The handover is waiting for the next owner",
  "offer.toOwner": "This account already owns the bank. Enter the next owner's address.",
  "offer.again": "This account has already been offered the bank. Ask them to accept.",

  "cancel.title": "Cancel the handover",
  "cancel.ends": "{next} can no longer accept the bank. You stay its owner.",
  "cancel.done": "The handover is cancelled",
  "cancel.none": "No handover is waiting, so there is none to cancel.",

  "accept.title": "Become the owner",
  "accept.take": "You take over the bank at {bank} from {owner}.",
  "accept.powers": "From then on, only you can destroy the bank and sweep what is unclaimed. No balance moves.",
  "accept.powersLeft": "From then on, only you can sweep what is unclaimed. No balance moves.",
  "accept.done": "You own the bank",
});
