import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { constants, deflateRawSync } from "node:zlib";
import * as fc from "fast-check";
import { zipSync } from "fflate";
import { damaged, seeded, soupOf, valueOrNamedError } from "../../test/arbitraries.ts";
import { expand, summaryOf } from "../../test/rolls.ts";
import { readRoll } from "./index.ts";

const fixture = (name) => readFileSync(new URL(`../../test/fixtures/${name}`, import.meta.url));

/** @param sheets The XML inside each sheet's `sheetData` by its name, or else the whole part's bytes. */
function workbook(sheets, { strings = "", styles = "", level = 6 } = {}) {
  const each = (write) => Object.keys(sheets).map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${each((name, n) => `<sheet name="${name}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Target="/xl/s${n}.xml"/>`)}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
  };
  for (const [n, rows] of Object.values(sheets).entries()) {
    parts[`xl/s${n}.xml`] =
      typeof rows === "string" ? `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>` : rows;
  }
  const bytesOf = (part) => (typeof part === "string" ? Buffer.from(expand(part)) : part);
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, part]) => [path, bytesOf(part)])), { level }),
  );
}

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const weighted = (...cells) =>
  `<row>${text("Address")}${text("Weight")}</row>${cells.map((cell, n) => `<row>${text(`@${"ABCDEF"[n]}`)}${cell}</row>`).join("")}`;

test("it reads LibreOffice's workbook: a title, dates, rich text, a formula, a hidden row and a second sheet", async () => {
  const bytes = fixture("roll-libreoffice.xlsx");
  assert.equal(await summaryOf(bytes), "A=1.1 B=2500 C=1234.5 D=0.000001 E=7 F=0.3");
  assert.match(
    (await readRoll(bytes)).notes.join(" "),
    /sheet “Members & co”.*1 row that the spreadsheet hides.*“Shares”/,
  );
});

test("it reads a Zip64 workbook with inline text, and takes no date for a weight", async () => {
  assert.equal(await summaryOf(fixture("roll-zip64.xlsx")), "A=1 B=1 C=1 D=1 E=1 F=1");
});

test("a stored number is the one that was typed, and its point is never in doubt", async () => {
  const stored = [
    "1.1000000000000001",
    "2.0",
    "1.125",
    "9.9999999999999995E-8",
    "0.30000000000000004",
    "1.000000000000000001",
  ];
  const bytes = workbook({ Roll: weighted(...stored.map((value) => `<c><v>${value}</v></c>`)) });
  assert.equal(await summaryOf(bytes), "A=1.1 B=2 C=1.125 D=0.0000001 E=0.3 F=1.000000000000000001");
});

test("an error, a truth value, a date and a formula with no result are problems", async () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="d.m"/><numFmt numFmtId="165" formatCode="0&quot; shares&quot;"/></numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>';
  const cells = [
    '<c t="e"><v>#N/A</v></c>',
    '<c t="b"><v>1</v></c>',
    '<c s="1"><v>46143</v></c>',
    "<c><f>A1</f></c>",
    '<c s="2"><v>4</v></c>',
  ];
  assert.equal(await summaryOf(workbook({ Roll: weighted(...cells) }, { styles })), "E=4 !2 !3 !4 !5");
});

test("a problem's line is the sheet's row, and shared text comes without its phonetics", async () => {
  const strings = '<si><t xml:space="preserve"> @A_x000D_</t><rPh><t>ア</t></rPh></si>';
  const Roll =
    '<row r="3"><c r="AB3" t="s"><v>0</v></c></row><row r="9"><c r="AB9"><v>6.4282955930785E+47</v></c></row>';
  assert.equal(await summaryOf(workbook({ Roll }, { strings })), "A=1 !9");
});

test("it asks which sheet only when several have addresses", async () => {
  const bytes = workbook({
    Notes: `<row>${text("Read me")}</row>`,
    2025: `<row>${text("@A")}</row>`,
    Now: `<row>${text("@B")}</row>`,
  });
  const { questions } = await readRoll(bytes);
  assert.deepEqual(await Promise.all(questions[0].answers.map(({ value }) => summaryOf(bytes, { sheet: value }))), [
    "A=1",
    "B=1",
  ]);
  assert.equal(await summaryOf(bytes, { sheet: "now" }), "B=1");
  await assert.rejects(readRoll(bytes, { sheet: "Later" }), /no sheet “Later”/);
});

test("a sheet that unpacks to 4 GB is refused, whether or not it admits its size", async () => {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const bytes = workbook({ Roll: Buffer.concat(new Array(4_000).fill(megabyte)) }, { level: 0 });
  // The last entry of the directory is the sheet. It was stored as it is, and is now marked as deflated.
  const entry = bytes.lastIndexOf("PK\x01\x02");
  bytes.writeUInt16LE(8, entry + 10);

  const before = process.resourceUsage().maxRSS;
  bytes.writeUInt32LE(4_000 * 2 ** 20, entry + 24);
  await assert.rejects(readRoll(bytes), { code: "InvalidRoll", message: /unpacks to more than the limit/ });
  bytes.writeUInt32LE(5_000, entry + 24);
  await assert.rejects(readRoll(bytes), { code: "InvalidRoll", message: /damaged/ });
  assert.ok(process.resourceUsage().maxRSS - before < 200_000, "kilobytes");
});

test("another kind of zip is refused by name", async () => {
  await assert.rejects(readRoll(zipSync({ "content.xml": Buffer.from("<a/>") })), /not an \.xlsx workbook/);
});

test("a damaged workbook gives the same roll or a named error, and never another roll", async () => {
  const valid = workbook({ Roll: weighted("<c><v>12</v></c>", "<c><v>2.5</v></c>") }, { level: 0 });
  const property = fc.asyncProperty(damaged(valid), async (bytes) => {
    fc.pre(Buffer.from(bytes).indexOf("PK\x03\x04") === 0);
    assert.equal((await valueOrNamedError(() => summaryOf(bytes), "InvalidRoll")) ?? "A=12 B=2.5", "A=12 B=2.5");
  });
  await fc.assert(property, seeded(500));
});

test("any XML in a sheet gives a roll or a named error", async () => {
  const pieces = [
    "<row>",
    '<row r="-1">',
    "</row>",
    "<c>",
    '<c t="s">',
    '<c r="ZZZZ1">',
    '<c r="C1" s="1">',
    "</c>",
    "<v>",
    "</v>",
    "<",
    "&#x110000;",
    "1e999",
    "7",
    text("@A"),
  ];
  const styles = '<cellXfs><xf/><xf numFmtId="14"/></cellXfs>';
  const property = fc.asyncProperty(soupOf(pieces, 12), async (soup) => {
    const reading = await valueOrNamedError(
      () => readRoll(workbook({ Roll: weighted("") + soup }, { styles, level: 0 })),
      "InvalidRoll",
    );
    assert.ok(reading?.problems.every(({ line }) => line >= 1) ?? true);
  });
  await fc.assert(property, seeded(300));
});
