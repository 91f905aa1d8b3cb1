import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.signed", {
  unreadable: "That is not a signed action, or it was damaged on the way. Ask for it again.",
  what: "This signed action",
  otherChain: "This action was signed for another network than {chain}. Send it on a site for that network.",
  noStep: "The plan has no such step.",
  notAccepted:
    "This wallet's signature cannot be checked on {chain}, as happens with a smart wallet that has never sent anything there. Send this one from the wallet itself, which also sets it up.",
  notYours: "Only the account that signed an action can revoke it. Switch to {signer}.",

  signer: "Signed by",
  agreement: "Agreement",
  call: "Contract call",
  expiry: "Valid until",

  "send.title": "Send a signed action",
  "send.effect": "This carries out what {signer} signed, in their name. You pay only the network fee.",
  "send.done": "The action is carried out",

  "revoke.title": "Revoke a signed action",
  "revoke.effect": "Nobody can send it any more, nor any other that you signed in its place. No money moves.",
  "revoke.race": "Until this is confirmed, whoever has the action can still send it.",
  "revoke.done": "The action is revoked",
});
