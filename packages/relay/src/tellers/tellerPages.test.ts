import assert from "node:assert/strict";
import { test } from "node:test";
import { chainOf, connect, DAY, DEMO_ACCOUNTS } from "@guildhall/sdk";
import * as sdk from "@guildhall/sdk/meetings";
import { rollOf } from "@guildhall/sdk/testing/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { draftSecretMeeting, keyedMembers, motion } from "@guildhall/sdk/testing/meetings";
import { createClient, http, keccak256, toHex } from "viem";
import { untilSent } from "../../test/election.ts";
import { newFolder } from "../../test/folders.ts";
import { startLocalRelay } from "../localRelay.ts";

const chain = await useChain();
const { Chair: account } = DEMO_ACCOUNTS;
const wallets = keyedMembers(4).map((key) =>
  createClient({ account: key, chain: chainOf(chain.config), transport: http(chain.url) }),
);
const addresses = wallets.map((wallet) => wallet.account.address);
const [ann, bo, , stranger] = wallets;

async function start(t, options = {}) {
  const relay = await startLocalRelay(chain.config, options);
  t.after(() => relay.stop());
  return { ...relay, hall: connect({ ...chain.config, relayUrl: relay.url }) };
}

const draft = async (setup = {}) =>
  draftSecretMeeting(chain, {
    secret: sdk.newSecrecy({ tellers: addresses.slice(0, 3) }),
    roll: rollOf(addresses),
    closesAt: (await chain.now()) + DAY,
    ...setup,
  });

const hand = async (hall, wallet, meetingId, topic, { seat = 0, data = "0x01" } = {}) => {
  const message = { meetingId, seat, purpose: "share", topic: toHex(topic, { size: 32 }), data };
  await sdk.sendTellerPagesToRelay(hall, { pages: await sdk.signTellerMessage(hall, { wallet, message }) });
};

test("tellers and members with no ether hold a secret meeting, with papers longer than other messages may be", async (t) => {
  const options = Array.from({ length: 30 }, (_, place) => `Site ${place}`);
  const choice = { kind: "choice", title: "Venue", options };
  const meeting = await draft({
    questions: [choice, choice, { kind: "ranked", title: "Sites", options, seats: 1, method: "meek" }],
  });
  const { hall, url } = await start(t);
  const files = wallets.map(() => sdk.newTellerFile({ title: "Spring" }));
  const serve = (count) =>
    Promise.all(
      wallets.slice(0, count).map((wallet, seat) => sdk.serveAsTeller(hall, { meeting, wallet, file: files[seat] })),
    );

  await serve(3);
  await chain.send(sdk.planAmendMeeting(hall, { account, meeting, open: true }));
  for (const wallet of [ann, bo]) {
    await sdk.sendPaperToRelay(hall, {
      paper: await sdk.signPaper(hall, { wallet, meeting, answers: [[30], [], [7, 1]] }),
    });
  }
  await untilSent(url);
  await chain.skipTime(DAY);
  await serve(2);

  assert.deepEqual(
    (await sdk.getMinutes(hall, { meeting })).results.map(({ winners }) => winners),
    [[30], [], [7]],
  );
  for (const address of addresses) assert.equal(await chain.balanceOf(address), 0n);
});

test("it pays only for the tellers of a sponsored secret meeting, and for no more than their allowance", async (t) => {
  const [meeting, unlisted] = [await draft({ questions: [motion("Accept")] }), await draft()];
  const open = await draft({ secret: undefined });
  const { hall, url } = await start(t, { chairs: [], meetings: [meeting, open], maxChanges: 0 });
  const refused = (sending, details) => assert.rejects(sending, { code: "NotSponsored", details });

  await refused(hand(hall, ann, unlisted, 1), /neither this meeting nor its chair/);
  await refused(hand(hall, ann, open, 1), /not secret/);
  await refused(hand(hall, stranger, meeting, 1), /another teller/);
  await refused(hand(hall, bo, meeting, 1), /another teller/);
  await refused(hand(hall, ann, meeting, 1, { data: toHex(new Uint8Array(20_000)) }), /as many/);
  // While a page waits, anyone who has seen it could post it again in capitals.
  await chain.rpc("evm_setAutomine", false);
  const seen = { meetingId: meeting, seat: 0, purpose: "dealing", topic: keccak256("0x01"), data: "0xab" };
  const [original] = await sdk.signTellerMessage(hall, { wallet: ann, message: seen });
  const capitals = (hex) => `0x${hex.slice(2).toUpperCase()}`;
  const copies = [{}, { topic: capitals(original.topic) }, { hashes: original.hashes.map(capitals) }];
  await sdk.sendTellerPagesToRelay(hall, { pages: copies.map((copy) => ({ ...original, ...copy })) });
  await chain.rpc("evm_setAutomine", true);
  await chain.rpc("evm_mine");
  for (const topic of [1, 2, 2]) await hand(hall, ann, meeting, topic);
  await refused(hand(hall, ann, meeting, 3), /as many/);

  const message = { meetingId: meeting, seat: 1, purpose: "share", topic: toHex(1, { size: 32 }), data: "0x01" };
  const [page] = await sdk.signTellerMessage(hall, { wallet: stranger, message });
  await assert.rejects(sdk.sendTellerPagesToRelay(hall, { pages: [{ ...page, teller: addresses[1] }] }), {
    code: "MessageNotSigned",
  });
  await untilSent(url);
});

test("a page that was accepted outlasts a restart", async (t) => {
  const meeting = await draft();
  const folder = newFolder();
  const first = await start(t, { folder });
  await chain.rpc("evm_setAutomine", false);
  await hand(first.hall, ann, meeting, 1);
  await first.stop();
  await chain.rpc("evm_setAutomine", true);
  await chain.rpc("evm_mine");

  const { url, hall } = await start(t, { folder });
  await untilSent(url);
  await assert.rejects(hand(hall, ann, meeting, 1, { data: "0x02" }), { code: "AlreadyPosted" });
});
