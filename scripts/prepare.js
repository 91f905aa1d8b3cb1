// Builds the package when it is packed, and when npm installs it from a git URL. pnpm's own install of a
// checkout builds nothing. This is JavaScript because npm runs it on the machine's Node, which may be 20.
import { spawnSync } from "node:child_process";

const { npm_config_user_agent: agent = "", GUILDHALL_PREPARING: nested } = process.env;

if (!nested && (process.argv.includes("--packing") || agent.startsWith("npm/"))) {
  // With CI set, pnpm replaces npm's node_modules without asking.
  const env = { ...process.env, CI: "true", GUILDHALL_PREPARING: "1" };
  for (const command of ["install --frozen-lockfile", "build"]) {
    // The output goes to stderr, since a packer's stdout may be read as JSON.
    const { status } = spawnSync(`npx --yes pnpm ${command}`, { shell: true, env, stdio: ["ignore", 2, 2] });
    if (status !== 0) process.exit(status ?? 1);
  }
}
