import { defineWords } from "../../words/defineWords.ts";
import { PUBLIC } from "./clauses.ts";

const PARTY = "The {party, select, first {first} other {second}} party";
const MILESTONES = "It has {count, plural, one {# milestone} other {# milestones}}, of {amounts}.";

export const say = defineWords("escrow.new", {
  badAsset: "Give the asset as one of the configuration's tokens, or as getAsset returns it.",
  sameSide: "The two parties must back different outcomes.",
  noDeadline: "Give a deadline, or null for none.",
  manyMilestones: "Use {most, number} milestones at most.",
  overMilestones: "The milestones add up to {total}, which is more than the {stake} paid in.",
  stranger: "You must be one of the two parties, or the arbitrator, of an agreement that you create.",
  ownJudge: `${PARTY} sits on this jury, and nobody may judge their own case. Choose another jury.`,

  backs: `${PARTY} ({account}) backs: {side}`,
  milestones: MILESTONES,
  milestonesAndRest: `${MILESTONES} The other {rest} belongs to no milestone.`,
  create: "Create the agreement",
  createAndPay: "Create the agreement and pay in",
  confirmPay: "Create and pay {amount}",
  paysNow: "You pay in {amount} now.",
  paysLater: "No money moves yet.",
  noReviewWithJury:
    "This jury was formed before the site was upgraded, so its agreements can have no review period. Form the jury again, or choose no review period.",
  earlierJury:
    "This jury was formed before the site was upgraded, and can rule only in the earlier contract, so the agreement goes there. It will have no review period and no payment requests, and cannot be changed later. To have those, form the jury again.",
  public: `What you wrote in the title and terms ${PUBLIC}`,
  private:
    "The title, terms and milestones are encrypted, for whoever has the private link. Addresses, amounts and dates stay public.",
  keepLink: "Keep the private link: nobody can recover the words without it. The money does not depend on it.",
  done: "The agreement is created. Share its link with the others.",
});
