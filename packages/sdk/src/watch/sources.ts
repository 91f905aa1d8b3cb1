import type { Address } from "viem";
import type { Config } from "../chain/config.ts";
import { inParallel } from "../chain/paging.ts";
import { readingOnce } from "../inbox/reads.ts";
import type { InboxSource } from "../inbox/source.ts";
import type { WatchSource } from "../inbox/watchSource.ts";
import { addressesOf, isDeployed } from "../registry/addresses.ts";
import type { Manifest } from "../registry/manifest.ts";
import { FEATURES } from "../registry/registered.ts";

export interface Watchable {
  /** The name of the feature's first contract. */
  name: string;
  /** Its contracts, in lower case. */
  addresses: Address[];
  source: WatchSource;
}

/** An inbox does not say when time will bring a task. */
const READ_AGAIN = 600;

/** For a feature that has only an inbox: all of it is one record, which is read for every account. */
export const watchingInbox = (inbox: InboxSource): WatchSource => ({
  survey: async () => ["all"],
  recordIn: () => "all",
  async read(hall, { accounts, now }) {
    const once = readingOnce();
    const found = await inParallel([...accounts], async (account) => {
      const { entries } = await inbox.read(hall, { account, now: async () => now, once });
      return entries.map((entry) => ({ account, entry }));
    });
    const tasks = found.flat();
    return [{ name: "all", tasks, moments: [now + READ_AGAIN, ...tasks.map(({ entry }) => entry.due)] }];
  },
});

async function sourceOf(feature: (typeof FEATURES)[number]): Promise<WatchSource | undefined> {
  if ("watch" in feature) return feature.watch();
  const { inbox }: Manifest = feature;
  return inbox && watchingInbox((await inbox()) as InboxSource);
}

export async function loadSources(config: Config): Promise<Watchable[]> {
  const loading = FEATURES.filter((feature) => isDeployed(config, feature)).map(async (feature) => {
    const { contracts }: Manifest = feature;
    const deployed = contracts.flatMap((contract) => addressesOf(config, contract));
    const addresses = deployed.map(({ address }) => address.toLowerCase() as Address);
    const source = await sourceOf(feature);
    return source ? [{ name: contracts[0]?.name ?? "", addresses, source }] : [];
  });
  return (await Promise.all(loading)).flat();
}

/** A record's key in the memory. */
export const keyOf = ({ name }: Watchable, record: string): string => `${name} ${record}`;

export function partsOfKey(key: string): { feature: string; name: string } {
  const [feature = "", name = ""] = key.split(" ");
  return { feature, name };
}
