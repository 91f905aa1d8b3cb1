import { inEnglish, type ListedRecord, listRecords } from "@guildhall/sdk";
import { openHall, readAddress } from "../hall.ts";
import { withOwnKeys } from "../keys.ts";
import { asColumns, printJson } from "../output.ts";

interface Flags {
  config: string;
  account?: string;
  status?: string;
  json?: boolean;
}

/** The title comes last, where it cannot pass for another column. */
const rowOf = ({ facts, summary }: ListedRecord) => [
  `${facts.id ?? facts.address}`,
  facts.status,
  inEnglish(summary),
  facts.title,
];

export async function list(kind: string, { config, status, json, ...flags }: Flags): Promise<void> {
  const account = flags.account === undefined ? undefined : readAddress("--account", flags.account);
  const records = await listRecords(await withOwnKeys(await openHall(config)), { kind, account, status });
  if (json) return printJson(records.map(({ facts }) => facts));
  console.log(asColumns(records.map(rowOf)).join("\n") || "There are none.");
}
