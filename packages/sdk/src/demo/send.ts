import type { TransactionReceipt } from "viem";
import type { Hall } from "../chain/hall.ts";
import { localWallet } from "../local/accounts.ts";
import { execute } from "../transactions/execute.ts";
import type { Plan } from "../transactions/plan.ts";

/** Executes a plan from its own account, whose key the local node holds. */
export async function send(hall: Hall, planned: Plan | Promise<Plan>): Promise<TransactionReceipt> {
  const plan = await planned;
  return execute(hall, localWallet(hall.config, plan.account), plan);
}
