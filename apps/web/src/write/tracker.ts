import { type GuildhallError, type Hall, isLocal, type Wallet } from "@guildhall/sdk";
import { toast } from "sonner";
import type { TransactionReceipt } from "viem";
import { checkPending, droppedError, type Finding, type Pending, pendingStore, savePending } from "./pending";

/** How many blocks a mined transaction is watched for a reorg. */
const WATCHED_BLOCKS = 12;
const STICKY = { duration: Number.POSITIVE_INFINITY };

interface Surroundings {
  hall: Hall;
  wallet(account: Pending["account"]): Promise<Wallet>;
  refresh(): Promise<void>;
  visit(page: string): void;
}

interface Watcher {
  onState(state: Pending["state"]): void;
  resolve(receipt: TransactionReceipt): void;
  reject(error: GuildhallError): void;
}

export type Tracker = ReturnType<typeof createTracker>;

/** Follows every pending write to its end. The review dialog reports on one that it watches; toasts on the rest. */
export function createTracker({ hall, wallet, refresh, visit }: Surroundings) {
  const watchers = new Map<string, Watcher>();
  const followed = new Set<string>();
  const find = (id: string) =>
    pendingStore(hall)
      .get()
      .find((entry) => entry.id === id);
  const pause = isLocal(hall.config) ? 300 : 2_000;

  function announce({ id, label, state }: Pending) {
    const description = state === "proposed" ? "Waiting for the other signers" : "Waiting for the network";
    // A proposal that its signers delete leaves no trace on the chain, so the reader can stop following it.
    const cancel = { label: "Stop following", onClick: () => savePending(hall, id, undefined) };
    toast.loading(label, { id, description, ...(state === "proposed" && { cancel }) });
  }

  function reportFailure(entry: Pending, error: GuildhallError, title = `Not done: ${entry.label}`) {
    const watcher = watchers.get(entry.id);
    watchers.delete(entry.id);
    if (watcher) return watcher.reject(error);
    toast.dismiss(entry.id);
    toast.error(title, {
      ...STICKY,
      id: `${entry.id}:failed`,
      description: error.message,
      action: { label: "Try again", onClick: () => visit(entry.page) },
      onDismiss: () => find(entry.id)?.state === "dropped" && savePending(hall, entry.id, undefined),
    });
  }

  async function apply(entry: Pending, finding: Finding) {
    const { id } = entry;
    if (finding.state === "failed") {
      savePending(hall, id, undefined);
      await refresh();
      return reportFailure(entry, finding.error);
    }
    if (finding.state === "done") {
      savePending(hall, id, {
        ...entry,
        ...(finding.sent && { sent: finding.sent }),
        state: "done",
        minedIn: Number(finding.receipt.blockNumber),
      });
      if (entry.state === "done") return;
      await refresh();
      const watcher = watchers.get(id);
      watchers.delete(id);
      if (watcher) return watcher.resolve(finding.receipt);
      toast.dismiss(id);
      toast.dismiss(`${id}:failed`);
      return void toast.success(entry.done);
    }

    const next = { ...entry, ...finding, minedIn: undefined };
    savePending(hall, id, next);
    if (entry.state === finding.state) return;
    if (entry.state === "done") {
      const description = "The block that held it was replaced. Guildhall is watching whether it goes through again.";
      toast.warning(`Undone by the network: ${entry.label}`, { ...STICKY, description });
      await refresh();
    }
    if (finding.state === "dropped") return reportFailure(entry, droppedError());
    const watcher = watchers.get(id);
    if (watcher) watcher.onState(finding.state);
    else announce(next);
  }

  async function check(entry: Pending) {
    // A failed check says nothing about the transaction, so the next one simply asks again.
    const finding = await checkPending(hall, entry, () => wallet(entry.account)).catch(() => undefined);
    // Another tab may have moved it on meanwhile; this tab still has to tell its own reader.
    if (finding) await apply(entry, finding);
    return finding;
  }

  async function follow(first: Pending) {
    if (followed.has(first.id)) return;
    followed.add(first.id);
    let entry = first;
    for (;;) {
      const finding = await check(entry);
      const stored = find(entry.id);
      if (finding?.state === "done" || finding?.state === "failed") break;
      if (finding) entry = { ...entry, ...finding };
      await new Promise((wake) => setTimeout(wake, entry.state === "pending" ? pause : 4 * pause));
      if (stored && !find(entry.id) && entry.state !== "pending" && !watchers.has(entry.id)) break;
    }
    followed.delete(first.id);
  }

  return {
    /** Stores a write and follows it. Resolves once it is mined and the page shows the result. */
    watch(entry: Pending, onState: Watcher["onState"]): Promise<TransactionReceipt> {
      savePending(hall, entry.id, entry);
      return new Promise((resolve, reject) => {
        watchers.set(entry.id, { onState, resolve, reject });
        void follow(entry);
      });
    },

    /** The dialog has closed: toasts take over. */
    unwatch() {
      for (const id of watchers.keys()) {
        const entry = find(id);
        if (entry?.state === "done") toast.success(entry.done);
        else if (entry) announce(entry);
      }
      watchers.clear();
    },

    /** Picks up what an earlier visit left pending. */
    resume() {
      for (const entry of pendingStore(hall).get()) {
        if (entry.state === "done") continue;
        if (entry.state === "dropped") reportFailure(entry, droppedError());
        else announce(entry);
        void follow(entry);
      }
    },

    /** Checks that what was recently mined is still there, and forgets what is deep enough. */
    async recheckMined(head: number) {
      for (const entry of pendingStore(hall).get()) {
        if (entry.state !== "done" || followed.has(entry.id)) continue;
        const finding = entry.sent && (await check(entry));
        const reopened = finding && finding.state !== "done" && find(entry.id);
        if (reopened) void follow(reopened);
        else if (head > (entry.minedIn ?? 0) + WATCHED_BLOCKS) savePending(hall, entry.id, undefined);
      }
    },
  };
}
