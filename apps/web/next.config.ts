import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER } from "next/constants.js";

// However Next is started, it reports to nobody.
process.env.NEXT_TELEMETRY_DISABLED = "1";

/** Next fixes the base path when it builds, so whatever serves or writes the site replaces this one. */
export const PLACEHOLDER = "/__guildhall_base_path_placeholder__";

export default function config(phase: string): NextConfig {
  const developing = phase === PHASE_DEVELOPMENT_SERVER;
  return {
    ...(developing
      ? { pageExtensions: ["tsx", "dev.ts"] }
      : { output: "export", basePath: PLACEHOLDER, env: { NEXT_PUBLIC_BASE_PATH: PLACEHOLDER } }),
    trailingSlash: true,
    // wagmi's connectors reach these, and their optional dependencies do not resolve.
    serverExternalPackages: ["@base-org/account", "@coinbase/cdp-sdk"],
    // `pnpm typecheck` does it, for every package alike.
    typescript: { ignoreBuildErrors: true },
    agentRules: false,
    // Otherwise `dev` and `build` ask the package registry about newer releases.
    experimental: { agentUpgrade: false },
    devIndicators: false,
  };
}
