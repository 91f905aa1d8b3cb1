import {
  canBatch,
  checkWallet,
  explainError,
  type Plan,
  prepareTracking,
  sendBatch,
  sendStep,
  simulate,
  type Wallet,
} from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { toast } from "sonner";
import type { Address, TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { setupQuery } from "@/chain/setup";
import { forgetPending, type Pending } from "./pending";
import type { Tracker } from "./tracker";

export type Phase = "ready" | "checking" | "signing" | "pending" | "proposed";

export interface Sending {
  plan: Plan;
  tracker: Tracker;
  wallet(account: Address): Promise<Wallet>;
  confirmPhrase?: string | undefined;
  form?: string | undefined;
  sign?: ((wallet: Wallet) => Promise<void>) | undefined;
  /** Runs even if the dialog was hidden meanwhile. */
  onDone(receipt: TransactionReceipt | undefined): void;
}

/** Takes a plan through simulating, signing and confirming. After a failure, `send` goes on from the failed step. */
export function useSending({ plan, tracker, wallet: walletOf, confirmPhrase, form, sign, onDone }: Sending) {
  const [hall, client] = [useHall(), useQueryClient()];
  const [phase, setPhase] = useState<Phase>("ready");
  const [finished, setFinished] = useState(0);
  const [error, setError] = useState<unknown>();
  // Refs, because a second click can come before the next render.
  const [running, shown] = [useRef(false), useRef(true)];
  useEffect(() => {
    shown.current = true;
    return () => {
      shown.current = false;
    };
  }, [shown]);

  async function follow(entry: Omit<Pending, "account" | "state">, isSafe: boolean) {
    const state = isSafe ? "proposed" : "pending";
    setPhase(state);
    try {
      return await tracker.watch({ ...entry, account: plan.account, state });
    } catch (failure) {
      // The dialog reports it if it is there. A dropped one is kept, since it may yet be mined.
      if (shown.current && explainError(failure).code !== "Dropped") forgetPending(hall, entry.id);
      throw failure;
    }
  }

  /** @returns The last step's receipt, or nothing if the dialog was closed before that step. */
  async function sendSteps(wallet: Wallet): Promise<TransactionReceipt | undefined> {
    const { account, title, sentences, warnings, done, steps } = plan;
    const page = location.pathname + location.search;
    for (const [position, step] of steps.entries()) {
      if (position < finished) continue;
      setPhase("checking");
      const [{ gas }, tracking, batched] = await Promise.all([
        simulate(hall, account, step),
        prepareTracking(hall, account, step),
        position === 0 && canBatch(hall, wallet, plan),
      ]);
      await checkWallet(hall, wallet, account);
      if (!shown.current) break;

      setPhase("signing");
      const { isSafe } = tracking;
      if (batched) return follow({ id: await sendBatch(hall, wallet, plan), label: title, done, page, form }, isSafe);
      const hash = await sendStep(hall, wallet, step, { gas, isSafe });
      const entry = { id: hash, label: step.label, page, sent: { ...tracking, hash } };
      if (position === steps.length - 1) {
        return follow({ ...entry, done, form, reviewed: { title, sentences, warnings, confirmPhrase } }, isSafe);
      }

      const partly = `Done: ${step.label}. “${title}” is not finished; start it again to do the rest.`;
      await follow({ ...entry, done: partly }, isSafe);
      setFinished(position + 1);
      if (shown.current) continue;
      toast.warning(partly, { duration: Number.POSITIVE_INFINITY });
      break;
    }
    return undefined;
  }

  async function send() {
    if (running.current) return;
    running.current = true;
    setError(undefined);
    setPhase("checking");
    try {
      await client.fetchQuery(setupQuery(hall));
      const wallet = await walletOf(plan.account);
      await checkWallet(hall, wallet, plan.account);
      if (sign) setPhase("signing");
      const receipt = sign ? await sign(wallet).then(() => undefined) : await sendSteps(wallet);
      if (sign || receipt) onDone(receipt);
    } catch (failure) {
      setError(failure);
      setPhase("ready");
      running.current = false;
    }
  }

  return { phase, finished, error, send };
}
