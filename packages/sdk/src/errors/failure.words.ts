import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("failure", {
  rejected: "You declined in your wallet, so nothing was sent.",
  locked: "Your wallet is locked, or not connected to this site. Open it, then try again.",
  unsupported: "Your wallet cannot handle this kind of request, so nothing was sent.",
  wrongChain: "Your wallet is on another network. Switch it, then try again.",
  busy: "Your wallet is still waiting for an answer to an earlier request. Open it and answer that first.",
  funds: "This account does not hold enough to cover the amount and the network fee. Add funds to it.",
  nonce:
    "Your wallet's count of transactions does not match this network, as happens after a local chain restarts. Reset it, then try again. In MetaMask: Settings, Advanced, Clear activity tab data.",
  outage: "The network is not answering. Check your connection and try again.",
  notDeployed:
    "Guildhall's contracts are not at the addresses in guildhall.json on this network. Tell whoever set up this site.",
  reverted: "The network refused this without giving a reason. Nothing was changed.",
  unexpected: "Something unexpected went wrong. Try again; the details say more.",
  refused: "A token or wallet involved refused, saying: “{reason}”. Nothing was changed.",
  newerVersion:
    "{what} was written by a newer Guildhall (format {version}; this one reads up to {known}). Update Guildhall to open it.",
});
