import type { Manifest } from "../../registry/manifest.ts";
import { errors } from "./errors.words.ts";

export const ballots = {
  order: 20,
  contracts: [{ name: "Ballots", editions: [{ key: "ballots", probe: "ballotCount()" }] }],
  errors,
  deployment: async () => (await import("./deployment.ts")).deployment,
  inbox: async () => (await import("./inbox.ts")).ballotInbox,
  watch: async () => (await import("./watch.ts")).ballotWatch,
  records: {
    kind: "ballot",
    plural: "ballots",
    namedBy: "id",
    statuses: ["Draft", "Open", "Closed", "Cancelled"],
    load: async () => (await import("./lists.ts")).listed,
  },
  demo: { order: 20, load: async () => (await import("./demo.ts")).addDemoBallots },
} as const satisfies Manifest;
