import assert from "node:assert/strict";
import { test } from "node:test";
import { connect, DAY, DEMO_ACCOUNTS, HOUR } from "@guildhall/sdk";
import {
  getMember,
  getRelayedProxy,
  linkWallet,
  newLinkKey,
  planAmendWithLinks,
  sendProxyToRelay,
  signProxy,
} from "@guildhall/sdk/meetings";
import { rollOf } from "@guildhall/sdk/testing/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { holdMeeting } from "@guildhall/sdk/testing/meetings";
import { accountOf, untilSent } from "../../test/election.ts";
import { newFolder } from "../../test/folders.ts";
import { startLocalRelay } from "../localRelay.ts";

const chain = await useChain();
const [ann, bo, cy] = [newLinkKey(), newLinkKey(), newLinkKey()];
const roll = rollOf([ann, bo, cy].map(({ address }) => address));

async function start(t, options = {}) {
  const relay = await startLocalRelay(chain.config, options);
  t.after(() => relay.stop());
  return { ...relay, hall: connect({ ...chain.config, relayUrl: relay.url }) };
}

async function hold(rules = {}) {
  const meeting = await holdMeeting(chain, { roll, proxyCap: 1, closesAt: (await chain.now()) + DAY, ...rules });
  const sign = (key, change) =>
    signProxy(chain.hall, { wallet: linkWallet(chain.hall, { key, meeting, role: "member" }), meeting, change });
  const proxyOf = async ({ address: account }) => (await getMember(chain.hall, { meeting, account })).proxy;
  return { meeting, sign, proxyOf };
}

test("an appointment outlasts a restart, is made before the voting opens, and serves once", async (t) => {
  const { meeting, sign, proxyOf } = await hold({ opensAt: (await chain.now()) + HOUR });
  const options = { folder: newFolder(), account: accountOf("relay") };
  const first = await start(t, options);
  const [appointment, rival] = [await sign(ann, { appoint: bo.address }), await sign(ann, { appoint: cy.address })];
  await chain.rpc("evm_setAutomine", false);
  await sendProxyToRelay(first.hall, { proxy: appointment });
  await assert.rejects(sendProxyToRelay(first.hall, { proxy: rival }), { code: "ProxyNotSigned" });
  await first.stop();
  await chain.rpc("evm_setAutomine", true);
  await chain.rpc("evm_mine");

  const { hall, url, address } = await start(t, options);
  await untilSent(url);
  assert.equal(await proxyOf(ann), bo.address);
  assert.equal((await getRelayedProxy(hall, { meeting, member: ann.address })).status, "counted");

  await sendProxyToRelay(hall, { proxy: await sign(bo, { decline: ann.address }) });
  await untilSent(url);
  await sendProxyToRelay(hall, { proxy: appointment });
  await untilSent(url);
  assert.equal(await proxyOf(ann), undefined);
  assert.equal(Number(await chain.rpc("eth_getTransactionCount", address, "latest")), 2);
});

test("it pays for a bounded number of changes, in sponsored meetings, as they were signed", async (t) => {
  const [{ meeting, sign, proxyOf }, other] = [await hold(), await hold()];
  const { hall, url } = await start(t, { chairs: [], meetings: [meeting], maxChanges: 2 });
  const hand = (proxy) => sendProxyToRelay(hall, { proxy }).then(() => untilSent(url));
  await assert.rejects(hand(await other.sign(ann, { appoint: bo.address })), { code: "NotSponsored" });
  const signed = await sign(ann, { appoint: bo.address });
  for (const altered of [{ holder: cy.address }, { changes: 5 }, { member: cy.address }]) {
    await assert.rejects(hand({ ...signed, ...altered }), { code: "ProxyNotSigned" });
  }
  await assert.rejects(hand({ ...signed, kind: "Other" }), { code: "RelayUnavailable" });

  for (const change of [{ appoint: bo.address }, { revoke: true }, { appoint: cy.address }]) {
    await hand(await sign(ann, change));
  }
  await assert.rejects(hand(await sign(ann, { revoke: true })), { code: "TooManyChanges" });
  await hand(await sign(cy, { decline: ann.address }));
  assert.equal(await proxyOf(ann), undefined);
});

test("a meeting with links opens only once they are saved, and a relay will pay and can", async (t) => {
  const draft = (rules) => holdMeeting(chain, { roll, open: false, changeable: true, ...rules });
  const closesAt = (await chain.now()) + DAY;
  const meeting = await draft({ closesAt });
  const { hall, address } = await start(t, { chairs: [], meetings: [meeting] });
  const open = (changes = {}, through = hall) =>
    planAmendWithLinks(through, {
      account: DEMO_ACCOUNTS.Chair,
      meeting,
      open: true,
      links: 3,
      areSaved: true,
      ...changes,
    });

  await assert.rejects(open({ areSaved: false }), /Save the voting links first/);
  await assert.rejects(open({}, chain.hall), /this site has none/);
  await assert.rejects(open({ meeting: await draft({ closesAt }) }), /has not agreed to pay/);
  await assert.rejects(open({ meeting: await draft({ closesAt, changeable: false }) }), { field: "changeable" });
  await assert.rejects(open({ meeting: await draft({}) }), { field: "closing" });
  assert.equal((await open()).steps.length, 1);

  await chain.rpc("hardhat_setBalance", address, "0x1");
  await chain.rpc("evm_mine");
  await assert.rejects(open(), /cannot afford 3 votes/);
});
