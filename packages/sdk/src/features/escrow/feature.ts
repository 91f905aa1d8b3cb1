import type { Manifest } from "../../registry/manifest.ts";
import { errors } from "./errors.words.ts";

export const escrow = {
  order: 10,
  contracts: [
    {
      name: "Escrow",
      editions: [
        { key: "escrow", probe: "agreementCount()" },
        { key: "escrow2", probe: "idOffset()" },
      ],
      creates: ["Forwarder", "EscrowAnnex"],
    },
  ],
  errors,
  deployment: async () => (await import("./deployment.ts")).deployment,
  inbox: async () => (await import("./inbox.ts")).agreementInbox,
  watch: async () => (await import("./watch/source.ts")).agreementWatch,
  records: {
    kind: "agreement",
    plural: "agreements",
    namedBy: "id",
    statuses: ["Open", "Active", "Disputed", "Closed"],
    load: async () => (await import("./lists.ts")).listed,
  },
  demo: { order: 30, load: async () => (await import("./demo.ts")).addDemoAgreements },
} as const satisfies Manifest;
