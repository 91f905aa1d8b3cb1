import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { recoverAddress } from "viem";
import { parsePayLink, payLinkFragment, sharePayLink } from "./format.ts";
import { hashOf } from "./link.ts";

const docs = readFileSync(new URL("../../../../../../docs/formats.md", import.meta.url), "utf8");
const [VECTOR] = /^pay=1\.[\w-]+\.[0-9a-f]{8}$/m.exec(docs);
const link = parsePayLink(VECTOR);
const keyed = { ...link, key: "k".repeat(48) };
const url = `https://example.org/hall/pay/#${payLinkFragment(keyed)}`;

function framed(content, version = 1) {
  const text = `pay=${version}.${deflateRawSync(content).toString("base64url")}`;
  return `${text}.${createHash("sha256").update(text).digest("hex").slice(0, 8)}`;
}
const content = inflateRawSync(Buffer.from(VECTOR.split(".")[1], "base64url"));

test("the documented link holds what the docs say, and its seller's signature", async () => {
  const { message, chainId, escrow, signature } = link;
  const hash = hashOf(link);
  for (const value of [chainId, escrow, hash, ...Object.values(message)])
    assert.ok(docs.includes(`\`${value}\``), `${value}`);
  assert.equal(await recoverAddress({ hash, signature }), message.seller);
  assert.deepEqual(parsePayLink(framed(content)), link);
  assert.deepEqual(parsePayLink(payLinkFragment(link)), link);
});

const CARRIED = {
  "in a sentence": `Hi! Here is my invoice (${url}). Thanks, 4 real`,
  "wrapped and quoted by mail": url.replace(/.{60}/g, "$&\r\n> "),
  "escaped as HTML": `<a href="${url.replace("&", "&amp;")}">Pay</a>`,
  "inside a scanner's address": `https://scan.example/?url=${encodeURIComponent(url)}&data=05`,
  "with invisible breaks": url.replace(/.{40}/g, "$&\u200b"),
  twice: `${url}\n${url}`,
  "in a UTF-16 file": new Uint8Array(Buffer.from(`\ufeffFür Sie:\r\n${sharePayLink(keyed, "/pay/").file}`, "utf16le")),
};
for (const [how, input] of Object.entries(CARRIED)) {
  test(`a link is read ${how}`, () => assert.deepEqual(parsePayLink(input), keyed));
}

test("a link that is cut anywhere, or has any one character changed, is damaged", () => {
  const fragment = payLinkFragment(keyed);
  for (let place = 0; place < fragment.length; place++) {
    const changed = fragment.slice(0, place) + (fragment[place] === "2" ? "3" : "2") + fragment.slice(place + 1);
    for (const text of [fragment.slice(0, place), fragment.slice(place + 1), changed]) {
      assert.throws(() => parsePayLink(text), { code: "DamagedLink" }, text);
    }
  }
});

test("each other fault is named", () => {
  const tooLarge = Buffer.from(content);
  // The review period is the ninth of the message's words, which follow the four of the head.
  tooLarge[(4 + 8) * 32 + 30] = 1;
  for (const [input, code, message] of [
    ["Dear client, see attached", "DamagedLink", /no pay link in this/],
    [42, "DamagedLink", /no pay link in this/],
    [new Uint8Array(300_000), "DamagedLink", /too large/],
    [`${url} ${VECTOR}`, "DamagedLink", /more than one/],
    [framed(content, 2), "NewerVersion", /This pay link/],
    [framed(content, 0), "DamagedLink", /cannot be read/],
    [framed(content.subarray(0, 500)), "DamagedLink", /cannot be read/],
    [framed(tooLarge), "DamagedLink", /cannot be read/],
    [framed(Buffer.alloc(150_000_000)), "DamagedLink", /cannot be read/],
  ]) {
    assert.throws(() => parsePayLink(input), { code, message });
  }
});

test("content is read up to its limit and no further", () => {
  const sized = (length) => ({ ...link, message: { ...link.message, terms: "a".repeat(length) } });
  assert.deepEqual(parsePayLink(payLinkFragment(sized(31_000))), sized(31_000));
  assert.throws(() => parsePayLink(payLinkFragment(sized(33_000))), { code: "DamagedLink" });
});
