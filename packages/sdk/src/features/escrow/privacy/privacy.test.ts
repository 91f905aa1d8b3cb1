import assert from "node:assert/strict";
import { test } from "node:test";
import { useChain } from "../../../../test/chain.ts";
import { firstEdition } from "../../../../test/editions.ts";
import { createAgreement, purchase } from "../../../../test/escrow.ts";
import { serveFaultyNode } from "../../../../test/faultyNode.ts";
import * as sdk from "../../../index.ts";
import { roomInBody } from "../../../values/envelope.ts";
import { callsOn, creationCall } from "../contractCalls.ts";
import * as escrow from "../index.ts";
import { sealNote } from "../notes.ts";
import { encrypt } from "./cipher.ts";
import { sealOriginal } from "./sealOriginal.ts";

const chain = await useChain();
const { Arbitrator, Buyer, Owner, Seller } = sdk.DEMO_ACCOUNTS;
const key = escrow.newAgreementKey();
const otherKey = escrow.newAgreementKey();
const keyless = chain.hall;
const keyed = escrow.withKeys(keyless, [key, otherKey]);

const milestones = [{ name: "Sketches", amount: 40n }];
const WORDS = { title: "Secret sign", terms: "Oak, hand-painted.", milestones, firstStake: 100n, key };
const FILE = { name: "sketch.pdf", size: 3, sha256: "ab".repeat(32) };

const recordOf = (hall, { id }) => escrow.getAgreementRecord(hall, { agreement: id });
const notesOf = async (hall, deal) => (await recordOf(hall, deal)).events.flatMap((event) => event.evidence ?? []);
const testify = (hall, { id }, note) => escrow.planSubmitEvidence(hall, { account: Seller, agreement: id, ...note });
const sendCall = (account, call) =>
  chain.send({ account, title: "", sentences: [], warnings: [], done: "", steps: [{ label: "", ...call }] });
const publish = async (deal, raw) => sendCall(Seller, callsOn(keyless, await deal.read()).submitEvidence(raw));

test("the words open with the key alone, in records, lists and tasks of either edition", async () => {
  for (const edition of [chain, await firstEdition(chain)]) {
    const deal = await createAgreement(edition, WORDS, Seller);
    const withKey = escrow.withKeys(edition.hall, [key]);
    const open = await recordOf(withKey, deal);
    assert.equal(open.original.title, "Secret sign");
    assert.deepEqual(open.original.terms, { text: WORDS.terms, milestones, newerVersion: false, privacy: "private" });
    assert.equal(escrow.keyOf(withKey, open.privacy), key);
    assert.ok(!JSON.stringify(open, (_, value) => (typeof value === "bigint" ? 0 : value)).includes(key));

    const locked = await recordOf(edition.hall, deal);
    assert.deepEqual(locked.privacy, { commitment: escrow.commitmentOf(key), locked: true });
    assert.equal(locked.original.title, "Private agreement");
    assert.deepEqual(locked.original.terms, { text: "", milestones: [], newerVersion: false, privacy: "locked" });

    const titles = async (hall) => [
      (await sdk.getTasks(hall, { account: Buyer }))[0].title,
      (await sdk.listRecords(hall, { kind: "agreements" }))[0].facts.title,
    ];
    assert.deepEqual(await titles(withKey), ["Secret sign", "Secret sign"]);
    assert.deepEqual(await titles(edition.hall), ["Agreement 1", "Agreement 1"]);
  }
});

test("the review shows the words, says what stays public, and holds no key", async () => {
  const plan = await escrow.planNewAgreement(keyless, { account: Buyer, ...(await purchase(chain, WORDS)) });
  assert.match(plan.warnings.join(" "), /Addresses, amounts and dates stay public/);
  const written = JSON.stringify(plan, (_, value) => (typeof value === "bigint" ? 0 : value));
  assert.ok(written.includes(WORDS.terms));
  assert.ok(!written.includes(key));
  for (const words of [WORDS.title, WORDS.terms, "Sketches", key]) {
    assert.ok(!plan.steps[0].data.includes(Buffer.from(words).toString("hex")));
  }
  await assert.rejects(createAgreement(chain, { key: "" }), { code: "InvalidKey", field: "key" });
});

