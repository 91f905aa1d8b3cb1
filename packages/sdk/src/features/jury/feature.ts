import type { Manifest } from "../../registry/manifest.ts";
import { errors } from "./errors.words.ts";

export const jury = {
  order: 30,
  contracts: [
    {
      name: "JuryFactory",
      editions: [
        { key: "juryFactory", probe: "juryCount()" },
        { key: "juryFactory2", probe: "juryCreationCode()" },
      ],
      makes: { name: "Jury", kind: "jury", vouch: "isJury" },
    },
  ],
  errors,
  deployment: async () => (await import("./deployment.ts")).deployment,
} as const satisfies Manifest;
