import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { accountOf, holdElection, keyOf, members, post, until, untilSent } from "@guildhall/relay/testing/election";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { parseEther, toHex } from "viem";
import { castVotes, holdBallot, rollOf, VOTERS } from "../../../../packages/sdk/test/ballots.ts";
import { useChain } from "../../../../packages/sdk/test/chain.ts";
import { guildhall, newFolder, startCommand } from "../../test/command.ts";

const chain = await useChain();
const cwd = newFolder();
await writeFile(join(cwd, "guildhall.json"), JSON.stringify(chain.config));

test("the relay's accepted votes survive kill -9, before and after their transaction goes out", async (t) => {
  const voters = members(8);
  const { sign, read } = await holdElection(chain, voters, { changeable: true });
  const { address } = accountOf("relay");
  await chain.rpc("hardhat_setBalance", address, toHex(parseEther("1")));
  const options = { cwd, env: { GUILDHALL_RELAY_KEY: keyOf("relay").slice(2) } };
  const args = ["relay", "--chair", DEMO_ACCOUNTS.Chair.toLowerCase(), "--port", "0", "--max-changes", "0"];
  async function start(...more) {
    const child = startCommand([...args, ...more], options);
    t.after(() => child.kill("SIGKILL"));
    const [line] = await once(createInterface(child.stdout), "line");
    const end = (signal) => child.kill(signal) && once(child, "exit");
    return { url: line.match(/http:\/\/127\.0\.0\.1:\d+/)[0], end };
  }
  const votes = await Promise.all(voters.map((voter) => sign(voter, [2])));

  const gathering = await start("--gather", "3600");
  assert.match((await guildhall(args, options)).stderr, /Another relay is using/);
  const replies = await Promise.all(votes.map((vote) => post(gathering.url, vote)));
  await gathering.end("SIGKILL");
  assert.deepEqual(
    replies.map(({ status }) => status),
    votes.map(() => 202),
  );
  assert.equal((await read()).voteCount, 0);

  await chain.rpc("evm_setAutomine", false);
  const sending = await start();
  await until(async () => (await chain.rpc("eth_pendingTransactions")).length > 0);
  await sending.end("SIGKILL");
  await chain.rpc("evm_mine");

  const last = await start();
  await untilSent(last.url);
  assert.deepEqual((await read()).tallies, [0n, 8n, 0n]);
  assert.equal(await chain.rpc("eth_getTransactionCount", address, "pending"), "0x1");
  assert.equal((await (await post(last.url, votes[0])).json()).status, "counted");
  const change = await post(last.url, await sign(voters[0], [1], 1));
  assert.equal((await change.json()).error.code, "TooManyChanges", "the limit on changes outlasts a restart");
  assert.deepEqual(await last.end("SIGTERM"), [0, null]);
});

test("recount --ballot counts from the chain, and its BLT export counts the same offline", async () => {
  const roll = rollOf(VOTERS, [40n, 35n, 10n], 1);
  const id = await holdBallot(chain, { method: "Ranked", changeable: true, roll, closesAt: (await chain.now()) + DAY });
  await castVotes(chain, id, [
    [VOTERS[2], [1]],
    [VOTERS[0], [1]],
    [VOTERS[1], [2, 1]],
    [VOTERS[2], [3, 2]],
  ]);
  const recount = (...more) =>
    guildhall(["recount", "--ballot", `${id}`, "--config", "guildhall.json", ...more], { cwd });
  assert.match((await recount()).stdout, /3\.5 {2}Pears\n.*still open.*The recount agrees with the contract\.\n$/s);

  await chain.skipTime(DAY);
  const { code, stdout } = await recount("--json", "--blt", "votes.blt", "--csv", "votes.csv");
  assert.equal(code, 0);
  assert.deepEqual(JSON.parse(stdout), {
    ...{ ballot: `${id}`, title: "What shall we plant?", status: "Closed", method: "Ranked" },
    ...{ voters: 3, totalWeight: "8.5", votes: 3, replaced: 1, turnout: "8.5", abstained: "0", quorum: "0" },
    rounds: [
      { Apples: "4", Pears: "3.5", Plums: "1" },
      { Apples: "4", Pears: "4.5" },
    ],
    ...{ outcome: "Winner", winners: ["Pears"], agrees: true, differences: [] },
  });
  assert.match(await readFile(join(cwd, "votes.csv"), "utf8"), /,1,"Plums","Pears"\r\n$/);
  assert.deepEqual(JSON.parse((await guildhall(["recount", "votes.blt", "--json"], { cwd })).stdout).winners, [
    "Pears",
  ]);
});

test("recount --ballot fails for a ballot that does not exist", async () => {
  const { code, stdout, stderr } = await guildhall(["recount", "--ballot", "99"], { cwd });
  assert.deepEqual({ code, stdout }, { code: 1, stdout: "" });
  assert.match(stderr, /^error: There is no ballot with this number/);
});
