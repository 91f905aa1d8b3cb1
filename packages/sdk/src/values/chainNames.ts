import { asText, type Message } from "../words/message.ts";
import { say } from "./chainNames.words.ts";

/** A chain's name, its short names (ERC-3770, as Safe writes them) and the hosts of its explorers. */
const CHAINS: Record<number, [name: string, ...marks: string[]]> = {
  1: ["Ethereum", "eth", "etherscan.io", "eth.blockscout.com"],
  10: ["OP Mainnet", "oeth", "optimistic.etherscan.io", "optimism.blockscout.com"],
  56: ["BNB Smart Chain", "bnb", "bscscan.com"],
  100: ["Gnosis", "gno", "gnosisscan.io", "gnosis.blockscout.com"],
  137: ["Polygon", "matic", "pol", "polygonscan.com"],
  324: ["ZKsync Era", "zksync", "explorer.zksync.io"],
  8453: ["Base", "base", "basescan.org", "base.blockscout.com"],
  42161: ["Arbitrum One", "arb1", "arbiscan.io", "arbitrum.blockscout.com"],
  42220: ["Celo", "celo", "celoscan.io"],
  43114: ["Avalanche", "avax", "snowtrace.io"],
  59144: ["Linea", "linea", "lineascan.build"],
  84532: ["Base Sepolia", "basesep", "sepolia.basescan.org"],
  421614: ["Arbitrum Sepolia", "arb-sep", "sepolia.arbiscan.io"],
  534352: ["Scroll", "scr", "scrollscan.com"],
  11155111: ["Sepolia", "sep", "sepolia.etherscan.io"],
  11155420: ["OP Sepolia", "opsep", "sepolia-optimism.etherscan.io", "optimism-sepolia.blockscout.com"],
};

export const isChainMark = (mark: string): boolean => Object.values(CHAINS).some((marks) => marks.includes(mark));

interface Here {
  id: number;
  name: string;
  explorerUrl?: string | undefined;
}

/**
 * A warning about an address that was given for another chain, or for one that cannot be told.
 *
 * @param named The `chain` from `parseAddressAndChain`.
 */
export function otherChainWarning(named: string | undefined, here: Here): Message | undefined {
  if (named === undefined || named === `${here.id}`) return undefined;
  const [id, known] = Object.entries(CHAINS).find(([id, marks]) => id === named || marks.includes(named)) ?? [];
  const isOwnExplorer = here.explorerUrl && new URL(here.explorerUrl).host.replace(/^www\./, "") === named;
  if (id === `${here.id}` || isOwnExplorer) return undefined;

  const names = { other: asText(known?.[0] ?? named), here: asText(here.name) };
  if (known) return say("named", names);
  return /^\d+$/.test(named) ? say("numbered", names) : say("unknown", names);
}
