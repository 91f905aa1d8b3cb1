import { existsSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@guildhall/sdk";
import { parseUpgradeRecord, type UpgradeRecord } from "@guildhall/sdk/deploy";
import { readInput } from "../files.ts";
import { toJson } from "../site/files.ts";
import { writeDurably } from "./durable.ts";

/** Where a folder keeps how far its upgrade got. `resume` and `onRecord` are as the SDK's `upgrade` takes them. */
export async function openUpgradeFile(folder: string) {
  const path = join(folder, "upgrade.json");
  const read = async () => parseUpgradeRecord(decodeText(await readInput(path)));
  const resume = existsSync(path)
    ? await read().catch((error: Error) => {
        throw new Error(`${path}: ${error.message}`);
      })
    : undefined;
  return { path, resume, onRecord: (record: UpgradeRecord) => writeDurably(path, toJson(record)) };
}
