import assert from "node:assert/strict";
import { test } from "node:test";
import { expand } from "../../../../packages/sdk/test/rolls.ts";
import { guildhall } from "../../test/command.ts";

const check = (text, ...flags) => guildhall(["roll", "check", "-", ...flags], { input: expand(text) });

test("roll check flags a burn address, and offers the options that mend a list of holders", async () => {
  const holders = `HolderAddress,Balance\n@a,4\n0x${"dead".padStart(40, "0")},70\n@b,0.5000000000000000001`;
  const first = await check(holders, "--json");
  const { warnings, offers } = JSON.parse(first.stdout);
  assert.equal(first.code, 1);
  assert.match(warnings[0].reason, /can never vote/);

  const mended = await check(holders, ...offers.flatMap(({ option }) => option.split(" ")));
  assert.equal(mended.code, 0);
  assert.match(mended.stdout, /^2 voters, with a total weight of 4\.5\./);
});

test("roll check says when it guesses the weights, and refuses to with --no-guess", async () => {
  const members = "Ann,@A,40\nBo,@B,25";
  const guessed = await check(members, "--json");
  const { totalWeight, guesses } = JSON.parse(guessed.stdout);
  assert.deepEqual([guessed.code, totalWeight, guesses[0].id], [0, "65", "weightColumn"]);
  assert.match(guessed.stderr, /was assumed.*--weight-column 3.*--weight-column none/s);

  const refused = await check(members, "--json", "--no-guess");
  assert.deepEqual([refused.code, refused.stdout], [1, ""]);
});

test("roll check's JSON holds sentences, and none of the messages behind them", async () => {
  const { stdout } = await check(`Ann,@A,40\nBo,0x${"dead".padStart(40, "0")},25\nCy,@a,7`, "--json");
  const { problems, warnings, guesses, offers } = JSON.parse(stdout);
  const parts = [problems[0], warnings[0], guesses[0], guesses[0].answers[0], offers[0]];
  assert.deepEqual(
    parts.map((part) => Object.keys(part).join()),
    ["line,reason", "line,reason", "id,cause,answers", "value,label", "option,label"],
  );
});
