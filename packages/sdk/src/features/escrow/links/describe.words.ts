import { defineWords } from "../../../words/defineWords.ts";

const CLIENT = "{side, select, client {you} other {the client}}";

export const say = defineWords("escrow.linkDescription", {
  "held.client": "Your money is held in escrow. You release it as the work is delivered.",
  "held.seller": "The client's money is held in escrow from the start. They release it as you deliver.",
  "review.client":
    "When the seller marks work as delivered, you have {period} to pay, ask for changes or dispute. If you say nothing, they are paid.",
  "review.seller":
    "When you mark work as delivered, the client has {period} to pay, ask for changes or dispute. If they say nothing, you are paid.",
  "noReview.client": "There is no review period: marking work as delivered does not pay the seller by itself.",
  "noReview.seller": "There is no review period: marking work as delivered does not pay you by itself.",
  dispute: `In a dispute, {judge} {judgeIs, select, you {have} other {has}} at least {period} to decide who gets what. With no ruling, the money goes back to ${CLIENT}.`,
  fee: "A ruling costs {rate} of what is held, which is {fee} at most.",
  deadlineRefunds: `At the deadline, {time}, whatever is left goes back to ${CLIENT}.`,
  deadlinePays:
    "At the deadline, {time}, whatever is left goes to {side, select, client {the seller} other {you}}, unless there is a dispute.",
  heldUntil: "Unless the deadline is moved, the money is held until {time} at the latest, even after a dispute.",

  "answer.none": "Has not answered yet",
  "answer.accepted": "Has accepted",
  "answer.declined": "Has declined",
  "answer.jury": "Jurors answer after payment",
  answerRow: "Their answer",
  reviewRow: "Review period",
  none: "None",

  declined:
    "The arbitrator has declined, so a dispute may get no ruling. It is safer to use a link that names another.",
  newerTerms: "These terms were written by a newer Guildhall, and are shown as they are stored.",
  anyoneCanSend:
    "Anyone can send a pay link. Check that {seller} is who you mean to pay, and that you trust the arbitrator, whom they chose and who can give them all the money.",
  private:
    "The title, terms and milestones are private to whoever has the link. Addresses, amounts and dates are public.",
  public: "Once it is paid, the title and terms are public and permanent, like the addresses and amounts.",
});
