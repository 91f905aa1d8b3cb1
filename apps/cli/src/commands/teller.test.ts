import assert from "node:assert/strict";
import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { startLocalRelay } from "@guildhall/relay";
import { DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import { newLinkKey, newSecrecy, planAmendMeeting } from "@guildhall/sdk/meetings";
import { VOTERS } from "@guildhall/sdk/testing/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { castPapers, draftSecretMeeting } from "@guildhall/sdk/testing/meetings";
import { parseEther, toHex } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { guildhall, newFolder } from "../../test/command.ts";

const chain = await useChain();
const cwd = newFolder();

test("a teller with a key and one with a link make the key and open the count, which is checked in three ways", async (t) => {
  const relay = await startLocalRelay(chain.config);
  t.after(() => relay.stop());
  await writeFile(join(cwd, "guildhall.json"), JSON.stringify({ ...chain.config, relayUrl: relay.url }));
  const key = generatePrivateKey();
  const link = newLinkKey();
  await chain.rpc("hardhat_setBalance", privateKeyToAddress(key), toHex(parseEther("1")));
  const secret = newSecrecy({ tellers: [privateKeyToAddress(key), link.address] });
  const meeting = await draftSecretMeeting(chain, { secret, closesAt: (await chain.now()) + DAY });

  const credentials = { "ann.json": key, "bo.json": `https://club.example/teller/?id=${meeting}#${link.code}` };
  const tell = (stage, file, ...flags) =>
    guildhall(["teller", stage, file, "--meeting", `${meeting}`, ...flags], {
      cwd,
      env: { GUILDHALL_TELLER_KEY: credentials[file] ?? key },
    });
  const both = async (stage, ...flags) => {
    const runs = await Promise.all([tell(stage, "ann.json", ...flags), tell(stage, "bo.json")]);
    for (const { code, stderr } of runs) assert.equal(code, 0, stderr);
    return runs.map(({ stdout }) => stdout).join("");
  };

  await both("file");
  if (process.platform !== "win32") assert.equal((await stat(join(cwd, "ann.json"))).mode & 0o077, 0);
  assert.match((await tell("file", "ann.json")).stderr, /it exists/);
  assert.match(
    (await tell("key", "ann.json", "--once", "--direct")).stdout,
    new RegExp(`Waiting for ${secret.tellers[1]}`),
  );
  assert.match(await both("key", "--direct"), /The key is made/);
  await chain.send(planAmendMeeting(chain.hall, { account: DEMO_ACCOUNTS.Chair, meeting, open: true }));
  await castPapers(
    chain,
    meeting,
    VOTERS.map((voter, place) => [voter, [place === 0 ? 2 : 1], [3, 1]]),
  );
  assert.match((await tell("count", "ann.json")).stderr, /no count to open yet/);

  await chain.skipTime(DAY);
  const run = (...args) => guildhall(["recount", ...args], { cwd });
  assert.match((await run("--meeting", `${meeting}`)).stderr, /Waiting for 2 more tellers to shuffle/);
  await writeFile(join(cwd, "other.json"), await readFile(join(cwd, "bo.json")));
  assert.match((await tell("count", "other.json")).stderr, /not the one that you made/);
  await both("count");

  const counted = await run("--meeting", `${meeting}`, "--json", "--minutes", "minutes.json", "--archive", "count.bel");
  const json = JSON.parse(counted.stdout);
  assert.deepEqual(
    [json.secret, json.questions[0].outcome, json.questions[1].winners],
    [true, "Carried", ["Orchard", "Copse"]],
  );
  assert.deepEqual(
    json.papers.map((paper) => paper.counted),
    [true, true, true],
  );
  assert.deepEqual(JSON.parse((await run("minutes.json", "--json")).stdout), json);
  const rankings = Array(3).fill([2, 0, 1, 0]);
  assert.deepEqual(JSON.parse((await run("count.bel", "--json")).stdout).result, [[2, 1, 0], rankings]);
});
