import { type Address, parseEther } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { send } from "../../demo/send.ts";
import { DEMO_ACCOUNTS } from "../../local/accounts.ts";
import {
  listBanks,
  type NewBank,
  newBankAddress,
  planBankDeposit,
  planBankTransfer,
  planBankWithdrawal,
  planDestroyBank,
  planHandOverBank,
  planNewBank,
} from "./index.ts";

const { Owner, Buyer, Seller, Chair, "Voter 3": Latecomer } = DEMO_ACCOUNTS;

/** The first bank in use, one with no claim period, one that is destroyed, and one that is changing hands. */
export async function addDemoBanks(hall: Hall): Promise<void> {
  const open = async (by: Address, bank: NewBank) =>
    newBankAddress(hall, await send(hall, planNewBank(hall, { account: by, ...bank })));
  const deposit = (by: Address, bank: Address, amount: string) =>
    send(hall, planBankDeposit(hall, { account: by, bank, amount: parseEther(amount) }));
  const transfer = (by: Address, bank: Address, to: Address, amount: string, note: string) =>
    send(hall, planBankTransfer(hall, { account: by, bank, to, amount: parseEther(amount), note }));

  const members = (await listBanks(hall))[0]?.address ?? (await open(Owner, { name: "Members' bank" }));
  await deposit(Buyer, members, "5");
  await deposit(Owner, members, "2");
  await transfer(Buyer, members, Seller, "1.2", "Printing the spring programme");
  await transfer(Owner, members, Buyer, "0.4", "Your half of the hall's deposit");
  await send(hall, planBankWithdrawal(hall, { account: Buyer, bank: members, amount: parseEther("0.75") }));

  const jar = await open(Owner, { name: "Tea and biscuits jar", claimDays: 0 });
  await deposit(Seller, jar, "0.05");

  const trip = await open(Owner, { name: "Summer trip fund", claimDays: 14 });
  await deposit(Latecomer, trip, "1.5");
  await send(hall, planDestroyBank(hall, { account: Owner, bank: trip }));

  const tools = await open(Chair, { name: "Allotment tool fund", claimDays: 90 });
  await send(hall, planHandOverBank(hall, { account: Chair, bank: tools, to: Owner }));
}
