import { type Address, encodeFunctionData, erc20Abi } from "viem";
import { type Asset, isEther, readHoldings } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { atNewest } from "../../chain/lag.ts";
import { readContract } from "../../chain/read.ts";
import { explained, unlessRefused } from "../../errors/explainError.ts";
import { inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import type { Call } from "../../transactions/plan.ts";
import { checkAmount } from "../../values/amount.ts";
import { asAmount, type Message } from "../../words/message.ts";
import { newestEscrow } from "./editions.ts";
import { say } from "./payment.words.ts";

/** Refuses a contract that has no allowances. An NFT's would take a deposit, and could never pay it out. */
export async function getAllowance(
  hall: Hall,
  { address }: Asset,
  account: Address,
  escrow = newestEscrow(hall.config),
): Promise<bigint> {
  const args = [account, escrow] as const;
  // An older block could still show an approval that has been spent.
  const allowance = await unlessRefused(
    atNewest(hall.client, (blockNumber) =>
      readContract(hall.client, { address, abi: erc20Abi, functionName: "allowance", args, blockNumber }),
    ),
  );
  if (allowance === undefined) throw refusal("NotAToken", "asset");
  return allowance;
}

interface Payment {
  account: Address;
  asset: Asset;
  amount: bigint;
  /** Named if the account cannot afford it. */
  field: string;
}

/** The calls that pay a stake in with `call`. A token is approved for the exact amount and no more. */
export async function callsToPay(hall: Hall, { account, asset, amount, field }: Payment, call: Call): Promise<Call[]> {
  const allowed = isEther(asset) ? 0n : await getAllowance(hall, asset, account, call.to);
  const balance = await explained(atNewest(hall.client, (block) => readHoldings(hall, asset, account, block)));
  inField(field, () => checkAmount(amount, asset, { balance }));
  if (isEther(asset)) return [{ ...call, value: amount }];
  if (allowed >= amount) return [call];

  const approve = (label: Message, value: bigint): Call => ({
    label,
    to: asset.address,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [call.to, value] }),
  });
  // Some tokens, USDT among them, refuse to change an allowance that is not zero.
  const reset = allowed > 0n ? [approve(say("clear"), 0n)] : [];
  return [...reset, approve(say("approve", { amount: asAmount(amount, asset) }), amount), call];
}
