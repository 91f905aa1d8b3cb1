import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.privacy", {
  locked: "The words of this agreement are private",
  lockedHow: "Ask one of the parties for its private link. The money can be moved without it.",
  paste: "Private link or key",
  unlock: "Unlock",
  help: "Who can read it?",

  "text.private": "Private: only those with the link can read this.",
  "text.public": "Published in the clear: anyone can read this.",
  "text.locked": "Locked: it takes the private link to read this.",
  "text.otherKey": "Encrypted with a key that is not this agreement's, so it is not shown.",
  "text.damaged": "Damaged: this agreement's key does not open it.",

  willBePublic: "What you write is public and permanent. Anyone can read it, and nobody can remove it.",
  willBePrivate: "What you write is encrypted, for those who have the private link.",
  inPublic: "Publish this in the clear, for anyone to read",
  inPublicLocked:
    "Without the private link, words can only be sent in the clear. Unlock the agreement to keep them private.",
  inPublicUnknown: "This node no longer has the terms, so it cannot tell whether they are private.",

  share: "Share private link",
  shareTitle: "Share the private link",
  sharePerson: "Send it to the other party and to the arbitrator, who cannot read the terms or evidence without it.",
  shareJury: "Send it to the other party and to every juror. They cannot read the terms or evidence without it.",
  shareRisk: "Anyone who has it can read every word, for good. It gives no power over the money. Keep a copy yourself.",
  link: "Private link",
  copy: "Copy private link",
  copied: "The private link is copied.",
  copyPlain: "Copy a link without the key",
  copiedPlain: "The link is copied. It shows the amounts and not the words.",
});
