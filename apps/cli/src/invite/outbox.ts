// What was sent for one meeting, so that a run which was stopped can go on. It holds no name, e-mail address or key.
import { createHash } from "node:crypto";
import { mkdir, open } from "node:fs/promises";
import { join } from "node:path";
import { lockFolder } from "@guildhall/relay/lock";
import * as v from "valibot";

const Entry = v.object({
  /** From `messageId`. */
  message: v.string(),
  /** One that stays "sending" may have arrived. */
  state: v.picklist(["sending", "sent", "unsent"]),
  /** By this computer's clock, in milliseconds. */
  at: v.number(),
});

type Entry = v.InferOutput<typeof Entry>;

export interface Outbox {
  latest(message: string): Entry | undefined;
  /** Resolves once it is on disk. */
  note(message: string, state: Entry["state"]): Promise<void>;
  close(): Promise<void>;
}

export const messageId = (...parts: unknown[]): string =>
  createHash("sha256").update(parts.join("\n")).digest("hex").slice(0, 32);

function readEntries(text: string, path: string): Entry[] {
  return text
    .split("\n")
    .slice(0, -1)
    .map((line, position) => {
      try {
        return v.parse(Entry, JSON.parse(line));
      } catch {
        throw new Error(`Line ${position + 1} of ${path} is damaged, so it is not known who has been sent their link.`);
      }
    });
}

export async function openOutbox(folder: string, name: string): Promise<Outbox> {
  await mkdir(folder, { recursive: true });
  const release = await lockFolder(folder, "guildhall invite");
  const path = join(folder, `${name}.jsonl`);
  const file = await open(path, "a+");
  const close = () => file.close().finally(release);
  try {
    const bytes = await file.readFile();
    const entries = new Map(readEntries(`${bytes}`, path).map((entry) => [entry.message, entry]));
    // A line that a crash cut short was never acted on.
    await file.truncate(bytes.lastIndexOf("\n") + 1);
    return {
      latest: (message) => entries.get(message),
      async note(message, state) {
        const entry = { message, state, at: Date.now() };
        await file.appendFile(`${JSON.stringify(entry)}\n`);
        await file.datasync();
        entries.set(message, entry);
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
