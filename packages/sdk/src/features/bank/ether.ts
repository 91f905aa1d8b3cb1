import { etherOf } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { type AmountValue, asAmount } from "../../words/message.ts";

/**
 * An amount for a message, in the one asset that banks hold.
 *
 * @example
 * inEnglish(asEther(hall, bank.balance)); // "1.5 ETH"
 */
export const asEther = (hall: Hall, amount: bigint): AmountValue => asAmount(amount, etherOf(hall.config));
