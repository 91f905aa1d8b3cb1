import type { Manifest } from "../../registry/manifest.ts";
import { errors } from "./errors.words.ts";

export const escrow = {
  order: 10,
  contracts: [{ name: "Escrow", editions: [{ key: "escrow", probe: "agreementCount()" }] }],
  errors,
  deployment: async () => (await import("./deployment.ts")).deployment,
  demo: { order: 30, load: async () => (await import("./demo.ts")).addDemoAgreements },
} as const satisfies Manifest;
