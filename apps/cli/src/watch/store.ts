// The watcher's data folder: one file of JSON lines, which holds tables as they once stood and each change since.
import { mkdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { lockFolder } from "@guildhall/relay/lock";
import { RecordFile, readLines } from "@guildhall/relay/recordFile";
import type { Config } from "@guildhall/sdk";
import * as v from "valibot";

const VERSION = 1;
const ROWS_A_LINE = 200;
/** In bytes. The file is written afresh once its changes outweigh both this and the rest of it. */
const LEAST_TO_COMPACT = 1_000_000;

const HEADER = v.object({
  guildhallWatch: v.number(),
  chain: v.number(),
  contracts: v.record(v.string(), v.string()),
});
/** A table's name, a key, and its value, or null if it was deleted. */
const ROWS = v.array(v.tuple([v.string(), v.string(), v.unknown()]));
const LINE = v.union([v.object({ rows: ROWS }), v.object({ changes: ROWS })]);

type Row = v.InferOutput<typeof ROWS>[number];

/** A `Map` that knows which of its keys have changed. */
class Table<Value> extends Map<string, Value> {
  readonly changed = new Set<string>();

  override set(key: string, value: Value): this {
    this.changed.add(key);
    return super.set(key, value);
  }

  override delete(key: string): boolean {
    if (this.has(key)) this.changed.add(key);
    return super.delete(key);
  }
}

function parse<Schema extends v.GenericSchema>(schema: Schema, line: string): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(line));
  } catch {
    return undefined;
  }
}

export class Store {
  readonly #path: string;
  readonly #header: v.InferOutput<typeof HEADER>;
  readonly #tables = new Map<string, Table<unknown>>();
  #file: RecordFile | undefined;
  #bytes = { rows: 0, changes: 0 };
  #saving: Promise<void> = Promise.resolve();
  #unlock: (() => Promise<void>) | undefined;

  private constructor(folder: string, { chain, contracts }: Config) {
    this.#path = join(folder, "watch.jsonl");
    this.#header = { guildhallWatch: VERSION, chain: chain.id, contracts };
  }

  /** Opens a folder for this process alone. */
  static async open(folder: string, config: Config): Promise<Store> {
    await mkdir(folder, { recursive: true, mode: 0o700 }).catch(({ code }: NodeJS.ErrnoException) => {
      throw new Error(`${folder} is not a folder that can be written to (${code}). Choose another with --data.`);
    });
    const store = new Store(folder, config);
    store.#unlock = await lockFolder(folder, "guildhall watch");
    await store.#load().catch(async (error: unknown) => {
      await store.close();
      throw error;
    });
    return store;
  }

  /** Its values must be JSON, and are replaced, never changed in place. */
  table<Value, Key extends string = string>(name: string): Map<Key, Value> {
    const table = this.#tables.get(name) ?? new Table();
    this.#tables.set(name, table);
    return table as Map<string, unknown> as Map<Key, Value>;
  }

  /** Saves every table as it stands, all or nothing. Once it has failed it always does. */
  save(): Promise<void> {
    this.#saving = this.#saving.then(() =>
      this.#write().catch((error: Error) => {
        throw new Error(`Cannot write ${this.#path}: ${error.message}`);
      }),
    );
    return this.#saving;
  }

  async close(): Promise<void> {
    const saving = this.#saving;
    // A message that was still on its way must not write to a folder that another process may have by then.
    this.#saving = Promise.reject(new Error(`${this.#path} is closed.`));
    await Promise.allSettled([saving, this.#saving]);
    await this.#file?.close();
    await this.#unlock?.();
  }

  #damaged(line: number): Error {
    return new Error(
      `Line ${line} of ${this.#path} is damaged. Put back a copy, or move the file away: everyone then hears of their present tasks again.`,
    );
  }

  #checkHeader(line: string): void {
    const { guildhallWatch: version = 0 } = parse(v.pick(HEADER, ["guildhallWatch"]), line) ?? {};
    if (version > VERSION) throw new Error(`${this.#path} was written by a newer Guildhall. Update this one.`);
    const saved = parse(HEADER, line);
    if (!saved) throw this.#damaged(1);
    // An upgrade only adds contracts.
    const { chain, contracts } = this.#header;
    const isKept = ([key, address]: [string, string]) => contracts[key]?.toLowerCase() === address.toLowerCase();
    if (saved.chain === chain && Object.entries(saved.contracts).every(isKept)) return;
    throw new Error(`${this.#path} belongs to another deployment. Give each its own folder with --data.`);
  }

  async #load(): Promise<void> {
    let number = 0;
    let damaged: number | undefined;
    for await (const line of readLines(this.#path)) {
      // A power cut can spoil the last line, before anything was done on the strength of it.
      if (damaged) throw this.#damaged(damaged);
      if (++number === 1) this.#checkHeader(line);
      const parsed = number === 1 ? { rows: [] } : parse(LINE, line);
      if (!parsed) {
        damaged = number;
        continue;
      }
      this.#bytes["rows" in parsed ? "rows" : "changes"] += Buffer.byteLength(line) + 1;
      for (const [name, key, value] of "rows" in parsed ? parsed.rows : parsed.changes) {
        if (value === null) this.table(name).delete(key);
        else this.table(name).set(key, value);
      }
    }
    this.#takeChanges();
    if (number > 0) this.#file = await RecordFile.reopen(this.#path, this.#bytes.rows + this.#bytes.changes);
  }

  #takeChanges(): Row[] {
    return [...this.#tables].flatMap(([name, table]) => {
      const rows = [...table.changed].map((key): Row => [name, key, table.get(key) ?? null]);
      table.changed.clear();
      return rows;
    });
  }

  async #write(): Promise<void> {
    const changes = this.#takeChanges();
    if (changes.length === 0) return;
    const isSmall = changes.length <= 10 * ROWS_A_LINE;
    if (this.#file && isSmall && this.#bytes.changes < Math.max(LEAST_TO_COMPACT, this.#bytes.rows)) {
      this.#bytes.changes += JSON.stringify(changes).length;
      return this.#file.append({ changes });
    }

    const rows = [...this.#tables].flatMap(([name, table]) =>
      [...table].map(([key, value]): Row => [name, key, value]),
    );
    const lines = Array.from({ length: Math.ceil(rows.length / ROWS_A_LINE) }, (_, line) => ({
      rows: rows.slice(line * ROWS_A_LINE, (line + 1) * ROWS_A_LINE),
    }));
    await this.#file?.close();
    this.#file = undefined;
    this.#file = await RecordFile.write(this.#path, [this.#header, ...lines]);
    this.#bytes = { rows: (await stat(this.#path)).size, changes: 0 };
  }
}
