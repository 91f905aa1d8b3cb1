import assert from "node:assert/strict";
import { appendFile, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, it } from "node:test";
import { newFolder } from "../../test/command.ts";
import { Store } from "./store.ts";

const CONFIG = { chain: { id: 1 }, contracts: { escrow: "0xaa" } };

async function using(folder, use, config = CONFIG) {
  const store = await Store.open(folder, config);
  try {
    await use(store.table("things"), () => store.save());
    await store.save();
    return Object.fromEntries(store.table("things"));
  } finally {
    await store.close();
  }
}
const contentsOf = (folder, config = CONFIG) => using(folder, () => {}, config);

async function filled() {
  const folder = newFolder();
  await using(folder, async (things, save) => {
    things.set("a", "é").set("b", 2);
    await save();
    things.delete("b");
    things.set("c", 3);
  });
  return { folder, file: join(folder, "watch.jsonl") };
}

describe("the watcher's data folder", () => {
  it("drops a last line that a crash tore, and goes on after it", async () => {
    for (const torn of ['{"changes":[["things","d",', "\0\0\0\n"]) {
      const { folder, file } = await filled();
      await appendFile(file, torn);
      await using(folder, (things) => things.set("e", 5));
      assert.deepEqual(await contentsOf(folder), { a: "é", c: 3, e: 5 });
    }
  });

  it("does not grow with its changes", async () => {
    const { folder, file } = await filled();
    await using(folder, async (things, save) => {
      for (let round = 0; round < 30; round++) await save(things.set("big", `${round}`.padEnd(200_000)));
    });
    assert.ok((await stat(file)).size < 2_000_000);
    assert.equal((await contentsOf(folder)).big.trim(), "29");
  });

  it("opens after an upgrade, and refuses another deployment, a newer format and damage, changing nothing", async () => {
    const { folder, file } = await filled();
    const text = await readFile(file, "utf8");
    assert.equal((await contentsOf(folder, { ...CONFIG, contracts: { escrow: "0xAA", escrow2: "0xbb" } })).c, 3);
    await assert.rejects(contentsOf(folder, { ...CONFIG, contracts: { escrow: "0xbb" } }), /another deployment/);
    await assert.rejects(contentsOf(folder, { ...CONFIG, chain: { id: 2 } }), /another deployment/);
    for (const [spoiled, refusal] of [
      [text.replace('"guildhallWatch":1', '"guildhallWatch":2'), /newer Guildhall/],
      [text.replace('"rows"', '"rows'), /Line 2 of .* is damaged/],
    ]) {
      await writeFile(file, spoiled);
      await assert.rejects(contentsOf(folder), refusal);
      assert.equal(await readFile(file, "utf8"), spoiled);
    }
  });
});
