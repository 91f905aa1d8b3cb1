import { GuildhallError, getBlockHash, getHead, type Hall, type Head, isLocal, type Wallet } from "@guildhall/sdk";
import type { TransactionReceipt } from "viem";
import { checkPending } from "./checkPending";
import { forgetPending, isInDoubt, type Pending, pendingStore } from "./pending";
import { t } from "./pending.words";

/** How many blocks a mined transaction is watched for a reorg. */
const WATCHED_BLOCKS = 64;

interface Surroundings {
  hall: Hall;
  wallet(account: Pending["account"]): Promise<Wallet>;
  refresh(): Promise<void>;
  /** Told of a write that was mined while nothing was waiting for it, as after a reload. */
  onMined(entry: Pending): void;
}

export type Tracker = ReturnType<typeof createTracker>;

/** Follows every stored write to its end, and keeps the store true. */
export function createTracker({ hall, wallet, refresh, onMined }: Surroundings) {
  const store = pendingStore(hall);
  const waiting = new Map<
    string,
    { resolve(receipt: TransactionReceipt | undefined): void; reject(error: Error): void }
  >();
  /** What this tab has seen unfinished. Another tab may store the ending first, and this one still has to tell it. */
  const unfinished = new Set<string>();
  let checking = false;

  const update = (id: string, change: Partial<Pending>) =>
    store.set(store.get().map((entry) => (entry.id === id ? { ...entry, ...change } : entry)));

  function reject(id: string, error: GuildhallError) {
    waiting.get(id)?.reject(error);
    waiting.delete(id);
  }

  async function check(entry: Pending, head: Head) {
    const { id } = entry;
    const finding = await checkPending(hall, entry, head, () => wallet(entry.account));
    const { state, sent } = finding;
    if (finding.state === "done") {
      const { receipt } = finding;
      if (unfinished.has(id)) await refresh();
      update(id, {
        state,
        sent,
        transaction: receipt?.transactionHash,
        error: undefined,
        late: undefined,
        // A batch that is done without a receipt is watched, and then forgotten, as if it were in the latest block.
        minedIn: { number: Number(receipt?.blockNumber ?? head.number), hash: receipt?.blockHash ?? head.hash },
      });
      if (unfinished.delete(id) && !waiting.has(id)) onMined(entry);
      waiting.get(id)?.resolve(receipt);
      waiting.delete(id);
      return;
    }
    // One that no node shows has no error, and is still waited for: a private relay may hold it.
    const { error } = finding;
    const late = "late" in finding ? finding.late : undefined;
    update(id, {
      state,
      sent,
      late,
      error: error && { code: error.code, message: error.message, messages: error.messages },
    });
    if (error) reject(id, error);
  }

  async function checkUnfinished() {
    for (const { id, state, error } of store.get()) {
      if (state === "failed" && error) reject(id, new GuildhallError(error.code, error.messages ?? error.message));
      if (state === "failed") unfinished.delete(id);
      else if (state !== "done") unfinished.add(id);
    }
    const due = store.get().filter(({ id }) => unfinished.has(id));
    for (const id of waiting.keys()) {
      if (due.some((entry) => entry.id === id)) continue;
      reject(id, new GuildhallError("Dropped", t.message("abandoned")));
    }
    if (checking || due.length === 0) return;

    checking = true;
    // A failed check says nothing about the transaction, so the next one simply asks again.
    const head = await getHead(hall).catch(() => undefined);
    if (head) await Promise.allSettled(due.map((entry) => check(entry, head)));
    checking = false;
  }

  return {
    /** Stores a write and follows it. Resolves once it is mined and the page shows the result. */
    watch(entry: Pending): Promise<TransactionReceipt | undefined> {
      const isRetried = (other: Pending) =>
        other.state === "failed" && !isInDoubt(other) && other.account === entry.account && other.label === entry.label;
      // Of two signed actions with one nonce, the relay takes the second only once it has let go of the first.
      const action = entry.handed?.action;
      const isResigned = ({ handed, label, state }: Pending) =>
        action &&
        state !== "done" &&
        label === entry.label &&
        handed?.action?.signer === action.signer &&
        handed.action.nonce === action.nonce;
      const others = store.get().filter((other) => other.id !== entry.id && !isRetried(other) && !isResigned(other));
      // A page keeps one form, so an earlier write from it can no longer meet its own.
      const isSuperseded = ({ page, state }: Pending) => entry.form && page === entry.page && state === "done";
      store.set([...others.map((other) => (isSuperseded(other) ? { ...other, form: undefined } : other)), entry]);
      return new Promise((resolve, reject) => {
        waiting.set(entry.id, { resolve, reject });
        void checkUnfinished();
      });
    },

    /** @returns A function that stops it. */
    start(): () => void {
      const pause = isLocal(hall.config) ? 300 : 2_000;
      let ticks = 0;
      const timer = setInterval(() => {
        // Signers take hours, and what was dropped seldom returns.
        const isUrgent = store.get().some(({ state }) => state === "pending");
        if (isUrgent || ticks++ % 4 === 0) void checkUnfinished();
      }, pause);
      return () => clearInterval(timer);
    },

    /** Checks that what was recently mined is still there, and forgets what is deep enough. */
    async recheckMined(head: Head): Promise<void> {
      const mined = store
        .get()
        .flatMap((entry) => (entry.state === "done" && entry.minedIn ? [{ entry, ...entry.minedIn }] : []));
      for (const { entry, number, hash } of mined.sort((a, b) => b.number - a.number)) {
        const present = await getBlockHash(hall, { number });
        // A node that lacks the block may only be behind.
        if (present && present !== hash) await check(entry, head);
        if (present !== hash) continue;

        // A block that stands vouches for all those before it.
        const deep = mined.filter((other) => other.number <= Math.min(number, head.number - WATCHED_BLOCKS));
        for (const other of deep) if (!other.entry.form) forgetPending(hall, other.entry.id);
        return;
      }
    },
  };
}
