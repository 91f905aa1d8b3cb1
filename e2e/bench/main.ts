import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { startChain } from "@guildhall/sdk/testing";
import { type Browser, chromium } from "@playwright/test";
import { BROWSER_ARGS, findBrowser } from "../harness/browser.ts";
import { serveSite } from "../harness/site.ts";
import { agreement, needsYou, weight } from "./agreementRows.ts";
import { LATENCY_MS, serveDistantNode } from "./distantNode.ts";
import { ranked, relay } from "./electionRows.ts";
import { meeting } from "./meetingRows.ts";
import { readyToVote, rollFile } from "./rollRows.ts";
import type { Bench, Figure, Row } from "./row.ts";
import { secretCount, secretPaper } from "./secretRows.ts";
import { tabsOn } from "./tab.ts";

// In the order that they run: the ranked result is that of the votes that the relay carried.
const ROWS: Record<string, Row> = {
  weight,
  agreement,
  "needs-you": needsYou,
  roll: rollFile,
  ballot: readyToVote,
  relay,
  ranked,
  meeting,
  "secret-paper": secretPaper,
  "secret-count": secretCount,
};
const SIZES: Record<string, number> = { usual: 1, tenfold: 10 };

function readArguments() {
  const usage = `Usage: pnpm bench:app [${Object.keys(ROWS).join("|")}]... [--size ${Object.keys(SIZES).join("|")}]`;
  try {
    const { positionals, values } = parseArgs({ allowPositionals: true, options: { size: { type: "string" } } });
    const stray = positionals.find((name) => !Object.hasOwn(ROWS, name));
    if (stray) throw new Error(`There is no row “${stray}”.`);
    if (values.size && !Object.hasOwn(SIZES, values.size)) throw new Error(`There is no size “${values.size}”.`);
    return {
      rows: Object.entries(ROWS).filter(([name]) => positionals.length === 0 || positionals.includes(name)),
      sizes: Object.entries(SIZES).filter(([name]) => name === (values.size ?? name)),
    };
  } catch (error) {
    console.error(`${(error as Error).message}\n${usage}`);
    process.exit(2);
  }
}

const isMissed = ({ value, most }: Figure) => most !== undefined && value > most;

function show(figure: Figure | undefined): string {
  if (!figure || Number.isNaN(figure.value)) return "not measured";
  const { value, unit, most } = figure;
  const digits = unit === "s" ? value.toFixed(2) : value.toLocaleString("en", { maximumFractionDigits: unit ? 0 : 4 });
  const target = most === undefined ? "" : ` (${isMissed(figure) ? "MISSES" : "target"} ${most})`;
  return `${digits} ${unit}`.trim() + target;
}

async function measure(browser: Browser, scale: number, rows: [string, Row][]): Promise<Figure[]> {
  const chain = await startChain();
  const node = await serveDistantNode(chain.url);
  const site = await serveSite({ ...chain.config, rpcUrls: [node.url] });
  const done = new Map<unknown, Promise<unknown>>();
  const bench: Bench = {
    ...{ scale, chain, node, inTab: await tabsOn(browser, site.url) },
    once(work) {
      if (!done.has(work)) done.set(work, work(bench));
      return done.get(work) as ReturnType<typeof work>;
    },
  };

  const figures: Figure[] = [];
  try {
    for (const [name, row] of rows) {
      const start = performance.now();
      const found = await row(bench);
      figures.push(...found);
      console.error(`${name} ×${scale}, in ${Math.round((performance.now() - start) / 1000)} s with its set-up`);
      for (const figure of found) console.error(`  ${figure.what}: ${show(figure)}`);
    }
  } finally {
    await Promise.all([site.stop(), node.stop(), chain.stop()]);
  }
  return figures;
}

const { rows, sizes } = readArguments();
const [load = 0] = loadavg();
const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
const columns: Figure[][] = [];
try {
  for (const [, scale] of sizes) columns.push(await measure(browser, scale, rows));
} finally {
  await browser.close();
}

console.log(`\n${cpus().length} × ${cpus()[0]?.model}, load ${load.toFixed(1)} at the start.`);
console.log(`Chromium ${browser.version()}, with ${LATENCY_MS} ms added to every RPC request.\n`);
const line = (cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
line(["What", ...sizes.map(([name]) => name)]);
line(["---", ...sizes.map(() => "--:")]);
for (const [place, { what }] of (columns[0] ?? []).entries())
  line([what, ...columns.map((column) => show(column[place]))]);
if (columns.flat().some(isMissed)) process.exitCode = 1;
