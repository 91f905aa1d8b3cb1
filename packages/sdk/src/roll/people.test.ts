import assert from "node:assert/strict";
import { test } from "node:test";
import { ADDRESSES, expand } from "../../test/rolls.ts";
import { checkRoll } from "./checkRoll.ts";
import { parseEmail } from "./parseEmail.ts";
import type { RollOptions } from "./questions.ts";
import { readPeople } from "./readPeople.ts";
import { readRoll } from "./readRoll.ts";

const A = ADDRESSES.A.toLowerCase();
const read = (text: string, options: RollOptions = {}) =>
  readRoll(expand(text), { guests: true, guess: false, ...options });
const linesOf = (found: { line: number }[]) => found.map(({ line }) => line);

const ANN = { name: "Ann Lee", email: "ann@example.org", weight: 1n };
const BO = { name: "Bo", email: "bo@example.org", weight: 1n };
const byLetter = (guest: object) => ({ ...guest, email: undefined });
const unnamed = (guest: object) => ({ ...guest, name: "" });

for (const [what, text, guests] of [
  ["names and e-mail addresses", "Name,E-mail\nAnn Lee,ann@example.org\nBo,bo@example.org", [ANN, BO]],
  [
    "a title, flats and streets",
    "Members of Elm Court\nFlat no.;Surname;First name;Address;Email\n4;Lee;Ann;1, Elm St;ann@example.org\n9;;Bo;;bo@example.org",
    [ANN, BO],
  ],
  [
    "a title that gives someone to write to",
    "Corrections to office@example.org\nName\tMail\nAnn Lee\tmailto:ann@example.org\nBo\tBo <bo@example.org>",
    [ANN, BO],
  ],
  ["an empty column for wallets", "Name,Wallet,Email\nAnn Lee,,ann@example.org\nBo,n/a,bo@example.org", [ANN, BO]],
  [
    "someone else's e-mail address too",
    "Name,Landlord e-mail,E-mail\nAnn Lee,l@example.org,ann@example.org\nBo,l@example.org,",
    [ANN, byLetter(BO)],
  ],
  ["no heading", "Ann Lee,ann@example.org\nBo,bo@example.org", [ANN, BO]],
  ["lines from an address book", '"Ann Lee" <ann@example.org>\nBo <bo@example.org>', [ANN, BO]],
  ["an e-mail's recipients", "Ann Lee <ann@example.org>, Bo <bo@example.org>", [ANN, BO]],
  ["only e-mail addresses", "Email\nann@example.org\nbo@example.org", [ANN, BO].map(unnamed)],
  ["e-mail addresses on one line", "ann@example.org; bo@example.org", [ANN, BO].map(unnamed)],
  ["only names", "Members\nName\nAnn Lee\nBo", [ANN, BO].map(byLetter)],
  ["only names, and no heading", "Ann Last\nBo", [{ ...ANN, name: "Ann Last" }, BO].map(byLetter)],
  [
    "weights and their total",
    "Member,Shares,Email\nAnn Lee,1.5,ann@example.org\nBo,2,bo@example.org\nTotal,3.5,",
    [
      { ...ANN, weight: 15n },
      { ...BO, weight: 20n },
    ],
  ],
] as const) {
  test(`members with no wallet are read from a list with ${what}`, async () => {
    const reading = await read(text);
    assert.deepEqual([reading.questions, reading.problems, reading.entries, reading.guests], [[], [], [], guests]);
  });
}

for (const text of [
  "Name,Email,Wallet\nAnn Lee,ann@example.org,\nCy,cy@example.org,@A\nBo,bo@example.org,none",
  "Ann Lee,ann@example.org\nCy,cy@example.org,@A\nBo,bo@example.org",
  "Ann Lee ann@example.org\nCy @A cy@example.org\nBo bo@example.org",
]) {
  test(`wallets and e-mail addresses mix: ${JSON.stringify(text.split("\n")[0])}`, async () => {
    const { entries, guests, names, emails, totalWeight, problems } = await read(text);
    assert.deepEqual([entries.length, guests, totalWeight, problems], [1, [ANN, BO], 3n, []]);
    assert.deepEqual([names, emails], [{ [A]: "Cy" }, { [A]: "cy@example.org" }]);
  });
}

