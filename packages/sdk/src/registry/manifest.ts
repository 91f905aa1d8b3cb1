/** Deployed contracts cannot change, so a later edition stands beside the earlier ones, and keeps all their functions. */
export interface Edition {
  /** The key in `guildhall.json` under which this edition is added to a deployment that has an earlier one. */
  key: string;
  /** A view with no arguments that this edition was the first to have, and that no other contract has. */
  probe: `${string}()`;
}

export interface Contract {
  /** As in Solidity. */
  name: string;
  /** Oldest first. A new deployment has only the newest, under the key of the first, where older programs look. */
  editions: readonly [Edition, ...Edition[]];
  /** Set for a contract that 0.1.0 did not have, and that a `guildhall.json` may therefore lack. */
  optional?: true;
  /** The contracts that the newest edition's constructor creates, in order, as in Solidity. */
  creates?: readonly string[];
  /** For a factory: the contract that it makes, its kind of account, and the view that vouches for an address. */
  makes?: { name: string; kind: string; vouch: string };
}

interface RecordKind {
  /** As in a task's `record`. */
  kind: string;
  /** As in `guildhall list`. */
  plural: string;
  namedBy: "id" | "address";
  statuses: readonly string[];
}

/** Whoever calls it says what it must give: the registry lies below them all. */
type Lazy = () => Promise<unknown>;

/**
 * What a folder in `features/` tells the core, from its `feature.ts`. Every page of the app loads that file, so it
 * reaches the rest of its feature only through `import()`.
 */
export interface Manifest {
  /** Its place among the others, lowest first. It comes after those whose contracts its own are made with. */
  order: number;
  contracts: readonly Contract[];
  /** Further transactions of a new deployment, by their keys in `deployment.ts`. */
  setUp?: readonly string[];
  /** A sentence for each error of its contracts, by the error's name. */
  errors: { section: string; patterns: Record<string, string> };
  /** Gives a `FeatureDeployment`. */
  deployment: Lazy;
  /** Gives an `InboxSource`. */
  inbox?: Lazy;
  /** Gives a `WatchSource`. Without one, a watcher reads the inbox for every account. */
  watch?: Lazy;
  /** `load` gives a `RecordLister`. */
  records?: RecordKind & { load: Lazy };
  /** `load` gives a function that fills a hall with examples. `order` fixes their ids. */
  demo?: { order: number; load: Lazy };
}