test("a note is encrypted, or refused without the key unless it is asked for in the clear", async () => {
  const deal = await createAgreement(chain, WORDS);
  const plan = await testify(keyed, deal, { text: "Sent on Monday.", files: [FILE] });
  assert.match(plan.warnings[0], /encrypted/);
  await chain.send(plan);
  await assert.rejects(testify(keyless, deal, { text: "Hello" }), { code: "KeyNeeded", field: "text" });
  const inPublic = await testify(keyless, deal, { text: "I lost the link.", inPublic: true });
  assert.match(inPublic.warnings[0], /public and permanent/);
  await chain.send(inPublic);

  const clear = { text: "I lost the link.", files: [], newerVersion: false, privacy: "public" };
  const sent = { text: "Sent on Monday.", files: [FILE], newerVersion: false, privacy: "private" };
  assert.deepEqual(await notesOf(keyed, deal), [sent, clear]);
  assert.deepEqual(await notesOf(keyless, deal), [{ ...sent, text: "", files: [], privacy: "locked" }, clear]);
});

test("the words of every action are encrypted", async () => {
  const { id } = await createAgreement(chain, WORDS);
  const act = (account, plan, input) => chain.send(plan(keyed, { account, agreement: id, ...input }));
  const added = [{ name: "Hanging", amount: 5n }];
  await act(Buyer, escrow.planTopUp, { amount: 5n, text: "More", milestones: added });
  await act(Seller, escrow.planRequestPayment, { amount: 40n, text: "Done" });
  await act(Buyer, escrow.planAskForChanges, { text: "Too red" });
  await act(Seller, escrow.planDispute);
  await act(Arbitrator, escrow.planAskQuestion, { text: "How red?" });
  await act(Arbitrator, escrow.planRulingAt, { percentToSecond: 50, reasons: "Half red" });

  const notes = async (hall) => (await recordOf(hall, { id })).events.flatMap((event) => event.note ?? []);
  const opened = await notes(keyed);
  assert.deepEqual(
    opened.map(({ text }) => text),
    ["More", "Done", "Too red", "How red?", "Half red"],
  );
  assert.deepEqual(opened[0].milestones, added);
  assert.deepEqual(
    (await notes(keyless)).map(({ privacy }) => privacy),
    Array(5).fill("locked"),
  );
});

test("a public agreement's notes stay public in a hall that has keys", async () => {
  const deal = await createAgreement(chain);
  await chain.send(testify(keyed, deal, { text: "Sent." }));
  assert.deepEqual(await notesOf(keyless, deal), [{ text: "Sent.", files: [], newerVersion: false }]);
});

test("a note under another key, or made for another place, is marked and not shown", async () => {
  const deal = await createAgreement(chain, WORDS);
  const twin = await createAgreement(chain, WORDS);
  await publish(deal, encrypt(otherKey, `note ${chain.config.chain.id} ${deal.id}`, "For some eyes"));
  await publish(deal, await sealNote(keyed, await twin.read(), { text: "For the twin" }));
  await publish(deal, await sealNote(keyed, await deal.read(), { text: "For a top-up", milestones: [] }));
  assert.deepEqual(
    (await notesOf(keyed, deal)).map(({ text, privacy }) => text + privacy),
    ["otherKey", "damaged", "damaged"],
  );
});

