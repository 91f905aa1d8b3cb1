import {
  canBatch,
  checkWallet,
  type Plan,
  prepareTracking,
  sendBatch,
  sendStep,
  simulate,
  type Wallet,
} from "@guildhall/sdk";
import { useEffect, useRef, useState } from "react";
import type { Address, TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import type { Tracker } from "./tracker";

export type Phase = "ready" | "checking" | "signing" | "pending" | "proposed";

export interface Sending {
  plan: Plan;
  tracker: Tracker;
  wallet(account: Address): Promise<Wallet>;
  sign?: ((wallet: Wallet) => Promise<void>) | undefined;
  onDone(receipt: TransactionReceipt | undefined): void;
}

/** Takes a plan through simulating, signing and confirming. After a failure, `send` goes on from the failed step. */
export function useSending({ plan, tracker, wallet: walletOf, sign, onDone }: Sending) {
  const hall = useHall();
  const [phase, setPhase] = useState<Phase>("ready");
  const [finished, setFinished] = useState(0);
  const [error, setError] = useState<unknown>();
  // Refs, because a second click can come before the next render.
  const [running, watching] = [useRef(false), useRef(true)];
  useEffect(() => {
    watching.current = true;
    return () => {
      watching.current = false;
      tracker.unwatch();
    };
  }, [tracker, watching]);

  function follow(id: string, label: string, done: string, sent?: Parameters<Tracker["watch"]>[0]["sent"]) {
    const state = sent?.isSafe ? "proposed" : "pending";
    const page = location.pathname + location.search;
    setPhase(state);
    const mined = tracker.watch(
      { id, account: plan.account, label, done, page, state, ...(sent && { sent }) },
      (next) => setPhase(next === "proposed" ? next : "pending"),
    );
    // The dialog may have been closed while the wallet was open. What was signed is followed all the same.
    if (!watching.current) tracker.unwatch();
    return mined;
  }

  async function sendSteps(wallet: Wallet): Promise<TransactionReceipt | undefined> {
    let receipt: TransactionReceipt | undefined;
    for (const [position, step] of plan.steps.entries()) {
      if (position < finished) continue;
      setPhase("checking");
      const [{ gas }, tracking, batched] = await Promise.all([
        simulate(hall, plan.account, step),
        prepareTracking(hall, plan.account, step),
        position === 0 && canBatch(hall, wallet, plan),
      ]);
      await checkWallet(hall, wallet, plan.account);
      if (!watching.current) return undefined;

      setPhase("signing");
      if (batched) return follow(await sendBatch(hall, wallet, plan), plan.title, plan.done);
      // A Safe would take a gas limit as its `safeTxGas`, and then use up its nonce on a call that fails.
      const hash = await sendStep(hall, wallet, step, tracking.isSafe ? undefined : gas);
      const more = position < plan.steps.length - 1;
      const done = more
        ? `Done: ${step.label}. “${plan.title}” is not finished; start it again to do the rest.`
        : plan.done;
      receipt = await follow(hash, step.label, done, { ...tracking, hash });
      setFinished(position + 1);
    }
    return receipt;
  }

  async function send() {
    if (running.current) return;
    running.current = true;
    setError(undefined);
    setPhase("checking");
    try {
      const wallet = await walletOf(plan.account);
      await checkWallet(hall, wallet, plan.account);
      if (sign) setPhase("signing");
      const receipt = sign ? await sign(wallet).then(() => undefined) : await sendSteps(wallet);
      if (watching.current) onDone(receipt);
    } catch (failure) {
      setError(failure);
      setPhase("ready");
      running.current = false;
    }
  }

  return { phase, finished, error, send };
}
