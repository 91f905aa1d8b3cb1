import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.depositor", {
  balance: "Your balance there becomes {balance}.",

  "deposit.title": "Deposit",
  "deposit.pay": "You pay {amount} into the bank at {bank}, which is owned by {owner}.",
  "deposit.next": "You pay {amount} from your wallet into your balance in this bank.",
  "deposit.confirm": "Deposit {amount}",
  "deposit.done": "You deposited {amount}",

  "withdrawal.title": "Withdraw",
  "withdrawal.toSelf": "The bank pays {amount} to your wallet.",
  "withdrawal.toOther": "The bank pays {amount} to {payee}.",
  "withdrawal.confirm": "Withdraw {amount}",
  "withdrawal.done": "You withdrew {amount}",

  "transfer.title": "Transfer",
  "transfer.move": "You move {amount} to the balance of {payee}. It stays in this bank until they withdraw it.",
  "transfer.balance": "Your balance becomes {balance}.",
  "transfer.note": "Anyone can read your note: “{note}”",
  "transfer.stranger": "This account has never used this bank. Check the address: a transfer cannot be taken back.",
  "transfer.confirm": "Pay {amount}",
  "transfer.done": "You transferred {amount}",

  "return.title": "Send a balance back",
  "return.pay": "The bank pays {payee} {payeeIs, select, you {your} other {their}} whole balance of {amount}.",
  "return.fee": "You pay only the network fee.",
  "return.confirm": "Send back {amount}",
  "return.done": "{amount} went back to its depositor",
});
