import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { globSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { test } from "node:test";
import { copyOfSources } from "./copyOfSources.ts";

const BIOME = join(import.meta.dirname, "../node_modules/@biomejs/biome/bin/biome");
const SETTINGS = ["biome.json", "biome.boundaries.jsonc", ".gitignore", "package.json"];
const PACKAGES = ["packages/sdk", "packages/relay", "apps/web", "apps/cli"].map((folder) => `${folder}/package.json`);
const SDK = "packages/sdk/src";
const APP = "apps/web/src";

/** Each finding as "rule file". */
function lint(root, ...paths) {
  const args = [BIOME, "lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none", ...paths];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  assert.doesNotMatch(stderr, /configuration|No files were processed/);
  return [...stdout.matchAll(/title=lint\/\w+\/(\w+),file=([^,]+)/g)].map(
    ([, rule, file]) => `${rule} ${relative(root, resolve(root, file)).replaceAll(sep, "/")}`,
  );
}

const RESTRICTED = "noRestrictedImports";
const IMPORTS = [
  // Where the file is, what it imports, and the rule that refuses it, if any.
  [`${SDK}/words`, "../errors/GuildhallError.ts", RESTRICTED],
  [`${SDK}/registry`, "../features/bank/bank.ts", RESTRICTED],
  [`${SDK}/registry`, "../features/bank/feature.ts"],
  [`${SDK}/errors`, "../values/address.ts", RESTRICTED],
  [`${SDK}/values`, "../chain/hall.ts", RESTRICTED],
  [`${SDK}/chain`, "../transactions/plan.ts", RESTRICTED],
  [`${SDK}/chain`, "../values/address.ts"],
  [`${SDK}/transactions`, "../inbox/task.ts", RESTRICTED],
  [`${SDK}/roll`, "../deploy/parts.ts", RESTRICTED],
  [`${SDK}/deploy`, "../features/bank/index.ts", RESTRICTED],
  [`${SDK}/features/escrow`, "../jury/jury.ts", RESTRICTED],
  [`${SDK}/features/escrow`, "../jury/index.ts"],
  [`${SDK}/features/escrow`, "../../chain/hall.ts"],
  [`${SDK}/features/escrow`, "../../index.ts", RESTRICTED],
  [`${SDK}/features/escrow`, "../../released/escrow.ts", RESTRICTED],
  [`${SDK}/chain`, "react", "noUndeclaredDependencies"],
  [`${SDK}/chain`, "@guildhall/relay", "noUndeclaredDependencies"],
  [`${APP}/ui`, "@/wallet/viewer", RESTRICTED],
  [`${APP}/ui`, "../wallet/viewer", RESTRICTED],
  [`${APP}/storage`, "@/chain/hall", RESTRICTED],
  [`${APP}/chain`, "@/wallet/viewer", RESTRICTED],
  [`${APP}/chain`, "@/ui/Page"],
  [`${APP}/write`, "@/features/bank", RESTRICTED],
  [`${APP}/features/bank`, "@/features/escrow/queries", RESTRICTED],
  [`${APP}/features/bank`, "../escrow/queries", RESTRICTED],
  [`${APP}/features/bank`, "@/features/escrow"],
  [`${APP}/features/bank`, "@/features/registry", RESTRICTED],
  [`${APP}/features/ballots/vote`, "../../bank/paths", RESTRICTED],
  [`${APP}/home`, "@/features/bank", RESTRICTED],
  [`${APP}/home`, "@/features/registry"],
  [`${APP}/shell`, "@/features/bank", RESTRICTED],
  ["apps/cli/src", "../../../packages/sdk/src/chain/lag.ts", RESTRICTED],
  ["apps/cli/src", "@guildhall/sdk/testing", RESTRICTED],
  ["packages/relay/src", "@guildhall/cli/site", "noUndeclaredDependencies"],
];

test("the linter refuses words outside the catalogue and each kind of wrong import, and no right one", () => {
  const { root, write } = copyOfSources([...SETTINGS, ...PACKAGES]);
  const expected = IMPORTS.flatMap(([folder, path, rule], position) => {
    const file = `${folder}/planted${position}.ts`;
    write(file, `import { thing } from "${path}";\n\nexport const planted = thing;\n`);
    return rule ? `${rule} ${file}` : [];
  });
  write(`${APP}/ui/hen.ts`, 'import { egg } from "./egg";\n\nexport const hen = () => egg;\n');
  write(`${APP}/ui/egg.ts`, 'import { hen } from "./hen";\n\nexport const egg = () => hen;\n');
  write(`${APP}/home/Greeting.tsx`, "export const Greeting = () => <p>Hello</p>;\n");
  expected.push(`noJsxLiterals ${APP}/home/Greeting.tsx`);
  expected.push(`noImportCycles ${APP}/ui/hen.ts`, `noImportCycles ${APP}/ui/egg.ts`);

  assert.deepEqual(lint(root, "apps", "packages").sort(), expected.sort());
});

// This also refuses a manifest that reaches its feature's code with a plain import, since that code imports the core.
test("the SDK has no import cycle, apart from what the manifests load later", () => {
  const { root, edit } = copyOfSources([...SETTINGS, ...PACKAGES, SDK]);
  edit("biome.boundaries.jsonc", (text) => text.replace('"noImportCycles": "off"', '"noImportCycles": "error"'));
  for (const manifest of globSync(`${SDK}/features/*/feature.ts`, { cwd: root })) {
    edit(manifest, (text) => text.replaceAll("import(", "Promise.resolve("));
  }
  const cycles = () => lint(root, "--only=suspicious/noImportCycles", SDK);
  assert.deepEqual(cycles(), []);

  edit(`${SDK}/features/bank/feature.ts`, (text) => `export { listBanks } from "./bank.ts";\n${text}`);
  assert.ok(cycles().includes(`noImportCycles ${SDK}/features/bank/feature.ts`));
});
