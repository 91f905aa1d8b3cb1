import { type Address, encodeFunctionData, erc20Abi } from "viem";
import { readContract } from "viem/actions";
import { type Asset, getHoldings, isEther } from "../chain/asset.ts";
import type { Hall } from "../chain/hall.ts";
import { explainError, isOutage } from "../errors/explainError.ts";
import { inField } from "../errors/GuildhallError.ts";
import { refusal } from "../errors/sentences.ts";
import type { Step } from "../transactions/plan.ts";
import { checkAmount, formatAmount } from "../values/amount.ts";

/** Refuses a contract that has no allowances. An NFT's would take a deposit, and could never pay it out. */
export function getAllowance(hall: Hall, { address }: Asset, account: Address): Promise<bigint> {
  const args = [account, hall.config.contracts.escrow] as const;
  return readContract(hall.client, { address, abi: erc20Abi, functionName: "allowance", args }).catch(
    (error: unknown) => {
      throw isOutage(error) ? explainError(error) : refusal("NotAToken", "asset");
    },
  );
}

interface Payment {
  account: Address;
  asset: Asset;
  amount: bigint;
  /** Named if the account cannot afford it. */
  field: string;
}

/** The steps that pay a stake in with `call`. A token is approved for the exact amount and no more. */
export async function stepsToPay(hall: Hall, { account, asset, amount, field }: Payment, call: Step): Promise<Step[]> {
  const allowed = isEther(asset) ? 0n : await getAllowance(hall, asset, account);
  const balance = await getHoldings(hall, asset, account);
  inField(field, () => checkAmount(amount, asset, { balance }));
  if (isEther(asset)) return [{ ...call, value: amount }];
  if (allowed >= amount) return [call];

  const approve = (label: string, value: bigint): Step => ({
    label,
    to: asset.address,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [call.to, value] }),
  });
  // Some tokens, USDT among them, refuse to change an allowance that is not zero.
  const reset = allowed > 0n ? [approve("Clear an earlier approval", 0n)] : [];
  return [...reset, approve(`Approve exactly ${formatAmount(amount, asset)}`, amount), call];
}
