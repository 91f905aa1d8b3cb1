import { join } from "node:path";
import type { Config } from "@guildhall/sdk";
import { type DeploymentRecord, describeContracts } from "@guildhall/sdk/deploy";
import { packaged } from "../packaged.ts";
import { readFiles, toJson } from "../site/files.ts";
import { writeFiles } from "../site/folder.ts";

/** Writes `verify/`: the compiler's standard JSON input, and what an explorer's form asks about each contract. */
export async function writeVerification(folder: string, config: Config, progress?: DeploymentRecord) {
  const files = await readFiles(packaged("verify"));
  const builds: Record<string, object> = JSON.parse(`${files.get("contracts.json")}`);
  const deployed = await describeContracts(config, progress);

  const described = Object.entries(builds).map(([name, build]) => [name, { ...deployed[name], ...build }]);
  files.set("contracts.json", Buffer.from(toJson(Object.fromEntries(described))));
  await writeFiles(join(folder, "verify"), files);
}
