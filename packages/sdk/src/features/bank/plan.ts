// What every plan for an existing bank shares.
import { bankAbi } from "@guildhall/abi";
import { type Address, type EncodeFunctionDataParameters, encodeFunctionData } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import type { Call, Receipt } from "../../transactions/plan.ts";
import { anAddress, aRecordOrAddress } from "../../values/arguments.ts";
import { type AccountValue, asAccount, type Value } from "../../words/message.ts";
import { type BankAction, bankRefusal } from "./actions.ts";
import { type Bank, type BankOrAddress, getBank } from "./bank.ts";
import { say } from "./plan.words.ts";

/** Who acts, and in which bank. */
export interface BankPlanInput {
  /** The account that will send the plan. */
  account: Address;
  bank: BankOrAddress;
}

export const BANK_PLAN_INPUT = { account: anAddress, bank: aRecordOrAddress };

/** Reads the bank afresh, so that no plan is made for a look-alike or describes stale amounts. */
export async function getBankFor(hall: Hall, action: BankAction, input: BankPlanInput): Promise<Bank> {
  const [bank, head] = await Promise.all([getBank(hall, { bank: input.bank, account: input.account }), getHead(hall)]);
  const refused = bankRefusal(bank, action, head.time);
  if (refused) throw refused;
  return bank;
}

type WithoutAbi<Parameters> = Parameters extends unknown ? Omit<Parameters, "abi"> : never;

export const callTo = (bank: Bank, call: WithoutAbi<EncodeFunctionDataParameters<typeof bankAbi>>): Call => ({
  to: bank.address,
  data: encodeFunctionData({ abi: bankAbi, ...call } as EncodeFunctionDataParameters),
});

type Role = "bank" | "recipient" | "depositor" | "owner" | "nextOwner";

export const inRole = (role: Role, address: Address): AccountValue => asAccount(address, say(`role.${role}`));

type Label = "bank" | "from" | "to" | "owner" | "balance" | "note" | "name" | "claimPeriod";

/** A row of a receipt. With no value, it says "None". */
export const row = (label: Label, value: Value = say("row.none")): Receipt["rows"][number] => ({
  label: say(`row.${label}`),
  value,
});
