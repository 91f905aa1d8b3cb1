import { asTime, cleanLine, getTasks, inEnglish, type TitledTask } from "@guildhall/sdk";
import { openHall, readAddress } from "../hall.ts";
import { withOwnKeys } from "../keys.ts";
import { printJson } from "../output.ts";

interface Flags {
  config: string;
  json?: boolean;
}

/** Named one by one, since these keys are released and a task's others are not. */
function asJson({ key, kind, record, title, action, ifIgnored, due, invitation = false }: TitledTask) {
  return { key, kind, record, title, action, ifIgnored, due, invitation };
}

function describe({ record, title, action, ifIgnored, due }: TitledTask): string {
  const details = [
    `${record.kind} ${"id" in record ? record.id : record.address}: ${title}`,
    ...(due === undefined ? [] : [`Due ${inEnglish(asTime(due))}`]),
    `If nobody acts: ${ifIgnored}`,
  ];
  return [action, ...details].map(cleanLine).join("\n  ");
}

const INVITATIONS =
  "Invitations: someone else named this account in these. Anyone can, so check who they are from before you pay or start work.";

export async function tasks(address: string, { config, json }: Flags): Promise<void> {
  const account = readAddress("The address", address);
  const all = await getTasks(await withOwnKeys(await openHall(config)), { account });
  if (json) return printJson(all.map(asJson));

  const own = all.filter(({ invitation }) => !invitation).map(describe);
  const invitations = all.filter(({ invitation }) => invitation).map(describe);
  const paragraphs = invitations.length > 0 ? [...own, INVITATIONS, ...invitations] : own;
  console.log(paragraphs.join("\n\n") || `Nothing needs ${account}.`);
}
