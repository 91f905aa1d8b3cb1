import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { lockFolder } from "@guildhall/relay/lock";
import { type ChainJournal, openJournal } from "./journal.ts";

export interface DataFolder {
  journal: ChainJournal;
  close(): Promise<void>;
}

/** Opens the folder of `guildhall start`, for this process alone. */
export async function openDataFolder(folder: string): Promise<DataFolder> {
  await mkdir(folder, { recursive: true }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(`${folder} is not a folder that can be written to (${code}). Choose another with --data.`);
  });
  const unlock = await lockFolder(folder, "guildhall start");
  try {
    const journal = openJournal(join(folder, "chain.jsonl"));
    return { journal, close: () => unlock().finally(journal.close) };
  } catch (error) {
    await unlock();
    throw error;
  }
}
