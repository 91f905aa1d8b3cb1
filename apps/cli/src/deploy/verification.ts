import { join } from "node:path";
import type { Config } from "@guildhall/sdk";
import { type DeploymentRecord, describeContracts } from "@guildhall/sdk/deploy";
import { packaged } from "../packaged.ts";
import { readFiles, toJson } from "../site/files.ts";
import { writeFiles } from "../site/folder.ts";

/** After an upgrade `verify/` still describes the earlier contracts, whose source this release does not have. */
function folderFor({ contracts }: Config): string {
  const edition = Math.max(...Object.keys(contracts).map((key) => Number(/\d+$/.exec(key) ?? 1)));
  return edition > 1 ? join("verify", `edition-${edition}`) : "verify";
}

/**
 * Writes the compiler's standard JSON inputs, and what an explorer's form asks about each contract.
 * @returns The path of the list of contracts.
 */
export async function writeVerification(folder: string, config: Config, progress?: DeploymentRecord): Promise<string> {
  const files = await readFiles(packaged("verify"));
  const builds: Record<string, object> = JSON.parse(`${files.get("contracts.json")}`);
  const target = folderFor(config);
  // What the first deployment had a factory make is of that factory's edition.
  const deployed = await describeContracts(config, target === "verify" ? progress : undefined);

  const described = Object.entries(builds).map(([name, build]) => [name, { ...deployed[name], ...build }]);
  files.set("contracts.json", Buffer.from(toJson(Object.fromEntries(described))));
  await writeFiles(join(folder, target), files);
  return join(folder, target, "contracts.json");
}
