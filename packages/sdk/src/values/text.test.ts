import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { anyBytes, anyText, damaged, seeded, soupOf, UNSAFE, valueOrNamedError } from "../../test/arbitraries.ts";
import { cleanText } from "../words/clean.ts";
import { openBody, sealBody } from "./envelope.ts";
import { BODY_LIMIT, byteLength, parseLine, splitLinks } from "./text.ts";

const decoded = (bytes) => new TextDecoder().decode(bytes);

test("terminal escapes and direction overrides show as a mark, and real writing stays", () => {
  assert.equal(cleanText("a\x1b[31m\u202eb\r\nc\x9b"), "a\ufffd[31m\ufffdb\nc\ufffd");
  const writing = "Zoë\tשלום می\u200cخواهم 👩\u200d🌾";
  assert.equal(cleanText(writing), writing);
});

test("a line is limited in bytes, and must show something", () => {
  assert.equal(parseLine(` ${"é".repeat(100)}\n`), "é".repeat(100));
  assert.throws(() => parseLine(`${"é".repeat(100)}a`), {
    code: "InvalidText",
    message: /^This is 1 character too long\.$/,
  });
  for (const blank of ["", " \n", "\u200b\u3164"]) assert.throws(() => parseLine(blank), /cannot be empty/);
  assert.equal(parseLine(" ", { optional: true }), "");
});

test("any text gives a safe line that reads the same again, or a named error", async () => {
  const property = fc.asyncProperty(anyText, async (text) => {
    const line = await valueOrNamedError(() => parseLine(text), "InvalidText");
    if (line === undefined) return;
    assert.ok(byteLength(line) <= 200 && !UNSAFE.test(line) && !line.includes("\n"));
    assert.equal(parseLine(line), line);
  });
  await fc.assert(property, seeded(1_000));
});

test("only http, https and ipfs links become links, without the punctuation after them", () => {
  const text =
    "See (https://example.org/a?b=1), ipfs://bafy/x. Not javascript:alert(1), data:text/html,x or file:///etc";
  assert.deepEqual(
    splitLinks(text).flatMap(({ href }) => href ?? []),
    ["https://example.org/a?b=1", "ipfs://bafy/x"],
  );
});

test("splitting any text at its links loses nothing, and a link goes where it says", async () => {
  const texts = fc.oneof(
    anyText,
    soupOf(["http://", "HTTPS://", "ipfs://", "javascript:", "a.org", ...'/ .)<"@[\n'], 12),
  );
  const property = fc.property(texts, (whole) => {
    const parts = splitLinks(whole);
    assert.equal(parts.map(({ text }) => text).join(""), whole);
    for (const { text, href } of parts.filter(({ href }) => href)) {
      assert.ok(href === text && ["http:", "https:", "ipfs:"].includes(new URL(href).protocol));
    }
  });
  await fc.assert(property, seeded(1_000));
});

test("a sealed body opens as it was written", async () => {
  const property = fc.property(fc.oneof(anyText, fc.json()), (text) => {
    assert.deepEqual(openBody(sealBody(text), {}), { text: cleanText(text).trim(), newerVersion: false });
  });
  await fc.assert(property, seeded(500));
  assert.throws(() => sealBody("a".repeat(BODY_LIMIT)), {
    code: "InvalidText",
    message: /^This is 25 characters too long\.$/,
  });
});

test("a body in a newer or a broken form is shown raw", () => {
  const readFiles = ({ files }) => (Array.isArray(files) ? { files } : undefined);
  const open = (raw) => openBody(raw, { files: [] }, readFiles);
  assert.deepEqual(open('{"guildhall":1,"text":"a","files":[7]}'), { text: "a", files: [7], newerVersion: false });
  for (const raw of [
    '{"guildhall":1,"text":"a","files":7}',
    '{"guildhall":1,"text":7,"files":[]}',
    "null",
    "[".repeat(BODY_LIMIT),
  ]) {
    assert.deepEqual(open(raw), { text: raw, files: [], newerVersion: false });
  }
  assert.deepEqual(open('{"guildhall":2,"text":"a"}'), {
    text: '{"guildhall":2,"text":"a"}',
    files: [],
    newerVersion: true,
  });
});

test("any bytes in an event open as safe text", async () => {
  const sealed = Buffer.from('{"guildhall":1,"text":"Terms \\u001b\\u202e é"}');
  const property = fc.property(fc.oneof(anyBytes.map(decoded), damaged(sealed).map(decoded), fc.json()), (raw) => {
    assert.doesNotMatch(openBody(raw, {}).text, UNSAFE);
  });
  await fc.assert(property, seeded(1_500));
});