test("a wallet that is mistyped or misplaced is a problem, and never a link", async () => {
  const { guests, problems } = await read("Name,Wallet,Note\nAnn,@A\nBo,0x1234\nCy,,@B\nDi,ask her son\nEd,");
  assert.deepEqual([guests?.map(({ name }) => name), linesOf(problems)], [["Ed"], [3, 4, 5]]);
});

test("nobody gets two links for one row written twice, and what is only alike is pointed out", async () => {
  const rows = ["Ann,a@example.org,1", "ann,A@example.org,1", "Bo,a@example.org,1", "Cy,,2", "Cy,,3", "Cy,,3", ",,4"];
  const { guests, problems, warnings } = await read(`Name,Email,Flat no.\n${rows.join("\n")}`);
  assert.deepEqual([guests?.length, linesOf(problems), linesOf(warnings)], [4, [3, 7, 8], [4, 5, 6, 6]]);
});

test("no member is taken for a heading", async () => {
  const names = ["Resident 1", "Resident 2", "Ann", "Bo", "Cy", "Tenant", "Di"];
  const { guests } = await read(names.join("\n"), { weightColumn: "none" });
  assert.deepEqual(
    guests?.map(({ name }) => name),
    names,
  );
});

test("no link goes to a part of a mistyped e-mail address", async () => {
  const { guests, warnings } = await read("Name,Email\nAnn Lee,ann lee@example.org\nBo,bo@example.org; b@example.org");
  assert.deepEqual(guests, [byLetter(ANN), BO]);
  assert.match(warnings.map(({ reason }) => reason).join("\n"), /not an e-mail address.*\n.*Only bo@example.org/);
});

test("what could be misread is asked", async () => {
  const asked = async (text: string) => (await read(text)).questions.map(({ id }) => id);
  assert.deepEqual(await asked("Ann,12,ann@example.org\nBo,7,bo@example.org"), ["weightColumn"]);
  assert.deepEqual(await asked("Name,Balance\nAnn,12\nBo,7"), ["weightColumn"]);
  const two = "Name,Home email,Work email\nBo,b@example.org,bo@example.org";
  assert.deepEqual(await asked(two), ["emailColumn"]);
  assert.deepEqual((await read(two, { emailColumn: "3" })).guests, [BO]);
  assert.deepEqual(linesOf((await read("Nimi,Posti\nBo,bo@example.org")).problems), [1]);
});

test("a list of wallets reads the same either way, and guests cannot be dropped from a roll unnoticed", async () => {
  for (const text of ["Token holders\n@A 5\n@B 7", "Address,Weight\n@A,1\n,2", '{"@A": 5}', "Name,Address\nAnn,@A"]) {
    const { guests = [], emails: _, ...reading } = await read(text);
    assert.deepEqual([guests, reading], [[], await readRoll(expand(text), { names: true, guess: false })]);
  }
  const mixed = await read("Name,Wallet\nAnn,@A\nBo,");
  assert.throws(() => checkRoll(mixed), /1 member has neither a wallet nor a voting link/);
  await assert.rejects(read("Name,Email\n"), /nobody in it/);
});

test("readPeople gives each row's ways to reach its person", async () => {
  const hook = "https://user:secret@hooks.example.org/a?b=1";
  for (const heading of ["Name,Wallet,Contact\n", ""]) {
    const rows = ["Ann,@A,ann@example.org", `Bo,@B,${hook}`, "Cy,0x12,cy@example.org", "Di,,di@example.org"];
    const { people, problems } = await readPeople(expand(heading + rows.join("\n")));
    assert.deepEqual(
      people.map(({ name, wallet, emails, urls }) => [name, wallet, emails, urls]),
      [
        ["Ann", ADDRESSES.A, ["ann@example.org"], []],
        ["Bo", ADDRESSES.B, [], [hook]],
        ["Di", undefined, ["di@example.org"], []],
      ],
    );
    assert.deepEqual(linesOf(problems), [heading ? 4 : 3]);
  }
});

test("a field takes one e-mail address, and nothing beside it", () => {
  assert.equal(parseEmail(" ann@example.org\n"), "ann@example.org");
  for (const text of ["ann", "ann lee@example.org", "ann@example.org, bo@example.org"]) {
    assert.throws(() => parseEmail(text), { code: "InvalidText" });
  }
});
