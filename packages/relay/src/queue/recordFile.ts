import { createReadStream } from "node:fs";
import { type FileHandle, open, rename } from "node:fs/promises";
import { dirname } from "node:path";

/** Yields each whole line. A last line with no ending was cut short by a crash, before anyone was told of it. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let rest = "";
  try {
    for await (const chunk of createReadStream(path, "utf8")) {
      const lines = (rest + chunk).split("\n");
      rest = lines.pop() ?? "";
      yield* lines;
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
}

const lineOf = (record: object) => `${JSON.stringify(record)}\n`;

/** A file of JSON lines. What `append` has resolved for survives a crash or a power cut. */
export class RecordFile {
  readonly #file: FileHandle;
  #length: number;
  #isTorn = false;

  private constructor(file: FileHandle, length: number) {
    this.#file = file;
    this.#length = length;
  }

  /** Replaces the file with these records, all at once or not at all. */
  static async write(path: string, records: readonly object[]): Promise<RecordFile> {
    const draft = await open(`${path}.new`, "w", 0o600);
    try {
      for (let at = 0; at < records.length; at += 1_000) {
        await draft.writeFile(
          records
            .slice(at, at + 1_000)
            .map(lineOf)
            .join(""),
        );
      }
      await draft.sync();
    } finally {
      await draft.close();
    }
    await rename(`${path}.new`, path);
    // The new name is durable only once its folder is. Windows cannot sync a folder.
    if (process.platform !== "win32") {
      const folder = await open(dirname(path));
      await folder.sync().finally(() => folder.close());
    }
    const file = await open(path, "r+");
    return new RecordFile(file, (await file.stat()).size);
  }

  /** Goes on with a file whose whole lines take up `length` bytes. */
  static async reopen(path: string, length: number): Promise<RecordFile> {
    const reopened = new RecordFile(await open(path, "r+"), length);
    reopened.#isTorn = true;
    return reopened;
  }

  /** One call at a time. After a failure, as on a full disk, the next call first removes what was half written. */
  async append(record: object): Promise<void> {
    const line = Buffer.from(lineOf(record));
    if (this.#isTorn) await this.#file.truncate(this.#length);
    this.#isTorn = true;
    const { bytesWritten } = await this.#file.write(line, 0, line.length, this.#length);
    if (bytesWritten < line.length) throw new Error("The disk is full.");
    await this.#file.datasync();
    this.#length += line.length;
    this.#isTorn = false;
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
