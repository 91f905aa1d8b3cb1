import assert from "node:assert/strict";
import { test } from "node:test";
import { meetingsAbi } from "@guildhall/abi";
import * as fc from "fast-check";
import { encodeFunctionData, toHex } from "viem";
import { damaged, seeded, valueOrNamedError } from "../../../../test/arbitraries.ts";
import { rollOf, VOTERS } from "../../../../test/ballots.ts";
import { useChain } from "../../../../test/chain.ts";
import { serveFaultyNode } from "../../../../test/faultyNode.ts";
import { castPapers, holdMeeting, keyedMembers, motion, SITES, submitPapers } from "../../../../test/meetings.ts";
import { connect, countStv, DAY, DEMO_ACCOUNTS, inEnglish, readElection } from "../../../index.ts";
import { readRoll } from "../../../roll/index.ts";
import * as sdk from "../index.ts";

const { Chair } = DEMO_ACCOUNTS;
const [First, Second, Third] = VOTERS;
const chain = await useChain();
const { hall, send } = chain;
const close = (meeting) => send(sdk.planCloseMeeting(hall, { account: Chair, meeting }));

async function heldMeeting(overrides = {}) {
  const meeting = await holdMeeting(chain, { roll: rollOf(VOTERS, [4n, 3n, 2n]), ...overrides });
  await castPapers(chain, meeting, [
    [First, [1], [1, 2]],
    [Second, [2], [2]],
    [Third, [1], [3, 2]],
  ]);
  await close(meeting);
  return meeting;
}

/** A hall whose node passes each answer of `eth_getLogs` through `alter`. */
function withLogs(alter) {
  const request = async (call, options) => {
    const answer = await hall.client.request(call, options);
    return call.method === "eth_getLogs" ? alter(answer) : answer;
  };
  return connect(chain.config, { ...hall.client, request });
}

test("rankings cast as papers are counted as their BLT file is, and a malformed one is spoiled", async () => {
  const [spoiler, ...keys] = keyedMembers(41);
  const meeting = await holdMeeting(chain, { roll: rollOf([spoiler, ...keys].map(({ address }) => address)) });
  const rankingOf = (i) => [[1, 2], [1, 3, 4], [1], [2, 4], [3, 1, 2], [4, 3], [1, 4], []][(i * i + i + (i >> 2)) % 8];
  await submitPapers(chain, meeting, [[spoiler, "0x0101020101"], ...keys.map((key, i) => [key, [[1], rankingOf(i)]])]);
  await close(meeting);

  const minutes = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual([minutes.spoiled, minutes.voterCount, minutes.results[0].tallies[0]], [[spoiler.address], 41, 40n]);
  const { stv } = minutes.results[1];
  const votes = keys.map((_, i) => ({ weight: 1n, choices: rankingOf(i) }));
  assert.deepEqual(stv, countStv({ proposals: SITES, seats: 2, votes, seed: stv.seed }));
  assert.deepEqual(stv, countStv({ ...readElection(sdk.writeRankingsBlt(minutes, 1)), seed: stv.seed }));
  assert.ok(stv.rounds.length > 1);
});

test("a lot is seeded by the block in which the meeting closed, which the saved minutes carry", async () => {
  const closesAt = (await chain.now()) + DAY;
  const meeting = await holdMeeting(chain, {
    questions: [{ kind: "choice", title: "Where", options: SITES }],
    closesAt,
  });
  await castPapers(chain, meeting, [
    [First, [1]],
    [Second, [3]],
  ]);
  await chain.rpc("hardhat_mine", toHex(37));
  await chain.skipTime(DAY);
  const { number, hash } = await chain.rpc("eth_getBlockByNumber", "latest", false);
  for (let blocks = 0; blocks < 12; blocks++) await chain.rpc("evm_mine");

  const minutes = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual(
    [minutes.record.closingBlock, minutes.results[0].lot.seed],
    [{ number: Number(number), hash }, `${hash}:1`],
  );
  assert.match(
    inEnglish(sdk.resultNotes(minutes, 0)[0]),
    /^Orchard and Copse were level\. A lot decided for (Orchard|Copse)\.$/,
  );
  const request = (call) =>
    hall.client.request(call.params?.[0] === "finalized" ? { ...call, params: ["0x1", false] } : call);
  const declaring = (through) => sdk.planDeclareResult(through, { account: Chair, meeting });
  await assert.rejects(declaring(connect(chain.config, { ...hall.client, request })), /not final yet/);
  await declaring(hall);

  const file = await sdk.getMinutesFile(hall, { minutes });
  assert.deepEqual((await sdk.readMinutes(file)).results, minutes.results);
  const redrawn = await Promise.all(
    Array.from({ length: 9 }, (_, n) => sdk.readMinutes(file.replace(hash, toHex(n, { size: 32 })))),
  );
  const otherwise = redrawn.find(({ verdicts }) => verdicts !== minutes.verdicts) ?? redrawn[0];
  assert.equal(otherwise.fingerprint === minutes.fingerprint, otherwise.verdicts === minutes.verdicts);
  await assert.rejects(sdk.readMinutes(file.replace("closingBlock", "other")), /lack the closing block/);
});

