import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { verbatim } from "@guildhall/sdk";
import { readStored, writeStored } from "./storedValue.ts";

const first = { what: verbatim("Your list"), version: 1, empty: [], isValid: Array.isArray };
const second = { ...first, version: 2, migrations: [(ids) => ids.map((id) => ({ id }))] };
const third = {
  ...second,
  version: 3,
  migrations: [...second.migrations, (items) => items.map((item) => ({ ...item, edition: 1 }))],
};

test("a value of any earlier version passes through each later migration once, in order", () => {
  const today = [{ id: 2n ** 70n, edition: 1 }];
  assert.deepEqual(readStored(writeStored([2n ** 70n], first), third), today);
  assert.deepEqual(readStored(writeStored([{ id: 2n ** 70n }], second), third), today);
  assert.deepEqual(readStored(writeStored([{ id: 1n, edition: 2 }], third), third), [{ id: 1n, edition: 2 }]);
});

test("a newer version is refused by name", () => {
  assert.throws(() => readStored(writeStored([], third), second), /Your list was written by a newer Guildhall/);
});

test("a damaged value reads as empty", () => {
  const damaged = [null, "{", "7", '{"value":[1]}', '{"version":0,"value":[{}]}', '{"version":1,"value":7}'];
  for (const json of [...damaged, '{"version":3,"value":{}}', '{"version":3,"value":[{"$bigint":"x"}]}']) {
    assert.equal(readStored(json, third), third.empty, json);
  }
});

test("every value that 0.1.0 stored is read and written again to the byte", () => {
  const saved = JSON.parse(readFileSync(new URL("../../../../fixtures/0.1.0/browser.json", import.meta.url), "utf8"));
  const ours = saved.localStorage.filter(({ name }) => name.startsWith("guildhall:"));
  const format = { ...first, isValid: () => true };
  assert.equal(ours.length, 7);
  for (const { value } of ours) assert.equal(writeStored(readStored(value, format), format), value);
});
