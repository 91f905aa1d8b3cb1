import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { accelerate, resultInJson } from "@guildhall/belenios";
import { writeArchive } from "@guildhall/belenios/archive";
import { castAll, count, electionOf, holdCeremony, RANKING, SEATS } from "@guildhall/belenios/testing";
import { guildhall, newFolder } from "../../test/command.ts";

await accelerate();
const { key } = holdCeremony(3, 2);
const election = electionOf(key, [{ ...SEATS, text: "Board\x1b[2J" }, RANKING]);
const votes = [
  [
    [0, 1, 1, 0],
    [1, 2, 3],
  ],
  [
    [1, 0, 0, 0],
    [0, 1, 0],
  ],
  [
    [0, 1, 0, 0],
    [1, 2, 3],
  ],
];
const counted = await count(election, key, castAll(election, votes), [0, 2]);

function recount(archive: Uint8Array, flags: string[] = [], name = "meeting.bel") {
  const cwd = newFolder();
  writeFileSync(join(cwd, name), archive);
  return guildhall(["recount", name, ...flags], { cwd });
}

test("recount checks an archive under any name, and prints its result in Belenios's shape", async () => {
  const { code, stdout, stderr } = await recount(counted.archive, ["--json"], "download");
  assert.equal(code, 0);
  assert.match(stderr, /^For rankings, an archive trusts each teller who opened them\..*\n$/);
  const report = JSON.parse(stdout);
  assert.deepEqual(report.result, [[1, 2, 1, 0], resultInJson(counted.result)[1]]);
  assert.deepEqual([report.fingerprint, report.counted, report.totalWeight], [election.fingerprint, 3, "3"]);
});

test("recount tells an archive's result in words, and keeps its text from the terminal", async () => {
  const { code, stdout } = await recount(counted.archive);
  assert.equal(code, 0);
  assert.match(stdout, /^1\. Board.*\n {2}\(blank\) +1\n {2}A +2\n {2}B +1\n {2}C +0$/m);
  assert.match(stdout, /given to A, B, C:\n {2}2 papers +1 2 3\n {2}1 paper +0 1 0$/m);
  assert.match(stdout, /Every check passed: the key, 3 papers, 2 shuffles, 2 shares and the result\./);
  assert.ok(!stdout.includes("\x1b"));
});

test("recount exits with 1 and names what fails in an archive", async () => {
  const forged = writeArchive({ ...counted, result: counted.result.with(0, [1n, 1n, 2n, 0n]) });
  const unsupported = { ...election, json: election.json.replace("Ed25519", "BELENIOS-2048") };
  const cases: [Uint8Array, string[], RegExp][] = [
    [forged, ["--json"], /not what the tally opens to\. \(false-result: question 1\)/],
    [writeArchive({ ...counted, election: unsupported }), [], /group is not supported.*BELENIOS-2048/],
    [gzipSync(counted.archive), [], /not a Belenios archive/],
    [counted.archive, ["--csv", "out.csv"], /only --json/],
  ];
  for (const [archive, flags, cause] of cases) {
    const { code, stdout, stderr } = await recount(archive, flags);
    assert.deepEqual([code, stdout], [1, ""]);
    assert.match(stderr, cause);
  }
});
