import { bankAbi } from "@guildhall/abi";
import { type Address, type EncodeFunctionDataParameters, encodeFunctionData } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { type BankAction, bankRefusal } from "./actions.ts";
import { type Bank, getBank } from "./bank.ts";

/** Reads the bank afresh, so that no plan is made for a look-alike or describes stale amounts. */
export async function getBankFor(hall: Hall, account: Address, address: Address, action: BankAction): Promise<Bank> {
  const [bank, head] = await Promise.all([getBank(hall, address, account), getHead(hall)]);
  const refused = bankRefusal(bank, action, head.time);
  if (refused) throw refused;
  return bank;
}

type Call<Parameters> = Parameters extends unknown ? Omit<Parameters, "abi"> : never;

export const callTo = (bank: Bank, call: Call<EncodeFunctionDataParameters<typeof bankAbi>>) => ({
  to: bank.address,
  data: encodeFunctionData({ abi: bankAbi, ...call } as EncodeFunctionDataParameters),
});
