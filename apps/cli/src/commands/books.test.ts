import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { newAgreementKey, planRelease } from "@guildhall/sdk/escrow";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { parseEther } from "viem";
import { useChain } from "../../../../packages/sdk/test/chain.ts";
import { guildhall, newFolder } from "../../test/command.ts";

const { Buyer, Seller } = DEMO_ACCOUNTS;
const chain = await useChain();
const key = newAgreementKey();
const amount = parseEther("0.25");
const deal = await createAgreement(chain, { title: "Shop sign", milestones: [{ name: "Sketch", amount }], key });
const { transactionHash } = await deal.act(Buyer, planRelease, { amount });
const day = new Date((await chain.now()) * 1000).toISOString().slice(0, 10);

const cwd = newFolder();
await writeFile(join(cwd, "guildhall.json"), JSON.stringify(chain.config));
await writeFile(join(cwd, "keys"), `${newAgreementKey()}\r\nhttps://hall.example${deal.url}#key=${key}\r\n`);
const run = (args, env = { GUILDHALL_KEYS: key }) => guildhall(args, { cwd, env });

test("prints CSV, or writes the same to a file", async () => {
  const { stdout, stderr } = await run(["books", Seller, "--from", day, "--to", day]);
  assert.equal(stderr, "");
  assert.match(stdout, /Date \(UTC\),/);
  assert.ok(stdout.endsWith(`,Payment,1,Shop sign,Sketch,${Buyer},0.25,,,,ETH,,,${transactionHash}\r\n`));

  const written = await run(["books", Seller, "--out", "books.csv"], { GUILDHALL_KEYS_FILE: "keys" });
  assert.equal(written.stdout, "Wrote 1 entry to books.csv, with days in UTC.\n");
  assert.ok((await readFile(join(cwd, "books.csv"), "utf8")).endsWith(stdout));
});

test("gives JSON with decimal amounts, and warns of a title that it has no key for", async () => {
  const { code, stdout, stderr } = await run(["books", Buyer, "--json", "--time-zone", "Asia/Tokyo"], {});
  const { timeZone, entries, totals, locked } = JSON.parse(stdout);
  assert.deepEqual([code, timeZone, locked, totals[0].net], [0, "Asia/Tokyo", ["1"], "-1"]);
  assert.deepEqual(
    entries.map(({ kind, title, amount, released }) => [kind, title, amount, released]),
    [
      ["paidIn", null, "-1", "0"],
      ["released", null, "0", "0.25"],
    ],
  );
  assert.match(stderr, /^warning: .*GUILDHALL_KEYS: 1\./);
});

test("a list opens private titles too", async () => {
  assert.match((await run(["list", "agreements"])).stdout, /Shop sign/);
});

test("names a bad day, zone, folder or key, and never quotes the key", async () => {
  const FAULTS = [
    [["--from", "2026-13-01"], undefined, /--from: Give a day/],
    [["--time-zone", "Nowhere"], undefined, /--time-zone: Give a time zone/],
    [["--out", "no/books.csv"], undefined, /no such folder/],
    [[], { GUILDHALL_KEYS: `${key},${key.slice(0, 40)}` }, /GUILDHALL_KEYS, key 2: This key is cut short/],
    [[], { GUILDHALL_KEYS_FILE: key }, /Cannot read the file that GUILDHALL_KEYS_FILE names/],
  ];
  for (const [flags, env, message] of FAULTS) {
    const { code, stdout, stderr } = await run(["books", Seller, ...flags], env);
    assert.deepEqual([code, stdout], [1, ""]);
    assert.match(stderr, message);
    assert.ok(!stderr.includes(key.slice(0, 12)));
  }
});
