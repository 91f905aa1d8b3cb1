import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.help", {
  title: "Banks",

  "basics.question": "What is a bank here?",
  "basics.what":
    "It holds money for the members of a group, with one balance for each. It pays no interest and takes no fee.",
  "basics.moves":
    "Deposit moves money from your wallet into your balance, and Withdraw moves it back. Pay moves it to someone else's balance in the same bank, and cannot be taken back.",

  "destroyed.question": "What happens to my money if a bank is destroyed?",
  "destroyed.owner":
    "The owner cannot touch your balance while the bank is open, but can destroy the bank at any time. It then takes no more deposits or payments.",
  "destroyed.claims":
    "You can still withdraw during the claim period, which was fixed when the bank opened. After it, the owner can take all that is left. Guildhall sends no messages, so look in at least that often.",
  "destroyed.none":
    "In a bank with no claim period, the owner receives everyone's money the moment that they destroy it. Keep there only what you would trust them to hold.",
  "destroyed.others":
    "If another member is away, you can send them their balance from the bank's page. It costs you only the network fee.",

  "names.question": "How do I know that a bank is my group's?",
  "names.anyone": "Anyone can open a bank under any name, so a name proves nothing.",
  "names.check":
    "Use the link that your group gave you, and check the bank's owner and address under “About this bank” before you deposit.",
});
