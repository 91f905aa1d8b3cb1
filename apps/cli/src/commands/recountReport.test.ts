import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { DAY, DEMO_ACCOUNTS, planDispute, planRelease } from "@guildhall/sdk";
import { parseEther } from "viem";
import { castVotes, holdBallot, rollOf, VOTERS } from "../../../../packages/sdk/test/ballots.ts";
import { useChain } from "../../../../packages/sdk/test/chain.ts";
import { createAgreement, formJury } from "../../../../packages/sdk/test/escrow.ts";
import { guildhall, newFolder } from "../../test/command.ts";

const chain = await useChain();
const cwd = newFolder();
await writeFile(join(cwd, "guildhall.json"), JSON.stringify(chain.config));

const tiesOf = async (args, input) =>
  JSON.parse((await guildhall(["recount", ...args, "--json"], { cwd, input })).stdout).ties;

test("the JSON of a file's count names each tie, and how it was settled", async () => {
  // First 5, 3, 2, 1, 1; then 5, 3, 2, 1; then 5, 3, 3; then 5, 5.
  const input = '5 1\n5 1 0\n3 2 0\n2 3 2 0\n1 4 3 0\n1 5 0\n0\n"A"\n"B"\n"C"\n"D"\n"E"\n"Chair"';
  assert.deepEqual(await tiesOf(["-"], input), [
    { round: 1, place: "last", tied: ["D", "E"], settledBy: "listOrder", dropped: "E" },
    { round: 3, place: "last", tied: ["B", "C"], settledBy: "earlierRound", earlierRound: 2, dropped: "C" },
    { round: 4, place: "first", tied: ["A", "B"], settledBy: null },
  ]);
});

test("so does a ballot's, by any method, once it has closed", async () => {
  const closesAt = (await chain.now()) + DAY;
  const ranked = await holdBallot(chain, { method: "Ranked", closesAt, roll: rollOf(VOTERS, [2n, 1n, 1n]) });
  const single = await holdBallot(chain, { closesAt });
  for (const [place, voter] of VOTERS.entries()) await castVotes(chain, ranked, [[voter, [place + 1]]]);
  for (const [place, voter] of VOTERS.slice(1).entries()) await castVotes(chain, single, [[voter, [place + 1]]]);
  assert.equal(await tiesOf(["--ballot", `${single}`]), undefined);

  await chain.skipTime(DAY);
  assert.deepEqual(await tiesOf(["--ballot", `${ranked}`]), [
    { round: 1, place: "last", tied: ["Pears", "Plums"], settledBy: "listOrder", dropped: "Plums" },
  ]);
  assert.deepEqual(await tiesOf(["--ballot", `${single}`]), [
    { round: 1, place: "first", tied: ["Apples", "Pears"], settledBy: null },
  ]);
});

test("a count is printed from most votes to fewest, and its JSON keeps the paper's order", async () => {
  const input = '3 1\n1 1 0\n9 2 0\n2 3 0\n0\n"A"\n"B"\n"C"\n"Chair"';
  assert.match((await guildhall(["recount", "-"], { cwd, input })).stdout, /9 {2}B\n {2}2 {2}C\n {2}1 {2}A\n/);
  const { stdout } = await guildhall(["recount", "-", "--json"], { cwd, input });
  assert.equal(stdout, '{"rounds":[{"A":"1","B":"9","C":"2"}],"winners":["B"]}\n');
});

test("a jury's ballot is not called open once the parties have settled", async () => {
  const deal = await createAgreement(chain, { arbitrator: await formJury(chain) });
  await deal.act(DEMO_ACCOUNTS.Buyer, planDispute);
  const { ballotId } = await deal.read();
  await deal.act(DEMO_ACCOUNTS.Buyer, planRelease, { amount: parseEther("1") });
  assert.match((await guildhall(["recount", "--ballot", `${ballotId}`], { cwd })).stdout, /ended without a verdict/);
});
