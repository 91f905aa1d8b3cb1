import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { concat, keccak256, pad, toHex, zeroAddress, zeroHash } from "viem";
import { ann, bob, keys, outsider } from "../support/ballots.ts";
import { addressOf, CHAIN_ID, deploy, reverts, send } from "../support/chain.ts";
import { tellers } from "../support/tellers.ts";

let topics = 0;
const newTopic = () => keccak256(toHex(`topic ${topics++}`));
const pagesOf = (topic, ...parts) =>
  parts.map((data, number) => ({ topic, hashes: parts.map((part) => keccak256(part)), number, data }));
const digestOf = ({ hashes }) => keccak256(concat(hashes));
const post = (teller, page) => send(teller, tellers, "post", [page]);
const relay = (teller, page, signature) => send(outsider, tellers, "postBySignature", [teller, page, signature]);
const messageOf = async (topic, teller) => (await tellers.read.getMessages([[topic], [teller]]))[0][0];
const NONE = { digest: zeroHash, blocks: [] };

const sign = (teller, { topic, hashes }, { key = keys[0], domain = {}, ...forged } = {}) =>
  key.signTypedData({
    domain: {
      name: "Guildhall Tellers",
      version: "1",
      chainId: CHAIN_ID,
      verifyingContract: tellers.address,
      ...domain,
    },
    types: {
      TellerMessage: [
        { name: "teller", type: "address" },
        { name: "topic", type: "bytes32" },
        { name: "pages", type: "bytes32[]" },
      ],
    },
    primaryType: "TellerMessage",
    message: { teller, topic, pages: hashes, ...forged },
  });

describe("Tellers' messages", () => {
  it("post records one message for each teller and topic, for good", async () => {
    const [topic, other] = [newTopic(), newTopic()];
    const [page] = pagesOf(topic, "0x0102");
    const before = await tellers.read.messageCount();
    const receipt = await post(ann, page);
    assert.deepEqual(receipt.event("PagePosted"), {
      topic,
      teller: ann,
      digest: digestOf(page),
      number: 0,
      data: "0x0102",
    });
    await reverts(post(ann, page), "AlreadyPosted");
    await reverts(post(ann, pagesOf(topic, "0x03")[0]), "AlreadyPosted");

    const [empty] = pagesOf(other, "0x");
    const { block } = await post(bob, empty);
    assert.deepEqual(
      await tellers.read.getMessages([
        [topic, other],
        [ann, bob, outsider],
      ]),
      [
        [{ digest: digestOf(page), blocks: [receipt.block] }, NONE, NONE],
        [NONE, { digest: digestOf(empty), blocks: [block] }, NONE],
      ],
    );
    assert.equal(await tellers.read.messageCount(), before + 2n);
  });

  it("post lets a message stand only once all its pages are in, in any order", async () => {
    const topic = newTopic();
    const pages = pagesOf(topic, "0x01", "0x02", "0x01");
    const before = await tellers.read.messageCount();
    const blocks = [];
    for (const number of [2, 0, 1]) {
      assert.deepEqual([await messageOf(topic, ann), await tellers.read.messageCount()], [NONE, before]);
      const receipt = await post(ann, pages[number]);
      assert.equal(receipt.event("PagePosted").number, number);
      blocks[number] = receipt.block;
      await reverts(post(ann, pages[number]), "AlreadyPosted");
    }
    assert.deepEqual(await messageOf(topic, ann), { digest: digestOf(pages[0]), blocks });
  });

  it("post takes a new message in place of one that was broken off, and no other teller's pages", async () => {
    const topic = newTopic();
    const [first, second] = [pagesOf(topic, "0x01", "0x02"), pagesOf(topic, "0x03", "0x04")];
    await post(ann, first[0]);
    await post(bob, first[1]);
    await post(ann, second[1]);
    assert.deepEqual([await messageOf(topic, ann), await messageOf(topic, bob)], [NONE, NONE]);
    await post(ann, second[0]);
    await reverts(post(ann, first[1]), "AlreadyPosted");
    assert.equal((await messageOf(topic, ann)).digest, digestOf(second[0]));
  });

  it("post refuses a page that is not the message's, and more than 128", async () => {
    const [page] = pagesOf(newTopic(), "0x01", "0x02");
    for (const wrong of [{ data: "0x02" }, { number: 1 }, { number: 2 }, { hashes: [] }]) {
      await reverts(post(ann, { ...page, ...wrong }), "InvalidMessagePage");
    }
    const many = (count) => pagesOf(newTopic(), ...Array(count).fill("0x01")).at(-1);
    await reverts(post(ann, many(129)), "InvalidMessagePage");
    assert.equal((await post(ann, many(128))).event("PagePosted").number, 127);
  });

  it("postBySignature takes every page with one signature, each once", async () => {
    const topic = newTopic();
    const pages = pagesOf(topic, "0x01", "0x02");
    const signature = await sign(ann, pages[0]);
    for (const page of pages) {
      assert.equal((await relay(ann, page, signature)).event("PagePosted").teller, ann);
      await reverts(relay(ann, page, signature), "AlreadyPosted");
    }
    assert.deepEqual([(await messageOf(topic, ann)).blocks.length, await messageOf(topic, outsider)], [2, NONE]);
  });

  it("postBySignature refuses a signature for any other teller, topic, message, contract or chain", async () => {
    const [page] = pagesOf(newTopic(), "0x01");
    for (const forged of [
      { key: keys[1] },
      { teller: bob },
      { topic: newTopic() },
      { pages: [keccak256("0x02")] },
      { domain: { chainId: 1 } },
      { domain: { verifyingContract: bob } },
    ]) {
      await reverts(relay(ann, page, await sign(ann, page, forged)), "MessageNotSigned");
    }
    await reverts(relay(zeroAddress, page, "0x"), "MessageNotSigned");
  });

  it("postBySignature asks a contract wallet", async () => {
    const wallet = await deploy("Puppet");
    const [page] = pagesOf(newTopic(), "0x01");
    await reverts(relay(addressOf(wallet), page, "0x"), "MessageNotSigned");
    await send(ann, wallet, "behave", [0, 0n, zeroAddress, pad("0x1626ba7e", { dir: "right" })]);
    assert.equal((await relay(addressOf(wallet), page, "0x")).event("PagePosted").teller, addressOf(wallet));
  });
});
