import { join } from "node:path";
import type { Config } from "@guildhall/sdk";
import type { DeploymentRecord } from "@guildhall/sdk/deploy";
import { encodeAbiParameters, type Hex, parseAbiParameters } from "viem";
import { packaged } from "../packaged.ts";
import { readFiles, toJson } from "../site/files.ts";
import { writeFiles } from "../site/folder.ts";

/** Explorers want constructor arguments without the 0x. */
const bare = (hex: Hex) => hex.slice(2);

/** Writes `verify/`: the compiler's standard JSON input, and what an explorer's form asks about each contract. */
export async function writeVerification(folder: string, { contracts }: Config, record?: DeploymentRecord) {
  const files = await readFiles(packaged("verify"));
  const builds: Record<string, object> = JSON.parse(`${files.get("contracts.json")}`);
  const { escrow, ballots, juryFactory, bankFactory } = contracts;
  const juryArguments = encodeAbiParameters(parseAbiParameters("address, address"), [escrow, ballots]);
  const deployed: Record<string, object> = {
    Escrow: { address: escrow, constructorArguments: "" },
    Ballots: { address: ballots, constructorArguments: "" },
    JuryFactory: { address: juryFactory, constructorArguments: bare(juryArguments) },
    BankFactory: { address: bankFactory, constructorArguments: "" },
  };
  if (record?.firstBank) {
    const terms = encodeAbiParameters(parseAbiParameters("address, uint16"), [record.bankOwner, record.claimDays]);
    deployed.Bank = { address: record.firstBank, constructorArguments: bare(terms) };
  }

  const described = Object.entries(builds).map(([name, build]) => [name, { ...deployed[name], ...build }]);
  files.set("contracts.json", Buffer.from(toJson(Object.fromEntries(described))));
  await writeFiles(join(folder, "verify"), files);
}
