// Finding, on the chain alone, the transaction that carried out what a relay was given.
import { escrowAbi, forwarderAbi, juryAbi } from "@guildhall/abi";
import { type Address, type Hash, hashTypedData, parseEventLogs } from "viem";
import { getBlock } from "viem/actions";
import type { Hall, Head } from "../../../chain/hall.ts";
import { getLogs, type LogFilter, type MinedLog, topicOf } from "../../../chain/history.ts";
import { whenCaughtUp } from "../../../chain/lag.ts";
import { isOutage } from "../../../errors/explainError.ts";
import { REASONS } from "../contract.ts";
import { typedAction } from "../signed/forwarder.ts";
import type { SignedAction } from "../signed/signedAction.ts";
import type { Handed } from "./handed.ts";
import type { OpenCall } from "./openCall.ts";

/** The widths of query to try, in blocks. The first holds an action's whole life on any chain in use. */
const SPANS = [10_000, 500, 5, 1];

/** The first match in the blocks between a step's handing over and its expiry. */
async function search<Found>(
  hall: Hall,
  { since, expiry }: Handed,
  head: Head,
  filter: LogFilter,
  pick: (logs: MinedLog[]) => Found | undefined,
): Promise<Found | undefined> {
  const spans = [...SPANS];
  for (let from = since + 1; from <= head.number; ) {
    const to = Math.min(head.number, from + (spans[0] ?? 1) - 1);
    const logs = await getLogs(hall, [filter], from, to).catch((error: unknown) => {
      if (isOutage(error)) throw error;
    });
    if (!logs) {
      // A node that refuses even one block has pruned it.
      if (spans.length === 1) return undefined;
      spans.shift();
      continue;
    }
    const found = pick(logs);
    if (found || to === head.number) return found;
    const { timestamp } = await whenCaughtUp(hall.client, () => getBlock(hall.client, { blockNumber: BigInt(to) }));
    if (timestamp >= expiry) return undefined;
    from = to + 1;
  }
  return undefined;
}

/** @returns `overtaken` if its nonce went to another action, or was revoked. */
export function findAction(
  hall: Hall,
  handed: Handed,
  head: Head,
  { forwarder, action }: { forwarder: Address; action: SignedAction },
): Promise<Hash | "overtaken" | undefined> {
  const filter = { address: forwarder, topics: [null, topicOf(action.signer), topicOf(action.nonce)] };
  const hash = hashTypedData(typedAction(forwarder, action));
  return search(hall, handed, head, filter, (logs) => {
    const [use] = parseEventLogs({ abi: forwarderAbi, logs });
    if (!use) return undefined;
    return use.eventName === "ActionDone" && use.args.actionHash === hash ? use.transactionHash : "overtaken";
  });
}

type Logged = ReturnType<typeof parseEventLogs<[...typeof escrowAbi, ...typeof juryAbi]>>[number];

function shows(call: OpenCall, { eventName, args }: Logged): boolean {
  switch (call.name) {
    case "payRequest":
      return eventName === "RequestUnanswered";
    case "sendCredit":
      return eventName === "CreditWithdrawn" && args.account === call.owner;
    case "openCase":
      return eventName === "CaseOpened";
    default:
      return eventName === "Closed" && REASONS[args.reason] === (call.name === "expire" ? "Expired" : "Ruled");
  }
}

/** It is done whoever sent it. @param address The contract that logs it. */
export function findOpenCall(
  hall: Hall,
  handed: Handed,
  head: Head,
  { address, call }: { address: Address; call: OpenCall },
): Promise<Hash | undefined> {
  const filter = { address, topics: [null, topicOf(call.agreementId)] };
  const pick = (logs: MinedLog[]) =>
    parseEventLogs({ abi: [...escrowAbi, ...juryAbi], logs }).find((logged) => shows(call, logged))?.transactionHash;
  return search(hall, handed, head, filter, pick);
}
