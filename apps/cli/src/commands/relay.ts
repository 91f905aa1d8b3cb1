import { mostDailyCost, startRelay } from "@guildhall/relay";
import type { RelayLimits } from "@guildhall/relay/limits";
import { etherOf, explainError, formatAmount, parseAddress } from "@guildhall/sdk";
import type { LocalAccount } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { pathFromUser, readConfig } from "../files.ts";
import { readId } from "../numbers.ts";

type Flags = Pick<RelayLimits, "host" | "port" | "maxChanges" | "allowance" | "maxFee" | "rate"> & {
  config: string;
  data: string;
  chair?: string[];
  ballot?: string[];
  meeting?: string[];
  account?: string[];
  agreement?: string[];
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

function readAddress(flag: string, text: string) {
  try {
    return parseAddress(text);
  } catch (error) {
    throw new Error(`--${flag} ${text.slice(0, 44)} is not valid. ${explainError(error).message}`);
  }
}

const listed = (values: string[] = []) => values.flatMap((value) => value.split(",")).filter(Boolean);
const log = (line: string) => console.log(`${new Date().toISOString()} ${line}`);

export async function relay(flags: Flags): Promise<void> {
  const { config: path, data, chair, ballot, meeting, account, agreement, margin, gather, ...limits } = flags;
  const sponsored = {
    chairs: listed(chair).map((text) => readAddress("chair", text)),
    ballots: listed(ballot).map((id) => readId("ballot", id)),
    meetings: listed(meeting).map((id) => readId("meeting", id)),
    accounts: listed(account).map((text) => readAddress("account", text)),
    agreements: listed(agreement).map((id) => readId("agreement", id)),
  };
  if (Object.values(sponsored).flat().length === 0) {
    const votes = "Say whose votes to pay for, with --chair or --ballot, or with --meeting.";
    throw new Error(`${votes} For escrow actions, give --account or --agreement.`);
  }
  const payer = readAccount();
  const folder = pathFromUser(data);
  const config = await readConfig(path);

  const running = await startRelay({
    ...{ config, account: payer, folder, log, ...sponsored },
    ...{ ...limits, marginSeconds: margin, gatherSeconds: gather },
  });
  console.log(`The relay is at ${running.url}\nIt pays from ${running.address}, and keeps its queue in ${folder}`);
  const most = mostDailyCost({ ...sponsored, ...limits });
  if (most > 0n) console.log(`Escrow actions can cost it ${formatAmount(most, etherOf(config))} in 24 hours, at most`);
  // A second signal ends it at once, which loses nothing either.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, running.stop);
}
