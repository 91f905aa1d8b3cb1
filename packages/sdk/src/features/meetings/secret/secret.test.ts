import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { meetingsAbi } from "@guildhall/abi";
import { checkArchive } from "@guildhall/belenios/archive";
import { encodeFunctionData, hexToBytes, parseEther, toHex } from "viem";
import { rollOf, VOTERS } from "../../../../test/ballots.ts";
import { useChain } from "../../../../test/chain.ts";
import {
  castPapers,
  holdMeeting,
  holdSecretMeeting,
  keyedMembers,
  motion,
  SITES,
  TELLERS,
  tell,
} from "../../../../test/meetings.ts";
import { connect, DEMO_ACCOUNTS, inEnglish, listRecords, localWallet } from "../../../index.ts";
import { writeAgenda } from "../agenda/agenda.ts";
import * as sdk from "../index.ts";
import { prepareSecretPaper } from "./paper.ts";

const chain = await useChain();
const { hall } = chain;
const { Chair, Arbitrator } = DEMO_ACCOUNTS;
const [First, Second, Third] = VOTERS;
const [Ann, Bo, Cy] = TELLERS;

// One key serves every meeting here, as the same tellers' may.
const secret = sdk.newSecrecy({ tellers: TELLERS });
await holdSecretMeeting(chain, { secret });
const hold = (setup = {}) => holdSecretMeeting(chain, { secret, ...setup });
const close = (meeting) => chain.send(sdk.planCloseMeeting(hall, { account: Chair, meeting }));
const stepOf = (meeting, account, through = hall) =>
  sdk.getTellerStep(through, { meeting, account, file: sdk.demoTellerFile(account) });
const post = (account, message) => chain.send(sdk.planTellerMessage(hall, { account, message }));

async function castBytes(meeting, account, answers) {
  const member = await sdk.getMember(hall, { meeting, account });
  const data = encodeFunctionData({ abi: meetingsAbi, functionName: "vote", args: [meeting, member, answers] });
  await chain.rpc("eth_sendTransaction", { from: account, to: chain.config.contracts.meetings, data });
}

const paperOf = async (meeting, account, answers) =>
  sdk.signPaper(hall, { wallet: localWallet(chain.config, account), meeting, answers });

test("every kind of question gives what the same weighted votes give in the open", async () => {
  const setup = {
    roll: {
      entries: [...VOTERS, Arbitrator].map((address, i) => ({ address, weight: [15n, 20n, 35n, 5n][i] })),
      weightDecimals: 1,
    },
    changeable: true,
    proxyCap: 1,
    questions: [
      motion("Change the rule", "2/3"),
      { kind: "choice", title: "Venue", options: SITES },
      { kind: "approval", title: "Board", options: SITES, seats: 2, marks: 2 },
      { kind: "ranked", title: "Treasurer", options: ["Orchard"], seats: 1, method: "meek" },
      { kind: "approval", title: "Stewards", options: SITES.slice(0, 2), seats: 2, marks: 2 },
    ],
  };
  const [open, hidden] = [await holdMeeting(chain, setup), await hold(setup)];
  for (const meeting of [open, hidden]) {
    await castPapers(chain, meeting, [
      [First, [2], [1], [1, 2], [1], [1]],
      [Second, [2], [], [], [2], [2, 3]],
      [First, [1], [4], [3, 4], [1], [1, 3]],
    ]);
    await chain.send(sdk.planAppointProxy(hall, { account: Third, meeting, holder: First }));
    await chain.send(sdk.planPaper(hall, { account: First, member: Third, meeting, answers: [[1], [3], [3], [], []] }));
    const plan = await sdk.planFreePaper(hall, { account: First, meeting, answers: [[1], [], [], [], []] });
    assert.equal(plan.secret, meeting === hidden || undefined, "only a secret paper's words must not be stored");
    await close(meeting);
  }
  await assert.rejects(sdk.getMinutes(hall, { meeting: hidden }), {
    code: "WaitingForTellers",
    message: /2 more tellers/,
  });
  await tell(chain, hidden, [Cy, Ann]);

  const expected = await sdk.getMinutes(hall, { meeting: open });
  const checks = [];
  const minutes = await sdk.getMinutes(hall, { meeting: hidden, onCheck: ({ check }) => checks.push(check) });
  assert.deepEqual(minutes.results, expected.results.with(4, { ...expected.results[4], blank: undefined }));
  assert.deepEqual(minutes.results[0].tallies, [50n, 20n, 0n]);
  assert.deepEqual([...new Set(checks)], ["key", "papers", "shares", "totals"]);
  assert.deepEqual(minutes.record.opened.tellers, { shuffledBy: [], openedBy: [Cy, Ann], skipped: [] });

  await chain.send(sdk.planDeclareResult(hall, { account: Chair, meeting: hidden, earlier: minutes }));
  const listed = await listRecords(hall, { kind: "meetings", status: "Counted" });
  assert.deepEqual(
    listed.map(({ facts }) => [facts.id, facts.secret]),
    [[hidden, true]],
  );
});

