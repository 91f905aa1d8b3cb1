// What other people's programs, scripts and bookmarks depend on. `pnpm surface` writes the lists again.
import { execFileSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as abis from "../packages/abi/src/index.ts";
import bundle from "../tsdown.config.ts";

const ROOT = join(import.meta.dirname, "..");
const read = (file) => readFileSync(join(ROOT, file), "utf8");
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

function keeps(name, list) {
  test(`${name} are as listed`, async (t) => {
    const file = join(import.meta.dirname, "surface", `${name}.txt`);
    t.assert.fileSnapshot(await list(), file, {
      serializers: [(lines) => `${[...new Set(lines)].sort().join("\n")}\n`],
    });
  });
}

keeps("exports", async () => {
  const lines = [];
  for (const [path, target] of Object.entries(JSON.parse(read("package.json")).exports)) {
    const entry = bundle.entry[/(\w+)\.js$/.exec(target.default)?.[1]];
    if (!entry) continue;
    const types = matches(read(entry), /^export type \{([^}]+)\}/gm).flatMap((names) => matches(names, /(\w+)/g));
    const names = [...types, ...matches(read(entry), /\btype ([A-Z]\w*)/g)].map((name) => `type ${name}`);
    for (const name of [...names, ...Object.keys(await import(join(ROOT, entry)))]) {
      lines.push(`guildhall${path.slice(1)}: ${name}`);
    }
  }
  return lines;
});

keeps("error-codes", () => [
  ...abis.errorsAbi.map(({ name }) => name),
  ...matches(read("packages/sdk/src/errors/GuildhallError.ts"), /(?:\||RelayErrorName =) "(\w+)"/g),
]);

const parameters = (list) =>
  list
    .map(({ type, components, indexed, name }) =>
      [components ? type.replace("tuple", `(${parameters(components)})`) : type, indexed && "indexed", name]
        .filter(Boolean)
        .join(" "),
    )
    .join(", ");

keeps("abis", () =>
  Object.entries(abis)
    .filter(([name]) => name !== "errorsAbi")
    .flatMap(([abiName, abi]) =>
      abi.map(({ type, name = "", inputs = [], stateMutability = "", outputs = [] }) => {
        const returns = outputs.length > 0 ? ` returns (${parameters(outputs)})` : "";
        return `${abiName}: ${type} ${name}(${parameters(inputs)}) ${stateMutability}${returns}`.trim();
      }),
    ),
);

function flagsOf(...words) {
  const help = execFileSync(process.execPath, ["apps/cli/src/main.ts", ...words, "--help"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  const [options, commands = ""] = help.split("\nCommands:\n");
  return [
    ...matches(options, /^Usage: (.+)/gm),
    ...matches(options, /^ {2}(-\S+(?: \S+)*)/gm).map((flag) => ["guildhall", ...words, flag].join(" ")),
    ...matches(commands, /^ {2}(?!help)(\w+)/gm).flatMap((command) => flagsOf(...words, command)),
  ];
}

keeps("flags", flagsOf);

const pathFiles = globSync("apps/web/src/features/*/paths.ts", { cwd: ROOT });
const pathsOf = async (file) => Object.values(await import(join(ROOT, file)));

keeps("pages", async () => [
  ...globSync("**/page.tsx", { cwd: join(ROOT, "apps/web/src/app") }).map(
    (file) => `/${file.replaceAll("\\", "/").replace("page.tsx", "")}`,
  ),
  ...(await Promise.all(pathFiles.map(pathsOf))).flat().map((path) => (typeof path === "string" ? path : path("…"))),
]);
