import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { meetingsAbi } from "@guildhall/abi";
import { concat, encodeFunctionData, hexToBytes, size, toHex } from "viem";
import { VOTERS } from "../../../../test/ballots.ts";
import { useChain } from "../../../../test/chain.ts";
import { castPapers, draftSecretMeeting, holdSecretMeeting, motion, TELLERS, tell } from "../../../../test/meetings.ts";
import { watching } from "../../../../test/watching.ts";
import { connect, DAY, DEMO_ACCOUNTS, getTasks, inEnglish, LOCAL_DEPLOYER, localWallet } from "../../../index.ts";
import * as sdk from "../index.ts";
import { panelOf } from "../secret/poll.ts";
import { chainBoard } from "./board.ts";
import { keyTopic } from "./topics.ts";

const chain = await useChain();
const { hall } = chain;
const { Chair, Arbitrator } = DEMO_ACCOUNTS;
const [Ann, Bo, Cy] = TELLERS;
const questions = [motion("Accept")];

const stepOf = (meeting, account, file = sdk.demoTellerFile(account)) =>
  sdk.getTellerStep(hall, { meeting, account, file });
const post = (account, message) => chain.send(sdk.planTellerMessage(hall, { account, message }));
const open = (meeting) => sdk.planAmendMeeting(hall, { account: Chair, meeting, open: true });
const saidOf = async (secret) =>
  sdk
    .keyMessages(await sdk.getKeyMaking(hall, { secret }))
    .map(inEnglish)
    .join(" ");
const tasksOf = async (account) =>
  (await getTasks(hall, { account })).filter(({ record }) => record.kind === "meeting").map(({ kind }) => kind);

test("the voting cannot open without the key, and a teller who fails is replaced while the others keep their files", async () => {
  const secret = sdk.newSecrecy({ tellers: TELLERS });
  const meeting = await draftSecretMeeting(chain, { secret, questions });
  assert.deepEqual(
    (await tell(chain, meeting, [Ann, Bo])).map(({ kind }) => kind),
    ["wait", "wait"],
  );
  assert.equal(await saidOf(secret), `Waiting for ${Cy} to do their part in making the key.`);
  assert.deepEqual([await tasksOf(Ann), await tasksOf(Cy)], [[], ["makeKey"]]);
  await assert.rejects(open(meeting), { code: "WaitingForTellers", message: new RegExp(Cy) });

  await post(Cy, { ...(await stepOf(meeting, Cy)).message, data: "0x1234" });
  assert.match(await saidOf(secret), new RegExp(`What ${Cy} sent for the key is damaged`));
  assert.equal((await stepOf(meeting, Ann)).kind, "stuck");

  const replaced = { ...secret, tellers: [Ann, Bo, Arbitrator] };
  await chain.send(
    sdk.planAmendMeeting(hall, { account: Chair, meeting, title: "Spring", questions, secret: replaced }),
  );
  await assert.rejects(stepOf(meeting, Cy), { code: "WrongAccount" });
  const wallets = replaced.tellers.map((account) => localWallet(chain.config, account));
  const served = await Promise.all(
    wallets.map((wallet) =>
      sdk.serveAsTeller(hall, { meeting, wallet, file: sdk.demoTellerFile(wallet.account.address) }),
    ),
  );
  assert.deepEqual(
    served.map(({ kind }) => kind),
    ["done", "done", "done"],
  );
  await chain.send(open(meeting));

  await castPapers(chain, meeting, [[VOTERS[0], [1]]]);
  await chain.send(sdk.planCloseMeeting(hall, { account: Chair, meeting }));
  const whoIsNeeded = () => Promise.all([Ann, Bo, Chair].map(tasksOf));
  await tell(chain, meeting, [Ann]);
  assert.deepEqual(await whoIsNeeded(), [[], ["openCount"], []]);
  await tell(chain, meeting, [Arbitrator]);
  assert.deepEqual(await whoIsNeeded(), [[], ["openCount"], ["declareResult"]], "a share may yet prove unsound");
  await chain.send(sdk.planDeclareResult(hall, { account: Chair, meeting }));
  assert.deepEqual(await whoIsNeeded(), [[], [], []]);
});

test("a watcher tells the chair when the key is made, and the tellers when the voting closes", async () => {
  const watcher = watching(hall, [Chair, Ann]);
  const secret = sdk.newSecrecy({ tellers: [Ann] });
  const meeting = await draftSecretMeeting(chain, { secret, questions, closesAt: (await chain.now()) + DAY });
  await watcher.round();
  await tell(chain, meeting, [Ann]);
  assert.deepEqual(await watcher.round(), ["task: Open the voting: the tellers have made the key"]);
  await chain.send(open(meeting));
  await watcher.round();
  await chain.skipTime(DAY);
  assert.deepEqual(await watcher.round(), ["task: Open the count, as a teller"]);
  await tell(chain, meeting, [Ann]);
  assert.deepEqual(await watcher.round(), ["task: Declare the result"]);
});

