import type { Hall } from "../chain/hall.ts";
import { requireLocal } from "../local/accounts.ts";
import { addDemoBallots } from "./ballots.ts";
import { addDemoBanks } from "./bank.ts";
import { addDemoAgreements } from "./escrow.ts";

/** Fills a new local deployment with examples of each feature, so that something is waiting for every demo role. */
export async function addDemoData(hall: Hall): Promise<void> {
  requireLocal(hall.config);
  await addDemoBanks(hall);
  await addDemoBallots(hall);
  await addDemoAgreements(hall);
}
