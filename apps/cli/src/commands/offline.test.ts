import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import manifest from "../../../../package.json" with { type: "json" };
import { ADDRESSES, expand } from "../../../../packages/sdk/test/rolls.ts";
import { guildhall, newFolder } from "../../test/command.ts";

const { A, B } = ADDRESSES;

test("--help and --version succeed on stdout", async () => {
  assert.deepEqual(await guildhall(["--version"]), { code: 0, stdout: `${manifest.version}\n`, stderr: "" });
  const { code, stdout } = await guildhall(["--help"]);
  assert.equal(code, 0);
  for (const command of ["roll", "recount", "relay"]) assert.match(stdout, new RegExp(`^ {2}${command} `, "m"));
});

test("roll check --json prints the voters by address, and exits 1 if there is a problem", async () => {
  const cwd = newFolder();
  writeFileSync(
    join(cwd, "roll.csv"),
    expand("\ufeffName;Wallet;Votes\r\nZoë;@a;2,50\r\nBo;@B;1\r\nCy;@C;0\r\n"),
    "utf16le",
  );
  const { code, stdout } = await guildhall(["roll", "check", "roll.csv", "--json"], { cwd });

  assert.equal(code, 1);
  assert.deepEqual(JSON.parse(stdout), {
    voters: 2,
    totalWeight: "3.5",
    entries: [
      { address: B, weight: "1" },
      { address: A, weight: "2.5" },
    ],
    problems: [{ line: 4, reason: "The weight is zero. Give this voter a weight, or remove the row." }],
  });
});

test("roll check refuses a doubtful file, and names the option that settles it", async () => {
  const input = expand('address,weight\n@A,"1,500"');
  const refused = await guildhall(["roll", "check", "-", "--json"], { input });
  assert.deepEqual([refused.code, refused.stdout], [1, ""]);
  assert.match(refused.stderr, /“1,500” on line 2 is ambiguous.*--decimal-mark point.*--decimal-mark comma/s);

  const settled = await guildhall(["roll", "check", "-", "--decimal-mark", "point"], { input });
  assert.deepEqual([settled.code, settled.stderr], [0, ""]);
  assert.match(settled.stdout, /^1 voter, with a total weight of 1500\.\n.*No problems\.\n$/s);
});

test("recount counts a BLT file up to the first majority, and tells like-named proposals apart", async () => {
  const input = '4 1\n4 1 0\n3.5 2 0\n1.5 3 1 0\n1 4 0\n0\n"Ann"\n"__proto__"\n"Cy"\n"Cy"\n"Chair"';
  const { stdout } = await guildhall(["recount", "-", "--json"], { input });
  const first = '"Ann":"4","__proto__":"3.5","Cy (3)":"1.5"';
  assert.equal(
    stdout,
    `{"rounds":[{${first},"Cy (4)":"1"},{${first}},{"Ann":"5.5","__proto__":"3.5"}],"winners":["Ann"]}\n`,
  );

  const inWords = await guildhall(["recount", "-"], { input: input.replace("Ann", "Ann\x1b[2J") });
  assert.match(inWords.stdout, /Cy \(4\) is last.*1 {2}\(exhausted\)\n\nWinner: Ann\ufffd\[2J\n$/s);
});

test("recount says that it does not follow a file's order for ties", async () => {
  const input = "2 1\n[tie 2 1]\n1 1 0\n1 2 0\n0\nAnn\nBo";
  const { stdout, stderr } = await guildhall(["recount", "-", "--json"], { input });
  assert.deepEqual(JSON.parse(stdout).winners, ["Ann", "Bo"]);
  assert.match(stderr, /order is not used/);
});

const BOARD = "4 2\n7 1 2 0\n3 1 4 3 0\n1 1 0\n4 2 0\n5 3 0\n2 4 0\n0\nAnn\nBo\nCy\nDi\nBoard";

test("recount fills several seats by the Scottish rules unless told otherwise, and says so", async () => {
  const { stdout } = await guildhall(["recount", "-", "--json"], { input: BOARD });
  assert.deepEqual(JSON.parse(stdout), {
    rounds: [
      { Ann: "11", Bo: "4", Cy: "5", Di: "2" },
      { Ann: "8", Bo: "5.90904", Cy: "5", Di: "2.81816" },
      { Ann: "8", Bo: "5.90904", Cy: "5.81816" },
      { Ann: "8", Bo: "5.90904" },
    ],
    winners: ["Ann", "Bo"],
    quota: "8",
    method: "scottish",
    seats: 2,
  });
  const inWords = await guildhall(["recount", "-"], { input: BOARD });
  assert.match(inWords.stdout, /counted by the Scottish rules.*Ann has the quota.*Di is out.*Elected: Ann, Bo\n$/s);
  const meek = await guildhall(["recount", "-", "--json", "--method", "meek"], { input: BOARD });
  assert.equal(JSON.parse(meek.stdout).method, "meek");
});

test("recount names a lot, and --seed fixes it", async () => {
  const input = "2 1\n1 1 0\n1 2 0\n0\nAnn\nBo";
  const { stdout } = await guildhall(["recount", "-", "--json", "--method", "scottish", "--seed", "May"], { input });
  const { ties, winners, seed } = JSON.parse(stdout);
  const dropped = winners[0] === "Ann" ? "Bo" : "Ann";
  assert.deepEqual(
    [ties, seed],
    [[{ round: 1, place: "last", tied: ["Ann", "Bo"], settledBy: "lot", dropped }], "May"],
  );
});

const SECRET = "ab".repeat(31);
const FAILURES = [
  [["vote"], /unknown command/],
  [["roll", "check", "missing.csv"], /Cannot read missing.csv: there is no such file/],
  [["recount"], /either a BLT file or --ballot/],
  [["relay"], /--chair or --ballot/],
  [["relay", "--ballot", "1", "--port", "http"], /whole number from 0 to 65535/],
  [["relay", "--ballot", "1"], /Set GUILDHALL_RELAY_KEY/],
  [["relay", "--ballot", "1"], /is not a private key/, { GUILDHALL_RELAY_KEY: SECRET }],
];

for (const [args, message, env] of FAILURES) {
  test(`guildhall ${args.join(" ")} fails with ${message}`, async () => {
    const { code, stdout, stderr } = await guildhall(args, { env });
    assert.deepEqual([code, stdout], [1, ""]);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, new RegExp(`^ +at |${SECRET}`, "m"));
  });
}
