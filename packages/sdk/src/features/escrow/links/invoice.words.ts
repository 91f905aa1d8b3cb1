import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.invoice", {
  otherChain:
    "This link was made on network number {chainId}, and this site works on {chain}. Open it on the site that the seller uses.",
  otherDeployment:
    "This link was made on a Guildhall site with other contracts than this one's. Open it on the site that the seller uses.",
});
