import { readdirSync } from "node:fs";
import { defineConfig } from "tsdown";

const FEATURES = "packages/sdk/src/features";
const features = readdirSync(new URL(FEATURES, import.meta.url)).map((name) => [
  `features/${name}`,
  `${FEATURES}/${name}/index.ts`,
]);

// Workspace packages go into the bundle. Anything else must be among the root package's dependencies.
export default defineConfig({
  entry: {
    index: "packages/sdk/src/index.ts",
    ...Object.fromEntries(features),
    roll: "packages/sdk/src/roll/index.ts",
    deploy: "packages/sdk/src/deploy/index.ts",
    demo: "packages/sdk/src/demo/index.ts",
    watch: "packages/sdk/src/watch/index.ts",
    abi: "packages/abi/src/index.ts",
    cli: "apps/cli/src/main.ts",
    beleniosWorker: "packages/belenios/src/nodeWorker.ts",
  },
  target: "node20",
  fixedExtension: false,
  deps: { onlyBundle: [] },
  tsconfig: "tsconfig.bundle.json",
  dts: true,
  logLevel: "warn",
  checks: { bundlerTimings: false },
});
