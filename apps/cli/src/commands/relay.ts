import { startRelay } from "@guildhall/relay";
import type { RelayLimits } from "@guildhall/relay/limits";
import { explainError, parseAddress } from "@guildhall/sdk";
import type { LocalAccount } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { pathFromUser, readConfig } from "../files.ts";
import { readId } from "../numbers.ts";

type Flags = Pick<RelayLimits, "host" | "port" | "maxChanges" | "maxFee" | "rate"> & {
  config: string;
  data: string;
  chair?: string[];
  ballot?: string[];
  meeting?: string[];
  margin: number;
  gather?: number;
  trustProxy?: boolean;
};

function readAccount(): LocalAccount {
  const key = process.env.GUILDHALL_RELAY_KEY?.trim();
  if (!key) throw new Error("Set GUILDHALL_RELAY_KEY to the private key of the account that will pay.");
  try {
    return privateKeyToAccount(`0x${key.replace(/^0x/i, "")}`);
  } catch {
    // The library's own message can quote the key.
    throw new Error("GUILDHALL_RELAY_KEY is not a private key: that is 64 hexadecimal digits, with or without 0x.");
  }
}

function readChair(text: string) {
  try {
    return parseAddress(text);
  } catch (error) {
    throw new Error(`--chair ${text.slice(0, 44)} is not valid. ${explainError(error).message}`);
  }
}

const listed = (values: string[] = []) => values.flatMap((value) => value.split(",")).filter(Boolean);
const log = (line: string) => console.log(`${new Date().toISOString()} ${line}`);

export async function relay({ config, data, chair, ballot, meeting, margin, gather, ...limits }: Flags): Promise<void> {
  const chairs = listed(chair).map(readChair);
  const ballots = listed(ballot).map((id) => readId("ballot", id));
  const meetings = listed(meeting).map((id) => readId("meeting", id));
  if (chairs.length + ballots.length + meetings.length === 0) {
    throw new Error("Say whose votes to pay for, with --chair or --ballot, or with --meeting.");
  }
  const account = readAccount();
  const folder = pathFromUser(data);

  const running = await startRelay({
    ...{ config: await readConfig(config), account, folder, chairs, ballots, meetings, log },
    ...{ ...limits, marginSeconds: margin, gatherSeconds: gather },
  });
  console.log(`The relay is at ${running.url}\nIt pays from ${running.address}, and keeps its queue in ${folder}`);
  // A second signal ends it at once, which loses nothing either.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, running.stop);
}
