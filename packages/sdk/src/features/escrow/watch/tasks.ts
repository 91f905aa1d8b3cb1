import type { Address } from "viem";
import type { PendingTitle } from "../../../inbox/source.ts";
import type { WatchedTask } from "../../../inbox/watchSource.ts";
import { sameAddress } from "../../../values/address.ts";
import { asAmount, type Message } from "../../../words/message.ts";
import { type Agreement, otherParty, partyIn } from "../agreement.ts";
import { seatIn } from "../cases/actions.ts";
import { judgeOf, personIn } from "../people.ts";
import type { AgreementRecord } from "../record.ts";
import { agreementTasks } from "../tasks.ts";
import { say } from "./words.ts";

/** Whether the account has shown that it wants to do with this agreement. A stranger can bring about all else. */
function takesPart(agreement: Agreement, account: Address, record: AgreementRecord | undefined): boolean {
  if (sameAddress(agreement[agreement.creator], account)) return true;
  if (seatIn(agreement, account)?.answer === "accepted") return true;
  const party = partyIn(agreement, account);
  const isPaidUp = agreement.status !== "Open" && agreement.status !== "Closed" && (agreement.buyer ?? party) === party;
  if (party && (isPaidUp || agreement.depositor === party)) return true;
  return record?.events.some(({ kind, by }) => kind !== "Credited" && sameAddress(by, account)) ?? false;
}

function happenedIn(agreement: Agreement, account: Address, kind: string): Message | undefined {
  const key = `task.${kind}`;
  if (!(key in say.patterns)) return undefined;
  const values = {
    creator: personIn(agreement, agreement.creator),
    other: personIn(agreement, otherParty(partyIn(agreement, account) ?? "first")),
    judge: judgeOf(agreement),
    pot: asAmount(agreement.pot, agreement.asset),
    funded: agreement.pot > 0n ? "yes" : "no",
    status: agreement.status,
  };
  return say(key as "task.read", values);
}

export interface Reading {
  agreement: Agreement;
  record: AgreementRecord | undefined;
  title: PendingTitle;
  now: number;
}

export function tasksFor(account: Address, { agreement, record, title, now }: Reading): WatchedTask[] {
  const isOwn = takesPart(agreement, account, record);
  // Anyone can mint a token, and put it in an agreement with anyone.
  const holdsMoney = agreement.pot > 0n || agreement.credits.length > 0;
  if (!agreement.asset.verified && !(isOwn && holdsMoney)) return [];
  return agreementTasks([agreement], account, now, new Map([[agreement.id, record]])).map((task) => ({
    account,
    entry: { ...task, title },
    happened: happenedIn(agreement, account, task.kind),
    from: isOwn ? undefined : agreement[agreement.creator],
  }));
}
