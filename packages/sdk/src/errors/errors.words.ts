import { defineWords } from "../words/defineWords.ts";

/** The contract errors that belong to no one feature. */
export const errors = defineWords("contracts.errors", {
  // Any contract
  BlankText: "A title, name, proposal or piece of evidence is empty. Write something in it.",
  TextTooLong:
    "A text is too long. Titles, proposals and notes hold 200 plain characters, and longer texts about 16,000. Other letters and emoji take more room.",
  NotEnoughGas:
    "The transaction was given too little gas to finish safely. Send it again with the suggested gas limit.",
  PlainEtherRefused: "This contract does not take plain transfers. Pay through the record's own page instead.",
  UnknownCall: "This contract does not know that request. Check that the app is set up with the right addresses.",
  ReentrancyGuardReentrantCall: "A wallet or token called back in mid-payment, which is refused. Use another address.",
  SafeCastOverflowedUintDowncast: "An amount or date is larger than can be recorded. Use a smaller one.",
  EtherRefused: "The receiving address does not accept ether. Choose another address to receive it.",

  // Tokens
  AccountBlocked: "The token's issuer has blocked one of the addresses. Use another address.",
  ERC20InsufficientBalance: "You do not hold enough of this token. Get more, or use a smaller amount.",
  ERC20InsufficientAllowance: "The token has not been approved for this amount. Start the payment again to approve it.",
  ERC20InvalidApprover: "The token refused the approval from this account. Use another account.",
  ERC20InvalidSpender: "The token refused the approval. Check that the app is set up with the right addresses.",
  ERC20InvalidSender: "The token cannot be sent from this address. Use another account.",
  ERC20InvalidReceiver: "The token cannot be sent to this address. Choose another.",
});
