import { getBlock } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { explainError, isBehind, isOutage } from "../../errors/explainError.ts";

/** The newest block that no reorg can undo. `undefined` on a chain that has no such notion. */
export async function getFinalBlock(hall: Hall): Promise<{ number: number; time: number } | undefined> {
  const block = await getBlock(hall.client, { blockTag: "finalized" }).catch((error: unknown) => {
    if (isOutage(error) && !isBehind(error)) throw explainError(error);
  });
  return block ? { number: Number(block.number), time: Number(block.timestamp) } : undefined;
}