test("rubbish from a teller and from voters is named and left out, and the count still comes out", async () => {
  const roll = rollOf([...VOTERS, Arbitrator, Chair]);
  const meeting = await hold({ roll });
  // The copier gets in first, and spoils only their own paper.
  const { answers } = await paperOf(meeting, First, [[1], [2, 1]]);
  await castBytes(meeting, Arbitrator, answers);
  await castBytes(meeting, First, answers);
  await castBytes(meeting, Chair, "0x0101020201");
  await castPapers(chain, meeting, [
    [Second, [2], [2, 3]],
    [Third, [1], [4]],
  ]);
  await close(meeting);

  const spoil = async (account) => {
    const { message } = await stepOf(meeting, account);
    await post(account, { ...message, data: toHex(hexToBytes(message.data).with(40, 7).with(41, 7)) });
    return message.purpose;
  };
  assert.equal(await spoil(Bo), "shuffle");
  assert.equal((await stepOf(meeting, Bo)).kind, "wait");
  for (const account of [Ann, Cy]) await post(account, (await stepOf(meeting, account)).message);
  assert.equal(await spoil(Bo), "share");
  await tell(chain, meeting, [Ann]);
  await assert.rejects(sdk.getMinutes(hall, { meeting }), {
    message: new RegExp(`one more teller.*${Cy}.*failed its check`),
    opening: {
      round: "share",
      needed: 1,
      waitingFor: [Cy],
      skipped: ["shuffle", "share"].map((round) => ({ teller: Bo, round })),
    },
  });
  await tell(chain, meeting, [Cy]);

  const minutes = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual([minutes.spoiled, minutes.turnout], [[Arbitrator, Chair], 5n]);
  assert.deepEqual(
    minutes.results.map(({ tallies, winners }) => [tallies, winners]),
    [
      [[2n, 1n, 0n], []],
      [
        [0n, 2n, 0n, 1n],
        [2, 4],
      ],
    ],
  );
  const skipped = ["shuffle", "share"].map((round) => ({ teller: Bo, round }));
  assert.deepEqual(minutes.record.opened.tellers, { shuffledBy: [Ann, Cy], openedBy: [Ann, Cy], skipped });
  assert.deepEqual(
    sdk
      .trackedPapers(minutes)
      .filter(({ number }) => number === sdk.trackingNumber(answers))
      .map(({ member, counted }) => [member, counted]),
    [
      [Arbitrator, false],
      [First, true],
    ],
  );
  assert.match(sdk.writeRankingsBlt(minutes, 1), /^1 2 3 0$/m);

  const { bytes } = await sdk.writeBeleniosArchive(minutes);
  assert.deepEqual((await checkArchive(bytes)).result[0], [2n, 1n, 0n]);

  const file = await sdk.getMinutesFile(hall, { minutes });
  const again = await sdk.readMinutes(file);
  assert.deepEqual(
    [again.results, again.fingerprint, again.spoiled],
    [minutes.results, minutes.fingerprint, minutes.spoiled],
  );
  const { key, shuffles, shares, unsound } = minutes.record.opened.postings;
  const withTellers = (tellers) => sdk.readMinutes(JSON.stringify({ ...JSON.parse(file), tellers }));
  await assert.rejects(withTellers([...key, ...shuffles, ...unsound, shares[0], shares[0]]), {
    code: "InvalidMinutes",
  });
  assert.notEqual((await withTellers([...key, ...shuffles, ...shares])).fingerprint, minutes.fingerprint);
  for (const { data } of [key[0], shuffles[1], shares[0]]) {
    const altered = file.replace(data, toHex(hexToBytes(data).with(3, 1).with(4, 2)));
    await assert.rejects(sdk.readMinutes(altered), { code: "InvalidMinutes", message: /tellers' messages/ });
  }
});

test("two shuffles of the same papers race, and the later one is made again on top of the earlier", async () => {
  const meeting = await hold({
    roll: { ...rollOf(VOTERS), entries: VOTERS.map((address) => ({ address, weight: 3n })) },
  });
  await castPapers(chain, meeting, [
    [First, [1], [3]],
    [Second, [], []],
  ]);
  await close(meeting);
  const steps = await Promise.all([Ann, Bo].map((account) => stepOf(meeting, account)));
  await post(Bo, steps[1].message);
  await post(Ann, steps[0].message);
  assert.match(inEnglish(sdk.openingMessage(await sdk.getOpening(hall, { meeting }))), /one more teller to shuffle/);
  await tell(chain, meeting, [Ann, Bo]);

  const { results, record } = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual([record.opened.tellers.shuffledBy, record.opened.tellers.skipped], [[Bo, Ann], []]);
  assert.deepEqual(
    results.map(({ tallies, blank }) => [tallies, blank]),
    [
      [[3n, 0n, 0n], 3n],
      [[0n, 0n, 3n, 0n], 3n],
    ],
  );
  assert.equal((await sdk.getOpening(hall, { meeting })).needed, 0);
});

test("a meeting in which nobody voted is counted too", async () => {
  const meeting = await hold();
  await close(meeting);
  await tell(chain, meeting, [Ann, Bo]);
  const { results } = await sdk.getMinutes(hall, { meeting });
  assert.deepEqual(
    results.map(({ outcome }) => outcome),
    ["Lost", "NoVotes"],
  );
});

test("a teller opens nothing before the close is final, nor from papers that the node withholds", async () => {
  const meeting = await hold({ questions: [motion("Accept")] });
  await castPapers(chain, meeting, [
    [First, [1]],
    [Second, [2]],
  ]);
  assert.deepEqual(await stepOf(meeting, Ann).then(({ stage, kind }) => [stage, kind]), ["key", "done"]);
  const { blockNumber } = await close(meeting);

  const through = (answer) =>
    connect(chain.config, { ...hall.client, request: (call) => answer(call) ?? hall.client.request(call) });
  const finalAt = (answer) => through((call) => (call.params?.[0] === "finalized" ? answer(call) : undefined));
  const behind = finalAt((call) => hall.client.request({ ...call, params: [toHex(blockNumber - 1n), false] }));
  const unaware = finalAt(() => Promise.reject(Object.assign(new Error("unknown block tag"), { code: -32602 })));
  for (const node of [behind, unaware])
    assert.match(inEnglish((await stepOf(meeting, Ann, node)).said[0]), /not final/);
  await chain.skipTime(1_800);
  assert.equal((await stepOf(meeting, Ann, behind)).kind, "wait");
  assert.equal((await stepOf(meeting, Ann, unaware)).message.purpose, "share");

  const withLogs = (alter) =>
    through((call) => (call.method === "eth_getLogs" ? hall.client.request(call).then(alter) : undefined));
  const withholding = withLogs((logs) =>
    logs.filter(({ data }) => !data.includes(Second.slice(2).toLowerCase()) || data.length < 1_500),
  );
  await assert.rejects(stepOf(meeting, Ann, withholding), { code: "HistoryMissing" });

  // Nor can a node make a teller's share look like rubbish.
  const { message } = await stepOf(meeting, Ann);
  await post(Ann, message);
  await tell(chain, meeting, [Bo]);
  const altering = withLogs((logs) =>
    logs.map((log) => ({ ...log, data: log.data.replace(message.data.slice(2, 18), "0".repeat(16)) })),
  );
  await assert.rejects(sdk.getMinutes(altering, { meeting }), { code: "HistoryMissing" });
});

test("a chair who goes round the SDK gets no vote without a key, and cannot stop the count with a weight", async () => {
  const openDirectly = async (meeting) => {
    const data = encodeFunctionData({ abi: meetingsAbi, functionName: "open", args: [meeting] });
    await chain.rpc("eth_sendTransaction", { from: Chair, to: chain.config.contracts.meetings, data });
  };
  const keyless = await holdMeeting(chain, { secret: sdk.newSecrecy({ tellers: TELLERS }), open: false });
  await openDirectly(keyless);
  await assert.rejects(paperOf(keyless, First, [[1], []]), { code: "WaitingForTellers" });

  const second = (kind) => [motion("Accept"), { kind, title: "Sites", options: SITES, seats: 1, method: "meek" }];
  for (const [questions, weight] of [
    [second("ranked"), 2n],
    [second("choice"), 2n ** 32n],
  ]) {
    const meeting = await hold({ mayAddVoters: true, questions });
    await assert.rejects(sdk.planAddVoter(hall, { account: Chair, meeting, voter: Chair, weight }), {
      field: "weight",
    });
    const below = await sdk.getMember(hall, { meeting, account: VOTERS.toSorted().at(-1) });
    const listing = { voter: below.address, weight: below.weight, proof: below.proof };
    const args = [meeting, Arbitrator, weight, 3, listing, listing];
    const data = encodeFunctionData({ abi: meetingsAbi, functionName: "addVoter", args });
    await chain.rpc("eth_sendTransaction", { from: Chair, to: chain.config.contracts.meetings, data });
    if (weight === 2n) await assert.rejects(paperOf(meeting, Arbitrator, [[1], []]), /same number of votes/);

    const prepared = await prepareSecretPaper(hall, await sdk.getMeeting(hall, { id: meeting }));
    await castBytes(
      meeting,
      Arbitrator,
      await sdk.encryptPaper({ ...prepared, member: Arbitrator, answers: [[1], [1]] }),
    );
    await castPapers(chain, meeting, [[First, [2], [2]]]);
    await close(meeting);
    await tell(chain, meeting, [Ann, Bo]);
    const { spoiled, results } = await sdk.getMinutes(hall, { meeting });
    assert.deepEqual([spoiled, results[0].tallies], [[Arbitrator], [0n, 1n, 0n]]);
  }
  assert.throws(() =>
    writeAgenda({ questions: [motion("A")], secret: { ...secret, tellers: [Ann, Ann.toLowerCase()] } }),
  );
});

test("a secret vote, as the SDK sends it, costs what gas.json says", async () => {
  const gas = JSON.parse(await readFile(new URL("../../../../../../contracts/gas.json", import.meta.url), "utf8"));
  const voters = keyedMembers(100).map(({ address }) => address);
  const meeting = await hold({ questions: [motion("Accept")], roll: rollOf(voters) });
  const used = [];
  // The first to vote among each 64 also pays for their storage, which the median leaves out.
  for (const account of voters.toSorted((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1)).slice(0, 2)) {
    await chain.rpc("hardhat_impersonateAccount", account);
    await chain.rpc("hardhat_setBalance", account, toHex(parseEther("1")));
    used.push(Number((await chain.send(sdk.planPaper(hall, { account, meeting, answers: [[1]] }))).gasUsed));
  }
  assert.ok(used[1] <= 75_000 && Math.abs(used[1] - gas.secretVote) < gas.secretVote / 50, `${used[1]} gas`);
});
