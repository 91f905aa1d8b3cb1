import type { Hall } from "../chain/hall.ts";
import { requireLocal } from "../local/accounts.ts";
import { isDeployed } from "../registry/addresses.ts";
import { FEATURES } from "../registry/registered.ts";

/** Fills a new local deployment with examples of each feature, so that something is waiting for every demo role. */
export async function addDemoData(hall: Hall): Promise<void> {
  requireLocal(hall.config);
  const demos = FEATURES.flatMap((feature) =>
    "demo" in feature && isDeployed(hall.config, feature) ? feature.demo : [],
  );
  for (const { load } of demos.sort((a, b) => a.order - b.order)) {
    const addExamples: (hall: Hall) => Promise<void> = await load();
    await addExamples(hall);
  }
}
