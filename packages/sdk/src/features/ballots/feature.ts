import type { Manifest } from "../../registry/manifest.ts";
import { errors } from "./errors.words.ts";

export const ballots = {
  order: 20,
  contracts: [{ name: "Ballots", editions: [{ key: "ballots", probe: "ballotCount()" }] }],
  errors,
  deployment: async () => (await import("./deployment.ts")).deployment,
  demo: { order: 20, load: async () => (await import("./demo.ts")).addDemoBallots },
} as const satisfies Manifest;