test("a declared result that the papers do not give is seen by every reader", async () => {
  const meeting = await heldMeeting();
  const { journalHash } = await sdk.getMeeting(hall, { id: meeting });
  const data = encodeFunctionData({
    abi: meetingsAbi,
    functionName: "declare",
    args: [meeting, journalHash, "0x020003020102"],
  });
  await chain.rpc("eth_sendTransaction", { from: Chair, to: chain.config.contracts.meetings, data });

  const minutes = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual([minutes.agrees, minutes.verdicts], [false, "0x010003020102"]);
  assert.equal((await sdk.readMinutes(await sdk.getMinutesFile(hall, { minutes }))).agrees, false);
  assert.equal(sdk.readVerdicts(minutes.agenda, minutes.record.declared)[0].outcome, "Lost");
  for (const junk of ["0x01", "0x01000301", "0x0100030109", "0x0100030000", "0x09000300"]) {
    assert.equal(sdk.readVerdicts(minutes.agenda, junk), undefined);
  }
});

test("a node that withholds, alters or has pruned anything gives a message, and never a result", async (t) => {
  const meeting = await sdk.getMeeting(hall, { id: await heldMeeting() });
  const rewrite = (from, to) => (logs) => logs.map((log) => ({ ...log, data: log.data.replace(from, to) }));
  for (const [alter, message] of [
    [(logs) => logs.filter(({ data }) => !data.includes(Second.slice(2).toLowerCase())), /is missing/],
    [(logs) => logs.map((log) => (log.data.length < 400 ? { ...log, data: "0x12" } : log)), /is missing/],
    [rewrite("0102010200", "0101010200"), /not what this meeting records/],
    [rewrite(toHex("Accept").slice(2), toHex("Reject").slice(2)), /not what this meeting records/],
  ]) {
    await assert.rejects(sdk.getMinutes(withLogs(alter), { meeting }), { code: "HistoryMissing", message });
  }

  const node = await serveFaultyNode(chain.url, { logSpan: 1, lag: { rate: 0.3, blocks: 2 } });
  t.after(() => node.stop());
  const through = () => sdk.getMinutes(connect({ ...chain.config, rpcUrls: [node.url] }), { meeting });
  assert.equal((await through()).verdicts, "0x010003020102");
  for (const saysSo of [true, false]) {
    node.pruned = { before: meeting.lastBlock, saysSo };
    await assert.rejects(through(), { code: "HistoryMissing" });
  }
});

test("saved minutes count the same, and any damage to them is named or changes no figure", async () => {
  const minutes = await sdk.getMinutes(hall, { meeting: await heldMeeting() });
  const file = await sdk.getMinutesFile(hall, { minutes });
  assert.deepEqual((await sdk.readMinutes(Buffer.from(`\ufeff${file}`, "utf16le"))).results, minutes.results);
  for (const [text, message] of [
    [file.slice(0, -40), /cut short/],
    ["{}", /not a file of Guildhall minutes/],
    [file.replace('"guildhallMinutes": 1', '"guildhallMinutes": 2'), /newer/i],
    [file.replace('"journalHash"', '"hash"'), /“journalHash” is missing/],
    [file.replace("moreThan", "atLeast"), /not those that the meeting was sealed with/],
    [file.replace('01020102"', '01010102"'), /not those that the meeting recorded/],
  ]) {
    await assert.rejects(sdk.readMinutes(text), message);
  }
  const property = fc.asyncProperty(damaged(Buffer.from(file)), async (bytes) => {
    const read = await valueOrNamedError(() => sdk.readMinutes(bytes), "InvalidMinutes", "NewerVersion");
    if (read) assert.deepEqual(read.results, minutes.results);
  });
  await fc.assert(property, seeded(400));
});

test("exports keep users' words as text, and the list of members reads back with its names", async () => {
  const ranking = { kind: "ranked", title: "Sites", options: ["@SUM(1)", ...SITES], seats: 2, method: "meek" };
  const meeting = await heldMeeting({ questions: [motion("=1+1"), ranking] });
  const csv = await sdk.writeResultsCsv(await sdk.getMinutes(hall, { meeting }));
  assert.match(csv, /^1,'=1\+1,For,Votes,6,,"Carried: 6 for/m);
  assert.match(csv, /^2,Sites,'@SUM\(1\),First choices,4,Yes,/m);

  const names = { [First.toLowerCase()]: "Zoë O'Neill, Jr", [Third.toLowerCase()]: "李雷" };
  const list = await sdk.writeAttendanceCsv(await sdk.getAttendance(hall, { meeting }), { weightDecimals: 0, names });
  const reading = await readRoll(list, { names: true, guess: false });
  assert.deepEqual([reading.names, reading.totalWeight, reading.problems], [names, 9n, []]);
});
