import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("sending", {
  reverted: "The transaction failed on the network. Only the network fee was spent.",
  failedInWallet: "Your wallet could not complete this. Look at the record before you try again.",
  lostTrack:
    "This is no longer pending, but it is too long ago for the network to say how it ended. Look at the record before you try again.",
  cancelled: "It was cancelled or replaced in the wallet, so it did not happen.",
  dropped:
    "The network no longer shows this transaction, so it has not happened. If your wallet shows it as pending, it still could: speed it up or cancel it there. Otherwise try again.",
  unconfirmed:
    "The network has not confirmed this, but it may still go through. Look at the record before you try again.",
  outdated:
    "Something has happened since you started this, and it may already be done. Go back, and look at where it stands now.",
  alreadyPending:
    "An earlier payment from this agreement is still on its way, so this one was not sent. Wait for it, then look at where things stand.",
  maybePending:
    "This account has a transaction on its way, which may be this same payment, so nothing was sent. Wait for it, then look at where things stand.",
  failedInSafe: "The Safe executed this, but it failed. Nothing was changed.",
  smartAccount:
    "A viem smart account sends through a bundler, so nothing was sent. Pass the plan's steps to sendUserOperation as its calls, with the gas that simulate gives as its callGasLimit.",
  nothing: "There is nothing to send.",
  stopped: "“{label}” was stopped before it was sent.",
  wrongAccount: "This was prepared for {account}. Switch to that account, or start again.",
  wrongChain: "Your wallet is on another network. Switch it to {chain}.",
  "lacks.payment": "This account holds {held} and needs {needed} for this payment. Add funds to it.",
  "lacks.fee": "This account holds {held} and needs about {needed} for the network fee. Add funds to it.",
  "lacks.both":
    "This account holds {held} and needs about {needed} for the payment and the network fee. Add funds to it.",
  notAWallet: "The second argument must be a viem wallet client that has an account.",
  notAPlan: "The third argument must be a plan. Most plan… functions return a promise, so await it first.",
});
