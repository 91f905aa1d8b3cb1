import { getCode } from "viem/actions";
import type { Hall } from "../chain/hall.ts";
import { explained } from "../errors/explainError.ts";
import type { Sent } from "./sent.ts";
import { type Abilities, getAbilities, type Wallet } from "./wallet.ts";

const NONE: Abilities = { batches: false, sponsors: false, takesGas: false };

/** An account that has no code and has sent transactions is a plain one, whose wallet need not be asked. */
export async function getSmartAbilities(
  hall: Hall,
  wallet: Wallet,
  { account, nonce, isSafe }: Pick<Sent, "account" | "nonce" | "isSafe">,
): Promise<Abilities> {
  if (wallet.account.type !== "json-rpc") return NONE;
  const mayBeSmart = isSafe || nonce === 0 || (await explained(getCode(hall.client, { address: account })));
  return mayBeSmart ? getAbilities(hall, wallet) : NONE;
}
