import assert from "node:assert/strict";
import { test } from "node:test";
import { connect, DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import {
  getMeeting,
  getPaper,
  getPaperOffer,
  getRelayedPaper,
  paperToJson,
  planAddVoter,
  planAppointProxy,
  planRevokeProxy,
  sendPaperToRelay,
} from "@guildhall/sdk/meetings";
import { rollOf, VOTERS } from "@guildhall/sdk/testing/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { holdMeeting, keyedMembers, paperSigner } from "@guildhall/sdk/testing/meetings";
import { accountOf, holdElection, members, post, untilSent } from "../../test/election.ts";
import { newFolder } from "../../test/folders.ts";
import { startLocalRelay } from "../localRelay.ts";

const chain = await useChain();
const keys = keyedMembers(110);
const [ann, bo] = keys;
const MARKS = [[1], [2, 1]];

async function hold(voters, rules = {}) {
  const roll = rollOf(voters.map((voter) => voter.address ?? voter));
  const id = await holdMeeting(chain, { roll, closesAt: (await chain.now()) + DAY, ...rules });
  return { id, sign: await paperSigner(chain, id), read: () => getMeeting(chain.hall, { id }) };
}

async function start(t, options = {}, config = chain.config) {
  const relay = await startLocalRelay(config, options);
  t.after(() => relay.stop());
  const hall = connect({ ...chain.config, relayUrl: relay.url });
  return { ...relay, hall, hand: (paper) => sendPaperToRelay(hall, { paper }) };
}

test("papers wait on disk beside votes, outlast a restart, and go out in batches", async (t) => {
  const meeting = await hold(keys);
  const election = await holdElection(chain, members(1));
  const options = { folder: newFolder(), account: accountOf("relay") };
  const gathering = await start(t, { ...options, gatherSeconds: 3_600 });
  await chain.rpc("evm_setAutomine", false);
  await Promise.all(keys.map(async (key) => gathering.hand(await meeting.sign(key, MARKS))));
  await post(gathering.url, await election.sign(members(1)[0], [1]));
  const relayed = await getRelayedPaper(gathering.hall, { meeting: meeting.id, member: ann.address });
  assert.deepEqual([relayed.status, relayed.answers], ["waiting", "0x0101020201"]);
  await gathering.stop();

  await chain.rpc("evm_setAutomine", true);
  await chain.rpc("evm_mine");
  const { url, hall, address } = await start(t, options);
  await untilSent(url);
  assert.deepEqual([(await meeting.read()).voterCount, (await election.read()).voteCount], [110, 1]);
  assert.equal(Number(await chain.rpc("eth_getTransactionCount", address, "latest")), 3);
  assert.equal((await getRelayedPaper(hall, { meeting: meeting.id, member: ann.address })).status, "counted");
});

test("it pays only for listed meetings with a closing time, and for papers that would count", async (t) => {
  const listed = await hold([ann, bo]);
  const other = await hold([ann]);
  const endless = await hold([ann], { closesAt: undefined });
  const { hall, hand, url } = await start(t, { chairs: [], meetings: [listed.id, endless.id] });
  const offers = await Promise.all(
    [listed.id, other.id, endless.id, 99n].map((meeting) => getPaperOffer(hall, { meeting })),
  );
  assert.deepEqual(
    offers.map(({ code }) => code),
    [undefined, "NotSponsored", "NotSponsored", "UnknownMeeting"],
  );

  const paper = await listed.sign(ann, MARKS);
  await hand(paper);
  await hand(paper);
  for (const [refused, code] of [
    [await other.sign(ann, MARKS), "NotSponsored"],
    [await listed.sign(ann, [[2], []]), "PaperStands"],
    [await listed.sign(keys[2], MARKS), "NotAMember"],
    [await listed.sign(keys[2], MARKS, { member: bo.address }), "NotTheProxy"],
    [{ ...(await listed.sign(bo, MARKS)), answers: "0x0000" }, "PaperNotSigned"],
    [await listed.sign(bo, `0x${"00".repeat(99)}`), "PaperTooLong"],
  ]) {
    await assert.rejects(hand(refused), { code });
  }
  const reply = await fetch(`${url}/v1/papers`, {
    method: "POST",
    body: JSON.stringify({ ...paperToJson(paper), answers: "yes" }),
  });
  assert.deepEqual([reply.status, (await reply.json()).error.field], [400, "answers"]);
  await untilSent(url);
  assert.equal((await listed.read()).entryCount, 1);
});

test("a meeting that is sponsored by its number can at most double its roll at the relay's cost", async (t) => {
  const { id: meeting, sign } = await hold([ann], { mayAddVoters: true });
  const { hand } = await start(t, { chairs: [], meetings: [meeting] });
  for (const { address } of keys.slice(1, 3)) {
    await chain.send(planAddVoter(chain.hall, { account: DEMO_ACCOUNTS.Chair, meeting, voter: address }));
  }
  await hand(await sign(bo, MARKS));
  await assert.rejects(hand(await sign(keys[2], MARKS)), { code: "NotSponsored" });
});

test("it carries a limited number of changes", async (t) => {
  const { id, sign } = await hold([ann], { changeable: true });
  const { hand, url } = await start(t, { maxChanges: 1 });
  const now = await chain.now();
  const change = async (mark, ago) => hand(await sign(ann, [[mark], []], { signedAt: now - ago }));
  await change(1, 9);
  await assert.rejects(change(2, 9), { code: "VoteNotLater" });
  await change(2, 8);
  await assert.rejects(change(3, 7), { code: "TooManyChanges" });
  await untilSent(url);
  assert.equal((await getPaper(chain.hall, { meeting: id, account: ann.address })).answers, "0x010200");
});

test("a proxy votes for free, and again once the first paper has gone with its appointment", async (t) => {
  const [member] = VOTERS;
  const { id: meeting, sign, read } = await hold([member], { proxyCap: 1 });
  const { hall, hand, url } = await start(t);
  for (const holder of [ann, bo]) {
    await chain.send(planAppointProxy(chain.hall, { account: member, meeting, holder: holder.address }));
    const paper = await sign(holder, MARKS, { member, signedAt: await chain.now() });
    await assert.rejects(hand({ ...paper, signer: keys[9].address }), { code: "NotTheProxy" });
    await hand(paper);
    await untilSent(url);
    assert.equal((await read()).voterCount, 1);
    await chain.send(planRevokeProxy(chain.hall, { account: member, meeting }));
  }
  assert.equal((await getRelayedPaper(hall, { meeting, member, byProxy: true })).status, "counted");
  assert.equal(await getRelayedPaper(hall, { meeting, member }), undefined);
});

test("a relay whose configuration has no meetings starts, and offers none", async (t) => {
  const { meetings: _, ...contracts } = chain.config.contracts;
  const { url } = await start(t, { chairs: [DEMO_ACCOUNTS.Chair] }, { ...chain.config, contracts });
  assert.equal((await (await fetch(`${url}/v1/meetings/1`)).json()).error.code, "NotSponsored");
});
