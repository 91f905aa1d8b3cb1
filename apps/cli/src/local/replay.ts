import { numberToHex } from "viem";
import type { Anvil } from "./anvil.ts";
import type { Block, SavedChain } from "./journal.ts";

/** The flags of an Anvil node on which a journal plays the same way each time. */
export const anvilFlags = ({ genesisTime }: SavedChain): string[] => [
  ...["--timestamp", `${genesisTime}`, "--hardfork", "osaka", "--no-mining", "--order", "fifo"],
  // Left alone, Anvil writes old states to the home folder. Blocks and logs are all kept either way.
  ...["--prune-history", "256"],
  // No block of a local chain is ever undone, so tellers and lots need not wait for one to be final.
  ...["--slots-in-an-epoch", "0"],
  "--no-cors",
];

/** Plays a journal on an empty node. @returns Its last block. */
export async function replay(node: Pick<Anvil, "call">, { genesisTime, entries }: SavedChain): Promise<Block> {
  let last: Block = { block: 0, time: genesisTime, ahead: 0 };
  for (const entry of entries) {
    if ("method" in entry) {
      await node.call(entry.method, ...entry.params);
      continue;
    }
    if (entry.block !== last.block + 1) throw new Error(`Block ${last.block + 1} is missing.`);
    for (const transaction of entry.transactions ?? []) await node.call("eth_sendRawTransaction", transaction);
    await node.call("evm_mine", numberToHex(entry.time));
    last = entry;
  }
  return last;
}
