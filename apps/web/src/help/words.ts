import { defineWords } from "@/words/defineWords";

export const t = defineWords("help", {
  title: "Help",
  lead: "Short answers, for people who have not used anything like this before.",
  what: "the answers",
  basics: "Getting started",

  "wallet.question": "What is a wallet, and why do I need one?",
  "wallet.what":
    "A wallet is an app on your phone or in your browser that holds your money and signs for you. Guildhall has no accounts and no passwords: your wallet is how it knows that you are you.",
  "wallet.safe":
    "You can read every page without one. Connecting shows Guildhall your address and nothing more. Nothing leaves your wallet until you have read a review here and confirmed it there.",
  "wallet.phrase":
    "A new wallet gives you a recovery phrase. Keep it on paper. Whoever has it has your money, and Guildhall never asks for it.",

  "fee.question": "What is the network fee?",
  "fee.what":
    "The network charges a little of its own coin for recording each change. None of it goes to Guildhall. The review shows an estimate, and your wallet shows the most that it can be.",
  "fee.needed": "You need some of that coin even to pay in dollars. Reading is always free.",
  "fee.free":
    "A site can pay the fee for chosen people, for anything but paying in. The review then offers “Send it for free”. Such a step is first sent and then done, and only done counts. If it is held up, the page tells you to send it yourself, so do not leave it to the last hour.",

  "public.question": "Who can see what I do?",
  "public.what":
    "Anyone, for ever. Amounts, addresses, votes and all that you type into a title, terms or a note are kept on a public network, and nobody can delete them. In a secret meeting, that you voted is public, and how you voted is not.",
  "public.names": "The names in your address book stay in this browser. Nobody else sees them.",

  "address.question": "How do I know that an address is the right person's?",
  "address.what":
    "An address is like an account number: 0x and 40 letters and digits. Money sent to a wrong one cannot be called back.",
  "address.check":
    "Get it from the person, by a way that you already trust, and compare all of it: a cheat can make one that begins and ends the same. Tap any person on a page to see their address.",

  "pending.question": "I confirmed in my wallet, and nothing has happened. Should I do it again?",
  "pending.wait":
    "No. It usually takes seconds, and on a busy network it can take much longer. Guildhall follows it, even if you close the page and come back, and says at the top of the page how it ended.",
  "pending.unknown":
    "“Not yet known” means that it may still go through. Open your wallet, and speed it up or cancel it there. If your wallet no longer lists it at all, look at its page, and choose “Stop following” before you start again.",
  "pending.failed": "Otherwise, send it again only once Guildhall says that it was not done.",
});
