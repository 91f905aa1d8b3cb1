import { defineConfig } from "tsdown";

// Workspace packages go into the bundle. Anything else must be among the root package's dependencies.
export default defineConfig({
  entry: {
    index: "packages/sdk/src/public.ts",
    roll: "packages/sdk/src/roll/index.ts",
    deploy: "packages/sdk/src/deploy/index.ts",
    abi: "packages/abi/src/index.ts",
    cli: "apps/cli/src/main.ts",
  },
  target: "node20",
  fixedExtension: false,
  deps: { onlyBundle: [] },
  tsconfig: "tsconfig.bundle.json",
  dts: true,
  logLevel: "warn",
  checks: { bundlerTimings: false },
});
