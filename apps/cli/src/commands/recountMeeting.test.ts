import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { planCloseMeeting, planDeclareResult } from "@guildhall/sdk/meetings";
import { rollOf, VOTERS } from "@guildhall/sdk/testing/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { castPapers, holdMeeting } from "@guildhall/sdk/testing/meetings";
import { guildhall, newFolder } from "../../test/command.ts";

const chain = await useChain();
const cwd = newFolder();
await writeFile(join(cwd, "guildhall.json"), JSON.stringify(chain.config));
const run = (...args) => guildhall(args, { cwd });
const [First, Second, Third] = VOTERS;

async function closedMeeting() {
  const meeting = await holdMeeting(chain, { roll: rollOf(VOTERS, [4n, 3n, 2n]) });
  await castPapers(chain, meeting, [
    [First, [1], [1, 2]],
    [Second, [2], [2]],
    [Third, [1], [3, 2]],
  ]);
  const input = { account: DEMO_ACCOUNTS.Chair, meeting };
  await chain.send(planCloseMeeting(chain.hall, input));
  return planDeclareResult(chain.hall, input);
}

test("a meeting is counted from the chain, listed, and counted the same from its saved minutes with no node", async () => {
  await chain.send(closedMeeting());
  const online = await run(
    "recount",
    "--meeting",
    "1",
    "--json",
    "--minutes",
    "m.json",
    "--blt",
    "m.blt",
    "--csv",
    "m.csv",
  );
  const { agrees, votes, questions } = JSON.parse(online.stdout);
  assert.deepEqual(
    [online.code, agrees, votes, questions[0].outcome, questions[0].needed],
    [0, true, 3, "Carried", "5"],
  );
  assert.deepEqual([questions[1].winners, questions[1].quota], [["Orchard", "Meadow"], "4"]);
  assert.deepEqual(JSON.parse((await run("recount", "m.blt", "--json")).stdout).rounds, questions[1].rounds);
  assert.match(await readFile(join(cwd, "m.csv"), "utf8"), /1,Accept the accounts,Against,Votes,3/);

  const input = await readFile(join(cwd, "m.json"), "utf8");
  assert.deepEqual(await guildhall(["recount", "-", "--json"], { input }), online);
  const inWords = await guildhall(["recount", "-", "--meeting", "1"], { input });
  assert.match(
    inWords.stdout,
    /1\. Accept the accounts\nCarried: 6 for, 3 against.*Round 1.*agrees with the papers\.\n$/s,
  );
  assert.match((await guildhall(["recount", "-", "--meeting", "2"], { input })).stderr, /minutes of meeting 1/);

  const [{ id, title, status, secret }] = JSON.parse((await run("list", "meetings", "--json")).stdout);
  assert.deepEqual([id, title, status, secret], ["1", "Spring meeting", "Counted", false]);
});

test("it exits with 1 if the declared result differs, and says where", async () => {
  const plan = await closedMeeting();
  const steps = plan.steps.map((step) => ({ ...step, data: step.data.replace("010003020102", "020003020102") }));
  await chain.send({ ...plan, steps });
  const { code, stdout, stderr } = await run("recount", "--meeting", "1");
  assert.equal(code, 1);
  assert.match(stdout, /Question 1 was declared as “Lost”, and the papers give “Carried”\.\n$/);
  assert.match(stderr, /not what the papers give/);
});

test("it names a meeting that cannot be counted", async () => {
  await holdMeeting(chain);
  for (const [id, message] of [
    ["1", /Meeting 1 is Open/],
    ["2", /no meeting with this number/],
    ["two", /--meeting takes/],
  ]) {
    const { code, stdout, stderr } = await run("recount", "--meeting", id, "--json");
    assert.deepEqual([code, stdout], [1, ""]);
    assert.match(stderr, message);
  }
});
