import { defineWords } from "@/words/defineWords";

export const t = defineWords("wallet", {
  connect: "Connect wallet",
  browserWallet: "Browser wallet",
  demoAccount: "{name} (demo account)",

  switch: "Switch to {chain}",
  "switch.declined": "You declined in your wallet, so it stays on the other network.",
  "switch.failed": "Your wallet could not switch. Choose {chain} in the wallet itself.",

  "demo.bar": "Local chain controls",
  "demo.actAs": "Act as",
  "demo.actAsName": "Act as {name}",
  "demo.skip": "Skip",
  "demo.skipSpan": "Skip {span}",
  "demo.week": "1 week",
  "demo.skipped": "The chain's clock moved on by {span}",
  "demo.faucet": "Faucet",
  "demo.links": "Voting link",
  "demo.mail": "Mail",
  "demo.funded": "Test money was added to your wallet",
  "demo.nobody": "Choose a demo account or connect a wallet first.",
});
