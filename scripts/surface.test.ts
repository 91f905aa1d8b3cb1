// What other people's programs, scripts and bookmarks depend on. `pnpm surface` writes the lists again.
import { execFileSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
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

function typesOf(file) {
  const text = read(file);
  return [
    ...matches(text, /^export type \{([^}]+)\}/gm).flatMap((names) => matches(names, /(\w+)\s*(?:,|$)/g)),
    ...matches(text, /^export \{([^}]+)\}/gm).flatMap((names) => matches(names, /\btype (?:\w+ as )?(\w+)/g)),
    ...matches(text, /^export (?:type|interface) (\w+)/gm),
    ...matches(text, /^export \* from "(.+)"/gm).flatMap((path) => typesOf(join(dirname(file), path))),
  ];
}

keeps("exports", async () => {
  const lines = [];
  for (const [name, entry] of Object.entries(bundle.entry)) {
    if (name === "cli") continue;
    const path = name === "index" ? "guildhall" : `guildhall/${basename(name)}`;
    const values = Object.keys(await import(join(ROOT, entry)));
    lines.push(...[...typesOf(entry).map((type) => `type ${type}`), ...values].map((found) => `${path}: ${found}`));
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
  ...globSync("[!_]*.tsx", { cwd: join(ROOT, "apps/web/src/pages") }).map((file) => `/${file.replace(".tsx", "/")}`),
  ...(await Promise.all(pathFiles.map(pathsOf))).flat().map((path) => (typeof path === "string" ? path : path("…"))),
]);
