import { defineWords } from "@/words/defineWords";

export const t = defineWords("walletDialog", {
  account: "Your account",
  addressBook: "Address book",
  disconnect: "Disconnect",
  holdings: "In your wallet",
  "holdings.what": "your balances",
  notConnected: "The account that this was prepared for is not connected.",

  choose: "Connect a wallet",
  walletConnect: "Another app, through WalletConnect",
  onYourPhone: "On your phone",
  "none.title": "This browser has no wallet",
  "none.what": "A wallet is a program that holds your account on {chain}. You need one to act, and none to read.",
  "none.computer":
    "On a computer, install a wallet's browser extension, such as MetaMask or Rabby, and reload this page.",
  "none.phone": "On a phone, copy this page's link and open it in the browser inside your wallet's app.",
  help: "What is a wallet?",
});
