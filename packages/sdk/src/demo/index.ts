import type { Hall } from "../chain/hall.ts";
import { addDemoBallots } from "../features/ballots/demo.ts";
import { addDemoBanks } from "../features/bank/demo.ts";
import { addDemoAgreements } from "../features/escrow/demo.ts";
import { requireLocal } from "../local/accounts.ts";

/** Fills a new local deployment with examples of each feature, so that something is waiting for every demo role. */
export async function addDemoData(hall: Hall): Promise<void> {
  requireLocal(hall.config);
  await addDemoBanks(hall);
  await addDemoBallots(hall);
  await addDemoAgreements(hall);
}
