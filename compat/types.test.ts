import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { describe, test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { importBuilt, RELEASES, ROOT } from "./releases.ts";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

function compiles(project) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, "-p", project, "--pretty", "false"], {
    encoding: "utf8",
  });
  assert.equal(status, 0, stdout + stderr);
}

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

/** What a struct or an enum is called in the source is no part of a call. */
const withoutSolidityTypes = (abi) =>
  JSON.parse(JSON.stringify(abi, (key, value) => (key === "internalType" ? undefined : value)));

for (const { version, folder, read, load } of RELEASES) {
  describe(`the types of ${version}`, () => {
    test("are kept by today's, against which its program compiles", () => compiles(join(folder, "tsconfig.json")));

    test("are all that its program needs", () => compiles(join(folder, "tsconfig.released.json")));

    // The compiler refuses an import that is not used.
    test("have no export that its program leaves out", async () => {
      const files = await readdir(join(folder, "program"));
      const program = (await Promise.all(files.map((file) => read(`program/${file}`)))).join("");
      const imported = matches(program, /import \{([^}]+)\} from "guildhall[/"]/g).flatMap((names) =>
        names.split(/\s*,\s*/),
      );
      const used = new Set(imported.map((name) => name.trim()));

      const declarations = (await readdir(join(folder, "types"), { recursive: true })).filter((file) =>
        file.endsWith(".d.ts"),
      );
      const declared = await Promise.all([...declarations.map((file) => read(`types/${file}`)), read("abi.ts")]);
      const exported = matches(declared.join(""), /^export (?:declare )?(?:function|const|class) (\w+)/gm);
      assert.notEqual(exported.length, 0);
      assert.deepEqual(
        exported.filter((name) => !used.has(name)),
        [],
      );
    });

    test("have no function, event or error that today's ABIs lack", async () => {
      const today = await importBuilt("guildhall/abi");
      for (const [name, abi] of Object.entries(await load("abi.ts"))) {
        const offered = withoutSolidityTypes(today[name]);
        // Only the package's own deployment calls a constructor.
        const lost = abi.filter(
          (entry) => entry.type !== "constructor" && !offered.some((kept) => isDeepStrictEqual(kept, entry)),
        );
        assert.deepEqual(lost, [], name);
      }
    });
  });
}
