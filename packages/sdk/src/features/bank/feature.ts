import type { Manifest } from "../../registry/manifest.ts";
import { errors } from "./errors.words.ts";

export const bank = {
  order: 40,
  contracts: [
    {
      name: "BankFactory",
      editions: [
        { key: "bankFactory", probe: "bankCount()" },
        { key: "bankFactory2", probe: "bankCreationCode()" },
      ],
      makes: { name: "Bank", kind: "bank", vouch: "isBank" },
    },
  ],
  setUp: ["firstBank"],
  errors,
  deployment: async () => (await import("./deployment.ts")).deployment,
  inbox: async () => (await import("./inbox.ts")).bankInbox,
  watch: async () => (await import("./watch.ts")).bankWatch,
  records: {
    kind: "bank",
    plural: "banks",
    namedBy: "address",
    statuses: ["Open", "Destroyed", "Swept"],
    load: async () => (await import("./lists.ts")).listed,
  },
  demo: { order: 10, load: async () => (await import("./demo.ts")).addDemoBanks },
} as const satisfies Manifest;
