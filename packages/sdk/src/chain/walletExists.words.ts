import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("walletExists", {
  walletNotSetUp:
    "This wallet is not set up on {chain} yet, so its signature cannot be checked there. Vote directly, paying the network fee. That sets the wallet up, and free votes work from then on.",
});