test("terms that are copied to another seller's agreement do not open", async () => {
  const real = await (await createAgreement(chain, WORDS)).read();
  const sealed = sealOriginal({ title: WORDS.title, text: "", milestones: [], second: Seller, key });
  const venue = { escrow: chain.config.contracts.escrow, isEarlier: false };
  const receipt = await sendCall(Owner, creationCall(venue, { ...real, second: Owner }, { ...sealed, payNow: false }));
  const { original } = await recordOf(keyed, { id: escrow.newAgreementId(keyless, receipt) });
  assert.deepEqual([original.title, original.terms.privacy], ["Private agreement", "damaged"]);
});

test("money moves without the key", async () => {
  const deal = await createAgreement(chain, WORDS, Seller);
  const warnings = async (hall) => (await escrow.planDeposit(hall, { account: Buyer, agreement: deal.id })).warnings;
  assert.match(`${await warnings(keyless)}`, /no key that opens them/);
  assert.doesNotMatch(`${await warnings(keyed)}`, /no key/);
  await deal.act(Buyer, escrow.planDeposit);
  await deal.act(Buyer, escrow.planRelease, { amount: 40n });
  await deal.act(Seller, escrow.planDispute);
  await deal.act(Arbitrator, escrow.planRulingAt, { percentToSecond: 50 });
  assert.equal((await deal.read()).reason, "Ruled");

  const settled = await createAgreement(chain, WORDS);
  await settled.act(Buyer, escrow.planOffer, { toFirst: 50n, toSecond: 50n });
  await settled.act(Seller, escrow.planAcceptOffer);
  assert.equal((await settled.read()).reason, "Settled");
});

test("a timeline that was read without the key is read again with it", async () => {
  const { id } = await createAgreement(chain, WORDS);
  const earlier = await escrow.getAgreementTimeline(keyless, { agreement: id });
  assert.equal(await escrow.getAgreementTimeline(keyless, { agreement: id, earlier }), earlier);
  assert.equal((await escrow.getAgreementTimeline(keyed, { agreement: id, earlier })).original.title, WORDS.title);
});

test("with the terms pruned, a note is encrypted if an earlier one names the key, and otherwise refused", async (t) => {
  const deal = await createAgreement(chain, WORDS);
  const before = (await sdk.getHead(keyless)).number + 1;
  const node = await serveFaultyNode(chain.url, { pruned: { before, saysSo: true } });
  t.after(() => node.stop());
  const pruned = escrow.withKeys(sdk.connect({ ...chain.config, rpcUrls: [node.url] }), [key]);
  await assert.rejects(testify(pruned, deal, { text: "One" }), { code: "KeyNeeded", message: /no longer has/ });

  await chain.send(testify(keyed, deal, { text: "One" }));
  await chain.send(testify(pruned, deal, { text: "Two" }));
  assert.deepEqual(
    (await notesOf(pruned, deal)).map(({ text, privacy }) => `${text} ${privacy}`),
    ["One private", "Two private"],
  );
});

test("the room that a form shows is the room that there is", async () => {
  const terms = "a".repeat(roomInBody({}, 11_999));
  const full = { key, title: "t".repeat(200), terms };
  assert.equal(
    sdk.inEnglish(sdk.describeRoom(terms, "privateBody")),
    sdk.inEnglish(sdk.describeRoom("a".repeat(roomInBody()), "body")),
  );
  assert.equal((await recordOf(keyed, await createAgreement(chain, full))).original.terms.text, terms);
  assert.throws(() => sdk.checkRoom(`${terms}a`, "privateBody"), { code: "InvalidText" });
  await assert.rejects(createAgreement(chain, { ...full, terms: `${terms}a` }), {
    code: "InvalidText",
    field: "terms",
  });
});

test("a calendar entry leaves the key out of its link", async () => {
  const agreement = await (await createAgreement(chain, WORDS)).read();
  const url = `https://hall.example/agreement/?id=1#key=${key}`;
  const calendar = escrow.deadlineToCalendar(keyed, { agreement, now: 0, url }).replaceAll("\r\n ", "");
  assert.ok(calendar.includes("https://hall.example/agreement/?id=1\r\n"));
  assert.ok(!calendar.includes(key));
});