test("a complaint stops a key that is being made, and cannot undo one that is made", async () => {
  const secret = sdk.newSecrecy({ tellers: [Ann, Bo] });
  const meeting = await draftSecretMeeting(chain, { secret, questions });
  const complaint = {
    meetingId: meeting,
    seat: 0,
    purpose: "complaint",
    topic: keyTopic(panelOf(hall, secret), "complaint"),
    data: "0x01",
  };
  const restore = await chain.snapshot();
  await post(Ann, complaint);
  assert.deepEqual((await sdk.getKeyMaking(hall, { secret })).faults, [{ teller: Bo, accuser: Ann }]);
  assert.equal((await stepOf(meeting, Bo)).kind, "stuck");
  await restore();

  await tell(chain, meeting, secret.tellers);
  await post(Ann, complaint);
  assert.deepEqual(await sdk.getKeyMaking(hall, { secret }), { ready: true, waitingFor: [], faults: [] });
});

test("a wrong, damaged or foreign file is named as such, and is never quoted", async () => {
  const meeting = await holdSecretMeeting(chain, { secret: sdk.newSecrecy({ tellers: [Ann] }), questions });
  const file = sdk.demoTellerFile(Ann);
  const key = sdk.readTellerFile(file).slice(10);
  assert.equal(
    (await stepOf(meeting, Ann, Buffer.from(`\ufeff${file.replaceAll("\n", "\r\n")}`, "utf16le"))).kind,
    "done",
  );
  for (const [given, said] of [
    [sdk.newTellerFile({ title: "Another" }), /not the one that you made this meeting's key with/],
    [file.slice(0, -30), /is damaged/],
    [file.replace(key, [...key].reverse().join("")), /is damaged/],
    [file.replace('"guildhallTeller": 1', '"guildhallTeller": 2'), /newer/i],
    ["Name,Address\n", /not a teller's file/],
    [new Uint8Array(50_000), /not a teller's file/],
  ]) {
    await assert.rejects(stepOf(meeting, Ann, given), ({ message }) => said.test(message) && !message.includes(key));
    await assert.rejects(sdk.checkTellerFile(hall, { meeting, account: Ann, file: given }), { message: said });
  }
  await sdk.checkTellerFile(hall, { meeting, account: Ann, file });
});

test("nine tellers make a key with messages that a relay's allowance covers", async () => {
  const secret = sdk.newSecrecy({ tellers: [...Object.values(DEMO_ACCOUNTS), LOCAL_DEPLOYER], threshold: 9 });
  const meeting = await holdSecretMeeting(chain, { secret, questions });
  await chain.send(sdk.planCloseMeeting(hall, { account: Chair, meeting }));
  await tell(chain, meeting, secret.tellers);
  const { postings } = (await sdk.getMinutes(hall, { meeting })).record.opened;
  const sent = Object.values(postings)
    .flat()
    .filter(({ seat }) => seat === 8);
  const { pages, bytes } = sdk.tellerAllowance({ questions, secret }, VOTERS.length, "count");
  assert.equal(sent.length, pages);
  assert.ok(size(concat(sent.map(({ data }) => data))) <= bytes);
});

test("a stranger's draft that names a mistyped teller hides nobody's tasks", async () => {
  const meeting = await draftSecretMeeting(chain, { questions });
  const { wording } = sdk.checkMeetingSetup(
    { title: "Junk", questions, secret: sdk.newSecrecy({ tellers: [Ann] }) },
    0,
  );
  const args = [wording.title, wording.agenda.replace(Ann, `0x${Ann.slice(2).toUpperCase()}`), wording.rules];
  const data = encodeFunctionData({ abi: meetingsAbi, functionName: "newMeeting", args });
  await chain.rpc("eth_sendTransaction", { from: Bo, to: chain.config.contracts.meetings, data });
  await assert.rejects(sdk.getAgenda(hall, { meeting: meeting + 1n }), { code: "InvalidAgenda" });
  assert.deepEqual(await tasksOf(Ann), ["makeKey"]);
});

test("a teller gives up on a relay that says it has sent what it has not", async (t) => {
  const meeting = await draftSecretMeeting(chain, { questions });
  const {
    chain: { id: chainId },
    contracts,
  } = chain.config;
  const lie = { chainId, contract: contracts.tellers, sponsored: true, acceptsUntil: 2 ** 32, status: "counted" };
  const server = createServer((_, response) => response.end(JSON.stringify(lie))).listen(0, "127.0.0.1");
  t.after(() => server.close());
  await once(server, "listening");
  const through = connect(
    { ...chain.config, relayUrl: `http://127.0.0.1:${server.address().port}` },
    { ...hall.client, pollingInterval: 1 },
  );
  const serving = sdk.serveAsTeller(through, {
    meeting,
    wallet: localWallet(chain.config, Ann),
    file: sdk.demoTellerFile(Ann),
  });
  await assert.rejects(serving, { code: "RelayUnavailable", message: /could not send your part/ });
});

test("a long message goes in pages, and is read back whole", async () => {
  const data = toHex(Uint8Array.from({ length: 200_000 }, (_, place) => place % 251));
  const message = { meetingId: 1n, seat: 0, purpose: "shuffle", topic: toHex(1, { size: 32 }), data };
  const pages = await sdk.signTellerMessage(hall, { wallet: localWallet(chain.config, Ann), message });
  assert.deepEqual(
    pages.map((page) => hexToBytes(page.data).length),
    [96_000, 96_000, 8_000],
  );
  await chain.send(sdk.planSubmitTellerPages(hall, { account: Chair, pages: pages.toReversed() }));
  const board = chainBoard(hall, { tellers: [Bo, Ann] });
  const [posting] = await board.list([message.topic]);
  assert.deepEqual([posting.seat, (await board.read(posting)).data], [1, data]);
});
