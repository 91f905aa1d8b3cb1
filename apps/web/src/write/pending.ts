import { type ErrorCode, type Hall, type Message, type Plan, type Sent, verbatim } from "@guildhall/sdk";
import type { Handed } from "@guildhall/sdk/escrow";
import type { Address, Hash } from "viem";
import { browserStore, deploymentKey } from "@/storage/browserStore";
import { t } from "./store.words";

/** A step or a batch that a wallet or the relay has taken. It is stored, so that it is still followed after a reload. */
export interface Pending {
  /** The first hash, the wallet's id for a batch, or a name for what the relay has. */
  id: string;
  account: Address;
  label: string;
  /** What to say when it is mined. */
  done: string;
  /** What `label` and `done` were rendered from. 0.1.0 stored none, here or below. */
  messages?: { label: Message; done: Message } | undefined;
  /** The page it was sent from. */
  page: string;
  /** Marks the kept form that it came from, until that has been cleared. */
  form?: string | undefined;
  /** The transaction that carried it out, once there is one. */
  transaction?: Hash | undefined;
  /** Absent for a batch, which the wallet follows. */
  sent?: Sent | undefined;
  /** A batch's first step, which no other write may repeat meanwhile. */
  opening?: Sent | undefined;
  /** In place of `sent`, for a step that the relay has. */
  handed?: Handed | undefined;
  /** Why the relay should no longer be waited for. */
  late?: Message | undefined;
  /** What was reviewed, if sending its step again would finish the job. */
  reviewed?:
    | (Pick<Plan, "title" | "sentences" | "warnings" | "messages"> & { confirmPhrase?: string | undefined })
    | undefined;
  /** `dropped` only means that no node shows it, so it is still followed. `failed` stays until it has been read. */
  state: "pending" | "proposed" | "dropped" | "failed" | "done";
  error?: { code: ErrorCode; message: string; messages?: Message[] } | undefined;
  /** Its block, which is watched a little longer. With any state but `done`, a reorg has replaced that block. */
  minedIn?: { number: number; hash: Hash } | undefined;
}

export const pendingStore = (hall: Hall) =>
  browserStore<Pending[]>(deploymentKey(hall, "pending"), {
    what: t.message("pending"),
    version: 1,
    empty: [],
    isValid: (value) => Array.isArray(value) && value.every((item) => typeof item?.id === "string" && item.account),
  });

export function forgetPending(hall: Hall, id: string): void {
  const store = pendingStore(hall);
  store.set(store.get().filter((entry) => entry.id !== id));
}

export const isUnderWay = ({ state }: Pending) => state === "pending" || state === "proposed";

/** Whether nothing shows yet that it is over. */
export const isFollowed = (entry: Pending) => isUnderWay(entry) || entry.state === "dropped";

/** The steps that a new one must not repeat. */
export const stepsUnderWay = (hall: Hall): Sent[] =>
  pendingStore(hall)
    .get()
    .flatMap((entry) => (isFollowed(entry) ? (entry.sent ?? entry.opening ?? []) : []));

/** Whether an error leaves it open that the write was, or will be, mined. */
export const leavesDoubt = (code: ErrorCode | undefined) =>
  code === "Dropped" || code === "HistoryMissing" || code === "Unconfirmed";

/** Something is wrong, but there is no proof that it failed. Sending it again could pay twice. */
export const isInDoubt = ({ state, error }: Pending) => state === "dropped" || leavesDoubt(error?.code);

export const messagesOfPending = ({ messages, label, done }: Pending) =>
  messages ?? { label: verbatim(label), done: verbatim(done) };
