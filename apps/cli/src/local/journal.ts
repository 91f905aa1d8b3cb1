import { appendFileSync, closeSync, existsSync, fdatasyncSync, openSync, readFileSync, truncateSync } from "node:fs";
import { type Config, parseConfig, refuseNewerVersion } from "@guildhall/sdk";
import * as v from "valibot";
import { type Hex, isHex } from "viem";

/**
 * The local chain is kept as what happened to it, one JSON value a line, and rebuilt by playing that again.
 * Lines are only ever added, so a crash can tear the last and no other. Signed transactions also outlast
 * any node's own format for its state.
 */
const VERSION = 1;

export interface Block {
  block: number;
  time: number;
  /** By how many seconds the chain's clock was ahead of the computer's. */
  ahead: number;
  transactions?: Hex[];
}

/** A change made to the state directly, as by the faucet. */
interface Edit {
  method: string;
  params: unknown[];
}

export interface SavedChain {
  genesisTime: number;
  entries: (Block | Edit)[];
  /** The deployment. It is written once the chain is set up in full, and again after an upgrade. */
  config?: Config | undefined;
}

export interface ChainJournal extends SavedChain {
  add(entry: Block | Edit): void;
  /** Marks the chain as set up. From now on, `add` returns only when its line is on the disk. */
  seal(config: Config): void;
  close(): void;
}

const Count = v.pipe(v.number(), v.safeInteger());
const Heading = v.object({ version: v.literal(VERSION), genesisTime: Count });
const Change = v.union([
  v.object({ block: Count, time: Count, ahead: Count, transactions: v.exactOptional(v.array(v.custom<Hex>(isHex))) }),
  v.object({ method: v.string(), params: v.array(v.unknown()) }),
]);

/** Reads a journal's whole lines. `undefined` if it has none. */
function parseJournal(text: string, name: string): SavedChain | undefined {
  const damaged = (line: number) =>
    new Error(
      `Line ${line} of ${name} is damaged. Delete that line and those after it to go back to that moment, or start again in another folder with --data.`,
    );
  const parse = (line: string, number: number) => {
    try {
      return { ...JSON.parse(line) };
    } catch {
      throw damaged(number);
    }
  };

  const [first, ...lines] = text.split("\n").slice(0, -1);
  if (first === undefined) return undefined;
  const heading = parse(first, 1);
  if (typeof heading.version === "number") refuseNewerVersion(name, heading.version, VERSION);
  if (!v.is(Heading, heading)) throw damaged(1);

  const history: SavedChain = { genesisTime: heading.genesisTime, entries: [] };
  for (const [position, line] of lines.entries()) {
    const entry = parse(line, position + 2);
    if ("config" in entry) history.config = parseConfig(JSON.stringify(entry.config));
    else if (v.is(Change, entry)) history.entries.push(entry);
    else throw damaged(position + 2);
  }
  return history;
}

/** Opens a journal to add to it. One whose chain was never set up in full is begun again. */
export function openJournal(path: string): ChainJournal {
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  const saved = parseJournal(`${bytes}`, path);
  const history = saved?.config ? saved : { genesisTime: Math.floor(Date.now() / 1000), entries: [] };
  if (bytes.length > 0) truncateSync(path, history === saved ? bytes.lastIndexOf("\n") + 1 : 0);

  const file = openSync(path, "a");
  let sealed = history === saved;
  const write = (line: object) => {
    appendFileSync(file, `${JSON.stringify(line)}\n`);
    if (sealed) fdatasyncSync(file);
  };
  if (!sealed) write({ version: VERSION, genesisTime: history.genesisTime });

  return {
    ...history,
    add: write,
    seal(config) {
      fdatasyncSync(file);
      sealed = true;
      write({ config });
    },
    close: () => closeSync(file),
  };
}
