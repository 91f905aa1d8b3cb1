import { writeFile } from "node:fs/promises";
import { type Asset, GuildhallError } from "@guildhall/sdk";
import { type Books, booksToCsv, getBooks, type Period } from "@guildhall/sdk/escrow";
import { formatUnits } from "viem";
import { pathFromUser } from "../files.ts";
import { openHall, readAddress } from "../hall.ts";
import { withOwnKeys } from "../keys.ts";
import { toJson } from "../output.ts";

interface Flags extends Period {
  config: string;
  out?: string;
  json?: boolean;
}

const FLAGS: Record<string, string> = { from: "--from", to: "--to", timeZone: "--time-zone" };

/** Amounts are exact decimals in whole units, as in the CSV. */
function inDecimals({ entries, totals, ...rest }: Books) {
  const exact = (amount: bigint, asset: Asset) => formatUnits(amount, asset.decimals);
  return {
    ...rest,
    entries: entries.map(({ asset, amount, released, fee, milestones, ...entry }) => ({
      ...entry,
      asset,
      amount: exact(amount, asset),
      released: exact(released, asset),
      fee: exact(fee, asset),
      milestones: milestones.map((milestone) => ({ ...milestone, amount: exact(milestone.amount, asset) })),
    })),
    totals: totals.map(({ asset, received, paid, net }) => ({
      asset,
      received: exact(received, asset),
      paid: exact(paid, asset),
      net: exact(net, asset),
    })),
  };
}

function warnOf({ incomplete, locked }: Books): void {
  if (incomplete.length > 0) {
    const ids = incomplete.join(", ");
    console.error(`warning: entries may be missing. The node has pruned part of these agreements: ${ids}.`);
  }
  if (locked.length > 0) {
    const ids = locked.join(", ");
    console.error(`warning: these private agreements have no title without their keys in GUILDHALL_KEYS: ${ids}.`);
  }
}

export async function books(address: string, { config, out, json, ...period }: Flags): Promise<void> {
  const account = readAddress("The address", address);
  const hall = await withOwnKeys(await openHall(config));
  const found = await getBooks(hall, { account, ...period }).catch((error: unknown) => {
    const flag = error instanceof GuildhallError && FLAGS[error.field ?? ""];
    throw flag ? new Error(`${flag}: ${error.message}`) : error;
  });
  warnOf(found);

  const text = json ? `${toJson(inDecimals(found))}\n` : await booksToCsv(hall, found);
  if (out === undefined) return void process.stdout.write(text);
  // It may hold private titles.
  await writeFile(pathFromUser(out), text, { mode: 0o600 }).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Cannot write ${out}: ${error.code === "ENOENT" ? "there is no such folder" : error.message}.`);
  });
  const count = found.entries.length;
  console.log(`Wrote ${count} ${count === 1 ? "entry" : "entries"} to ${out}, with days in ${found.timeZone}.`);
}
