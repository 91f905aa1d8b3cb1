import { defineWords } from "../../words/defineWords.ts";

/** What each error of its contracts means, and what to do about it. */
export const errors = defineWords("bank.errors", {
  UnknownBank: "This address is not a Guildhall bank. Do not send it money, and check the link you were given.",
  InvalidClaimPeriod: "Choose a claim period of zero, or between 7 and 365 days.",
  AlreadyDestroyed:
    "This bank has been destroyed and takes no more deposits or transfers. Withdraw any balance you have.",
  NotDestroyed: "This is possible only after the bank has been destroyed.",
  ClaimPeriodRunning: "Depositors still have time to withdraw. Try again when the claim period is over.",
  AlreadySwept: "The owner has already swept this bank, and nothing is left in it. Ask the owner about your balance.",
  OwnerNeeded: "A bank always has an owner. Hand it over to someone else instead.",
  ZeroAmount: "Enter an amount above zero.",
  InsufficientBalance: "That is more than your balance in this bank. Enter a smaller amount.",
  InvalidRecipient: "Choose another recipient: it cannot be yourself, the bank or the zero address.",
  NothingToReturn: "That account has no balance in this bank. Check the address.",
  OwnableUnauthorizedAccount:
    "Only the owner, or whoever was named as the next owner, can do this. Switch to that account.",
  OwnableInvalidOwner: "The zero address cannot be an owner. Enter a real address.",
});
