import { writeFile } from "node:fs/promises";
import { chainOf, type Hall, inEnglish, type Wallet } from "@guildhall/sdk";
import {
  getAgenda,
  linkWallet,
  newTellerFile,
  parseLinkKey,
  serveAsTeller,
  type TellerStep,
} from "@guildhall/sdk/meetings";
import { createClient, custom } from "viem";
import { checkingSecrets } from "../checkers.ts";
import { pathFromUser, readInput } from "../files.ts";
import { openHall } from "../hall.ts";
import { readId } from "../numbers.ts";
import { readKey } from "../prompts.ts";

interface Flags {
  meeting: string;
  config: string;
}

async function secretMeeting(hall: Hall, flags: Flags) {
  const meeting = readId("meeting", flags.meeting);
  const { title, secret } = await getAgenda(hall, { meeting });
  if (!secret) throw new Error(`Meeting ${meeting} is not secret, so it has no tellers.`);
  return { meeting, title };
}

export async function saveTellerFile(path: string, flags: Flags): Promise<void> {
  const { title } = await secretMeeting(await openHall(flags.config), flags);
  await writeFile(pathFromUser(path), newTellerFile({ title }), { flag: "wx", mode: 0o600, flush: true }).catch(
    ({ code, message }: NodeJS.ErrnoException) => {
      throw new Error(
        `Cannot write ${path}: ${code === "EEXIST" ? "it exists, and may hold an earlier key" : message}.`,
      );
    },
  );
  console.log(`Saved ${path}. Keep a copy somewhere safe, then make the key with "guildhall teller key".`);
}

/** From a private key, or from the link of a teller who has no wallet. */
async function readWallet(hall: Hall, meeting: bigint): Promise<Wallet> {
  const [, fragment] = process.env.GUILDHALL_TELLER_KEY?.split("#") ?? [];
  if (fragment !== undefined) return linkWallet(hall, { key: parseLinkKey(fragment), meeting, role: "teller" });
  const account = await readKey("GUILDHALL_TELLER_KEY", "The teller's");
  return createClient({ account, chain: chainOf(hall.config), transport: custom(hall.client) });
}

const OTHER_STAGE = {
  key: 'The voting has closed. Open the count with "guildhall teller count".',
  count:
    'There is no count to open yet: the voting has not closed, or the key was not made. See "guildhall teller key".',
};

/** @param stage What the teller asked for. The count is never opened by a command that was meant for the key. */
export async function serve(
  stage: TellerStep["stage"],
  path: string,
  flags: Flags & { once?: boolean; direct?: boolean },
): Promise<void> {
  const hall = await openHall(flags.config);
  const { meeting } = await secretMeeting(hall, flags);
  const file = await readInput(path);
  const wallet = await readWallet(hall, meeting);

  let said = "";
  const onStep = (step: TellerStep) => {
    if (step.stage !== stage) throw new Error(OTHER_STAGE[stage]);
    const text = step.said.map(inEnglish).join(" ");
    if (text !== said && step.kind !== "stuck") console.log(text);
    said = text;
  };
  const { once, direct } = flags;
  const last = await checkingSecrets((checking) =>
    serveAsTeller(hall, { meeting, wallet, file, once, direct, onStep, ...checking }),
  );
  if (last.kind === "stuck") throw new Error(said);
}
