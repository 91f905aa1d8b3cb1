import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { formatUnits, getAddress, toHex } from "viem";
import { anyBytes, damaged, seeded, soupOf, UNSAFE, valueOrNamedError } from "../../test/arbitraries.ts";
import { expand } from "../../test/rolls.ts";
import { decodeText } from "../values/file.ts";
import { readRoll } from "./index.ts";

const voter = fc.record({
  address: fc.bigInt(1n, 2n ** 160n - 1n).map((number) => getAddress(toHex(number, { size: 20 }))),
  // In units of 10^-18.
  weight: fc
    .tuple(fc.bigInt(1n, 10n ** 9n), fc.constantFrom(0n, 9n, 15n, 16n, 18n))
    .map(([digits, zeros]) => digits * 10n ** zeros),
  name: fc.constantFrom("Zoë", "O'Neil, Cy", 'Ann "Red" Lee', "Bo; Jr", "two\nlines", "", "Œuvre 3"),
  letterCase: fc.constantFrom(
    (text) => text,
    (text) => text.toLowerCase(),
    (text) => `0x${text.slice(2).toUpperCase()}`,
  ),
  fault: fc.option(fc.constantFrom("short", "number", "missing", "zero", "negative"), { freq: 2, nil: undefined }),
  blankBefore: fc.boolean(),
});

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\ufeff${text}`),
  utf16: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16Unmarked: (text) => Buffer.from(text, "utf16le"),
  utf16BigEndian: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  windows1252: (text) => Buffer.from(text.replaceAll("Œ", "\x8c"), "latin1"),
};

const layout = fc.record({
  columns: fc
    .subarray(["No.", "Name", "E-mail", "Weight"])
    .chain((others) => fc.shuffledSubarray(["Wallet", ...others], { minLength: others.length + 1 })),
  hasHeading: fc.boolean(),
  title: fc.constantFrom([], ["Members of the club"], ["Roll for 2026", ""]),
  delimiter: fc.constantFrom(",", ";", "\t"),
  newline: fc.constantFrom("\n", "\r\n", "\r"),
  marks: fc.constantFrom(["", "."], [",", "."], ["", ","], [".", ","], ["\u00a0", ","], ["'", "."]),
  padding: fc.constantFrom("", " ", "\u00a0"),
  quotesAll: fc.boolean(),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
});

/** Saves voters as a spreadsheet would, and says which line each starts on. */
function save(voters, { columns, hasHeading, title, delimiter, newline, marks, padding, quotesAll, encoding }) {
  const rowOf = (cells) =>
    cells
      .map((cell) => `${padding}${cell}${padding}`)
      .map((cell) =>
        quotesAll || /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell,
      )
      .join(delimiter);
  const rows = [...title, ...(hasHeading ? [rowOf(columns)] : [])];
  const lines = voters.map(({ address, weight, name, letterCase, fault, blankBefore }, place) => {
    const [whole, fraction] = formatUnits(weight, 18).split(".");
    const figure = whole.replace(/\B(?=(\d{3})+$)/g, marks[0]) + (fraction ? marks[1] + fraction : "");
    const cells = {
      "No.": place + 1,
      Name: name,
      "E-mail": `m${place}@example.org`,
      Wallet: { short: address.slice(0, -1), number: "6.42829E+47" }[fault] ?? letterCase(address),
      Weight: { missing: "", zero: "0", negative: `-${figure}` }[fault] ?? figure,
    };
    if (blankBefore) rows.push(rowOf(columns.map(() => "")));
    rows.push(rowOf(columns.map((column) => cells[column])));
    return [...rows.slice(0, -1), ""].join("\n").split("\n").length;
  });
  return { bytes: ENCODINGS[encoding](rows.join("\n").replaceAll("\n", newline)), lines };
}

test("a roll reads back exactly however it was saved, with each faulty row on its line", async () => {
  const voters = fc.uniqueArray(voter, { minLength: 6, maxLength: 12, selector: ({ address }) => address });
  const asked = { times: 0, of: 0 };
  const property = fc.asyncProperty(voters, layout, async (drawn, how) => {
    const isWeighted = how.columns.includes("Weight");
    // Most rows are sound, and a fault in a weight needs a column of weights.
    const all = drawn.map((one, place) => ({
      ...one,
      fault: place % 3 === 0 && (isWeighted || ["short", "number"].includes(one.fault)) ? one.fault : undefined,
    }));
    const { bytes, lines } = save(all, how);

    const truth = {
      decimalMark: how.marks[1] === "." ? "point" : "comma",
      weightColumn: isWeighted ? `${how.columns.indexOf("Weight") + 1}` : "none",
    };
    const answers = {};
    let reading = await readRoll(bytes);
    asked.of++;
    // Among a member's details and before the address, numbers with no heading are always asked about.
    const isAmongDetails =
      isWeighted &&
      !how.hasHeading &&
      how.columns.length > 2 &&
      how.columns.indexOf("Weight") < how.columns.indexOf("Wallet");
    if (isAmongDetails) assert.equal(reading.questions[0]?.id, "weightColumn");
    for (let [question] = reading.questions; question; [question] = reading.questions) {
      const { id } = question;
      assert.ok(question.answers.some(({ value }) => value === truth[id]) && !answers[id], question.cause);
      assert.ok(id === "decimalMark" || !how.hasHeading, question.cause);
      if (!isAmongDetails || id !== "weightColumn") asked.times++;
      reading = await readRoll(bytes, Object.assign(answers, { [id]: truth[id] }));
    }

    const scale = 10n ** BigInt(18 - reading.weightDecimals);
    const expected = all
      .filter(({ fault }) => !fault)
      .map(({ address, weight }) => ({ address, weight: isWeighted ? weight : 10n ** 18n }))
      .sort((a, b) => (BigInt(a.address) < BigInt(b.address) ? -1 : 1));
    assert.deepEqual(
      reading.entries.map(({ address, weight }) => ({ address, weight: weight * scale })),
      expected,
    );
    assert.deepEqual(
      reading.problems.map(({ line }) => line),
      lines.filter((_, place) => all[place].fault),
    );
  });
  await fc.assert(property, seeded(500));
  assert.ok(asked.times < asked.of / 10, `asked ${asked.times} questions about ${asked.of} files`);
});

test("any bytes give a sound roll or a named error", async () => {
  const pieces = [
    ..."\n\n\n,,;\t |\"'#-.\x1b\u202e",
    "@A",
    "@B",
    "@C",
    "@a",
    "0x12",
    "1",
    "000",
    "2.5",
    "e9",
    "address",
    "weight",
    "Ann",
  ];
  const valid = Buffer.from(expand('Roll\nname,address,weight\n"Ann",@A,"1,000.5"\nBo,@B,2\n'));
  const inputs = fc.oneof(anyBytes, damaged(valid), { arbitrary: soupOf(pieces.map(expand)), weight: 3 });
  const property = fc.asyncProperty(inputs, async (input) => {
    const reading = await valueOrNamedError(() => readRoll(input), "InvalidRoll");
    if (!reading) return;
    const { entries, problems, questions, totalWeight, notes } = reading;
    const text = decodeText(input);

    assert.ok(entries.length + problems.length + questions.length > 0);
    assert.equal(
      totalWeight,
      entries.reduce((sum, { weight }) => sum + weight, 0n),
    );
    for (const [place, { address, weight }] of entries.entries()) {
      assert.ok(weight > 0n && BigInt(address) > BigInt(entries[place - 1]?.address ?? 0));
      assert.ok(
        text
          .replace(/[\p{Cf}\0]/gu, "")
          .toLowerCase()
          .includes(address.toLowerCase()),
      );
    }
    for (const { line } of problems) assert.ok(line >= 1 && line <= text.split("\n").length);
    const said = [
      ...notes,
      ...problems.map(({ reason }) => reason),
      ...questions.flatMap(({ cause, answers }) => [cause, ...answers.map(({ label }) => label)]),
    ];
    assert.doesNotMatch(said.join(), UNSAFE);

    // Below the headings, which the notes name, no address is lost in silence.
    if (problems.length + questions.length > 0) return;
    const read = entries.map(({ address }) => address.toLowerCase());
    const lastHeading = Math.max(0, ...(notes.find((note) => note.includes("heading"))?.match(/\d+/g) ?? []));
    const body = text
      .replace(/[\p{Cf}\0]/gu, "")
      .toLowerCase()
      .split("\n")
      .slice(lastHeading)
      .join("\n");
    for (const [written] of body.matchAll(/\b0x[0-9a-f]{40}\b/g)) assert.ok(read.includes(written), written);
  });
  await fc.assert(property, seeded(3_000));
});
