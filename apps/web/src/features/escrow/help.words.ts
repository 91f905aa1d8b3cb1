import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.help", {
  title: "Escrow",
  "question.escrow": "What protects me in an agreement?",
  "escrow.held":
    "The money is held by a program on the network that nobody owns. It goes only to the two parties, apart from any fee for a ruling.",
  "escrow.ways":
    "Either party can pay the other from it, and the two can agree on any split. If they cannot agree, either can dispute, and the arbitrator decides.",
  "escrow.start":
    "If you are to be paid, start work only once the page says that the money is in. Read who the arbitrator is and what happens at the deadline.",
  "question.payLink": "How does a pay link work?",
  "payLink.seller":
    "To ask for money, choose “Get paid for work” under “New agreement”. You sign the price and terms, which costs nothing, and get a link to send. You do not need your client's address.",
  "payLink.client":
    "Whoever pays the link becomes the client. Their money is held in escrow, and goes to the seller as the work is delivered. A link can be paid once, until it expires.",
  "payLink.check":
    "Anyone can make a link, and its maker chooses the arbitrator. Before you pay, check both addresses with the seller some other way, such as a call.",
  "payLink.kept":
    "An unpaid link is stored on no server. The seller's browser lists it, and the seller can withdraw it there for a network fee, or let it expire for nothing.",
  "question.linkTrouble": "Why does a pay link not work?",
  "linkTrouble.safe":
    "Opening a link never moves money. The page checks it before any wallet opens, and says what is wrong.",
  "linkTrouble.damaged":
    "A damaged link was usually cut short by a chat or mail program. Ask for it as a file. An altered link no longer says what its seller signed: do not use it.",
  "linkTrouble.ended":
    "A link that has expired, or was withdrawn or paid, cannot be paid again. The seller can make a new one.",
  "linkTrouble.site":
    "A link works only with the network and the contracts that it was made for. Open it on the seller's site.",
  "question.arbitrator": "What can an arbitrator do?",
  "arbitrator.power":
    "They can divide the money between the two parties in any way, and their ruling is final. They keep only the fee that the agreement names.",
  "arbitrator.when":
    "In a purchase they can rule only after a dispute. Where both parties have paid in, a single arbitrator can name the winner at any time before the deadline.",
  "arbitrator.trust":
    "Anyone can name you in an agreement, with a friend of theirs as the arbitrator. Pay in only if you know who the arbitrator is.",
  "question.deadline": "What happens at the deadline?",
  "deadline.outcome":
    "What is left goes back to whoever paid it in, unless the agreement says that it goes to the seller. Nothing is paid by itself: anyone can then close the agreement, which pays out.",
  "deadline.dispute":
    "If that outcome would be wrong, dispute before the deadline. A dispute moves the deadline if the arbitrator needs the time. If no ruling comes, the money goes back to whoever paid it in.",
  "deadline.none": "With no deadline, either party can send the money back at any moment, until there is a dispute.",
  "question.review": "What happens when work is delivered?",
  "review.deliver":
    "The seller marks a milestone, or all that is left, as delivered before the deadline. The client then pays, asks for changes or disputes.",
  "review.silence":
    "If the agreement has a review period and it passes with no answer, the money is the seller's, and anyone can pay it out. Without one, a delivery only tells the client.",
  "review.changes":
    "Asking for changes stops the review period. The seller can deliver again before the deadline, and with a review period has at least two days to dispute.",
  "question.change": "Can an agreement be changed?",
  "change.together":
    "Either party can propose a new deadline or a new arbitrator, which takes effect when the other accepts. Whoever pays can add money and milestones.",
  "change.alone":
    "A party who would get all the money at the deadline can put it off alone. Anyone who is to be paid can name another address for it.",
  "question.evidence": "How do files count as evidence?",
  "evidence.files":
    "A file never leaves your device. Only its name, its size and a fingerprint are published, so keep the file and send a copy to the others yourself.",
  "evidence.check": "Anyone who has a copy can check it on the agreement's timeline. Any change to the file shows.",
  "question.private": "Who can read a private agreement?",
  "private.what":
    "Whoever has its private link. The title, terms, milestones, notes and evidence are encrypted with a key at the end of that link. This site never sends the key anywhere.",
  "private.public":
    "Addresses, amounts, dates and each step taken stay public, and so does the rough length of each text.",
  "private.link":
    "Send the link to the other party and to the arbitrator or every juror. It cannot be taken back from someone who has it.",
  "private.lost":
    "This browser remembers the key, but may forget it, so keep the link. If everyone loses it, the words are gone. The money can still be paid, refunded or ruled on.",
  "question.credit": "Why could a payout not be paid?",
  "credit.cause": "Some accounts refuse money, and a token's issuer can block an address.",
  "credit.cure":
    "The money then waits in the agreement for as long as it takes. Its owner can send it to another address with “Withdraw credit”, and in a newer agreement anyone can try the payment again with “Send the credit on”.",
});
