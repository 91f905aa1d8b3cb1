// The format, checked against Node's own ciphers and the vector in the docs.
import assert from "node:assert/strict";
import { createCipheriv, createDecipheriv, createHash, hkdfSync, randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { openBody, PRIVATE_LIMIT } from "../../../values/envelope.ts";
import { BODY_LIMIT } from "../../../values/text.ts";
import { decrypt, encrypt } from "./cipher.ts";
import { readEnvelope } from "./envelope.ts";
import { commitmentOf, newAgreementKey, parseAgreementKey } from "./keys.ts";

const docs = readFileSync(new URL("../../../../../../docs/formats.md", import.meta.url), "utf8");
const vector = JSON.parse(/A test vector.*?```json(.*?)```/s.exec(docs)[1]);
const { key, purpose, text } = vector;
const secret = Buffer.from(vector.secret, "hex");
const derived = (info) => Buffer.from(hkdfSync("sha256", secret, "", info, 32));

function sealByNode(form, content) {
  const nonce = Buffer.from(vector.nonce, "hex");
  const cipher = createCipheriv("chacha20-poly1305", derived("guildhall 2 encryption"), nonce, { authTagLength: 16 });
  cipher.setAAD(Buffer.from(purpose));
  const sealed = [cipher.update(Buffer.concat([Buffer.of(form), Buffer.from(content)])), cipher.final()];
  const box = Buffer.concat([nonce, ...sealed, cipher.getAuthTag()]).toString("base64url");
  return { commitment: derived("guildhall 2 commitment").toString("base64url"), box };
}

test("the documented vector follows from its secret, and opens", () => {
  const check = createHash("sha256").update(secret).digest().subarray(0, 4);
  assert.equal(Buffer.concat([secret, check]).toString("base64url"), parseAgreementKey(key));
  const envelope = readEnvelope(`{"guildhall":2,"for":"${vector.for}","box":"${vector.box}"}`);
  assert.deepEqual(sealByNode(0, text), envelope);
  assert.equal(decrypt(key, purpose, envelope), text);
});

test("another implementation opens what is written, which is compressed and never the same twice", () => {
  const long = "The sign is oak, and hand-painted. ".repeat(100);
  const raw = encrypt(key, purpose, long);
  assert.ok(raw.length < 250);
  assert.notEqual(encrypt(key, purpose, long), raw);

  const box = Buffer.from(JSON.parse(raw).box, "base64url");
  const nonce = box.subarray(0, 12);
  const cipher = createDecipheriv("chacha20-poly1305", derived("guildhall 2 encryption"), nonce, { authTagLength: 16 });
  cipher.setAAD(Buffer.from(purpose)).setAuthTag(box.subarray(-16));
  const payload = Buffer.concat([cipher.update(box.subarray(12, -16)), cipher.final()]);
  assert.equal(payload[0], 1);
  assert.equal(`${inflateRawSync(payload.subarray(1))}`, long);
});

test("a text opens under no other key, commitment or purpose, nor with any byte changed", () => {
  const envelope = sealByNode(0, text);
  const other = newAgreementKey();
  assert.equal(decrypt(other, purpose, envelope), undefined);
  assert.equal(decrypt(key, purpose, { ...envelope, commitment: commitmentOf(other) }), undefined);
  assert.equal(decrypt(key, "note 1 1", envelope), undefined);
  const bytes = Buffer.from(envelope.box, "base64url");
  for (const [position, byte] of bytes.entries()) {
    const changed = Buffer.from(bytes.with(position, byte ^ 1)).toString("base64url");
    assert.equal(decrypt(key, purpose, { ...envelope, box: changed }), undefined);
    const cut = bytes.subarray(0, position).toString("base64url");
    assert.equal(decrypt(key, purpose, { ...envelope, box: cut }), undefined);
  }
});

test("a payload that inflates past the limit, or is not text, is refused", () => {
  const deflated = (length) => decrypt(key, purpose, sealByNode(1, deflateRawSync("a".repeat(length))));
  assert.equal(deflated(PRIVATE_LIMIT), "a".repeat(PRIVATE_LIMIT));
  assert.equal(deflated(PRIVATE_LIMIT + 1), undefined);
  assert.equal(deflated(10_000_000), undefined);
  assert.equal(decrypt(key, purpose, sealByNode(1, [0xff, 0xff, 0xff])), undefined);
  assert.equal(decrypt(key, purpose, sealByNode(0, [0xff])), undefined);
  assert.equal(decrypt(key, purpose, sealByNode(2, "a")), undefined);
});

test("the longest text fits the contract's limit even if it does not compress", () => {
  const { commitment, box } = sealByNode(0, randomBytes(PRIVATE_LIMIT));
  assert.ok(JSON.stringify({ guildhall: 2, for: commitment, box }).length <= BODY_LIMIT);
});

test("a reader of the first format takes it for a newer one", () => {
  assert.equal(openBody(encrypt(key, purpose, text), {}).newerVersion, true);
});

test("a key is found in a link, however it was wrapped", () => {
  const link = `https://hall.example/agreement/?id=7#key=${key}`;
  const wrapped = `${link.slice(0, 60)}\r\n ${link.slice(60)}`;
  for (const given of [` ${key}\n`, link, `<${link}>.`, wrapped, `https://hall.example/pay/#link=abc&key=${key}`]) {
    assert.equal(parseAgreementKey(given, vector.for), key);
  }
});

test("each fault in a key is named, and the key is never quoted", () => {
  const FAULTS = [
    ["", /^Paste/],
    ["https://hall.example/agreement/?id=7", /has no key/],
    [key.slice(0, -1), /cut short/],
    [`https://hall.example/#key=${key.slice(0, 20)}`, /cut short/],
    [`B${key.slice(1)}`, /character in it is wrong/],
    [`${key}A`, /character in it is wrong/],
    ["not a key!", /not a key/],
    [newAgreementKey(), /another agreement/],
  ];
  for (const [given, message] of FAULTS) {
    const expected = { code: "InvalidKey", field: "key", message, details: undefined, cause: undefined };
    assert.throws(() => parseAgreementKey(given, vector.for), expected);
  }
});
