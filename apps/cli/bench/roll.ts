// `pnpm bench:roll`: reads made-up rolls with a name, an e-mail address and a weight for each voter.
import assert from "node:assert/strict";
import { readRoll } from "@guildhall/sdk/roll";
import { zipSync } from "fflate";
import { getAddress, keccak256, sliceHex, toHex } from "viem";

function rowsOf(count: number): string[][] {
  const addressAt = (place: number) => getAddress(sliceHex(keccak256(toHex(place)), 12));
  const voters = Array.from({ length: count }, (_, n) => [
    `Zoë ${n}`,
    `m${n}@example.org`,
    addressAt(n),
    `${n % 90}.5`,
  ]);
  return [["Name", "E-mail", "Address", "Weight"], ...voters];
}

function asWorkbook(rows: string[][]): Uint8Array {
  const strings: string[] = [];
  const cell = (text: string, column: number, row: number) => {
    const value = column === 3 && row > 0 ? `><v>${text}` : ` t="s"><v>${strings.push(`<si><t>${text}</t></si>`) - 1}`;
    return `<c r="${"ABCD"[column]}${row + 1}"${value}</v></c>`;
  };
  const sheet = rows.map(
    (texts, row) => `<row r="${row + 1}">${texts.map((text, n) => cell(text, n, row)).join("")}</row>`,
  );
  return zipSync({
    "xl/workbook.xml": Buffer.from('<workbook><sheets><sheet name="Roll" r:id="r"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": Buffer.from('<Relationships><Relationship Id="r" Target="s.xml"/></Relationships>'),
    "xl/s.xml": Buffer.from(`<worksheet><sheetData>${sheet.join("")}</sheetData></worksheet>`),
    "xl/sharedStrings.xml": Buffer.from(`<sst>${strings.join("")}</sst>`),
  });
}

for (const count of [10_000, 100_000]) {
  const rows = rowsOf(count);
  for (const [format, bytes] of [
    ["CSV", Buffer.from(rows.join("\r\n"))],
    [".xlsx", asWorkbook(rows)],
  ] as const) {
    const start = performance.now();
    const before = process.cpuUsage();
    const { entries, problems } = await readRoll(bytes);
    const { user, system } = process.cpuUsage(before);
    assert.deepEqual([entries.length, problems], [count, []]);
    const elapsed = Math.round(performance.now() - start);
    const cpu = Math.round((user + system) / 1000);
    console.log(`${count} voters, ${format}: ${elapsed} ms (${cpu} ms of processor time)`);
  }
}
