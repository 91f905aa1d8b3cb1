import assert from "node:assert/strict";
import { test } from "node:test";
import { ADDRESSES, expand } from "../../test/rolls.ts";
import { readRoll } from "./readRoll.ts";

const [A, B] = [ADDRESSES.A, ADDRESSES.B].map((address) => address.toLowerCase());
const BOTH = { [A]: "Ann Lee", [B]: "Bo" };

for (const [what, text, names] of [
  ["a column of names", "Flat,Full name,E-mail,Wallet\n1,Ann Lee,a@example.org,@A\n2,Bo,,@B", BOTH],
  ["given and family names", "Surname;First name;Address\nLee;Ann;@A\n;Bo;@B", BOTH],
  ["a family name that is called just that", "Name,Vorname,Wallet\nLee,Ann,@A\n,Bo,@B", BOTH],
  ["members beside their numbers", "Member no.,Member,Wallet\n7,Ann Lee,@A\n8,Bo,@B", BOTH],
  ["no heading", "Ann Lee,@A,ann@example.org\nBo,@B,", BOTH],
  ["pasted lines", "Ann Lee: @A\nBo <@B>", BOTH],
  ["JSON on one line", '[{"name":"Ann Lee","address":"@A"},{"name":"Bo","address":"@B"}]', BOTH],
  ["a name that is missing", "Name,Address\n,@A\nBo,@B", { [B]: "Bo" }],
  ["other words than names", "Address,Town\n@A,Leeds\n@B,York", {}],
  ["several addresses to a line", "Ann and Bo @A @B", {}],
]) {
  test(`names are read from a list with ${what}`, async () => {
    const reading = await readRoll(expand(text), { names: true });
    assert.deepEqual([reading.entries.length, reading.names], [2, names]);
  });
}

test("names are read only when they are asked for", async () => {
  assert.equal("names" in (await readRoll(expand("Name,Address\nAnn,@A"))), false);
});
