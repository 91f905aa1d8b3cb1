import {
  checkWallet,
  explainError,
  type Plan,
  type SendingPhase,
  type Step,
  sendPlan,
  type Wallet,
} from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { Address, TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { setupQuery } from "@/chain/setup";
import { toast } from "@/ui/toast";
import { forgetPending, type Pending, stepsUnderWay } from "./pending";
import type { Tracker } from "./tracker";

export type Phase = "ready" | SendingPhase;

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
  const hall = useHall();
  const client = useQueryClient();
  const [phase, setPhase] = useState<Phase>("ready");
  const [finished, setFinished] = useState(0);
  const [error, setError] = useState<unknown>();
  // Refs, because a second click can come before the next render.
  const running = useRef(false);
  const shown = useRef(true);
  useEffect(() => {
    shown.current = true;
    return () => {
      shown.current = false;
    };
  }, []);

  async function watch(entry: Omit<Pending, "account" | "state">, isSafe: boolean) {
    try {
      return await tracker.watch({ ...entry, account: plan.account, state: isSafe ? "proposed" : "pending" });
    } catch (failure) {
      // The dialog reports it if it is there. One that may yet be mined is kept.
      const { code } = explainError(failure);
      if (shown.current && code !== "Dropped" && code !== "Unconfirmed") forgetPending(hall, entry.id);
      throw failure;
    }
  }

  async function sendSteps(wallet: Wallet) {
    const { title, sentences, warnings, done, steps } = plan;
    const page = location.pathname + location.search;
    const partly = (step: Step) => `Done: ${step.label}. “${title}” is not finished; start it again to do the rest.`;
    const outcome = await sendPlan(hall, wallet, plan, {
      finished,
      underWay: () => stepsUnderWay(hall),
      isStopped: () => !shown.current,
      onPhase(phase, position) {
        setPhase(phase);
        setFinished(position);
      },
      follow(sent, position) {
        const entry = { id: sent.hash, label: sent.step.label, page, sent };
        if (position < steps.length - 1) return watch({ ...entry, done: partly(sent.step) }, sent.isSafe);
        return watch({ ...entry, done, form, reviewed: { title, sentences, warnings, confirmPhrase } }, sent.isSafe);
      },
      followBatch: (id, isSafe) => watch({ id, label: title, done, page, form }, isSafe),
    });
    if (outcome.state === "done") return onDone(outcome.receipt);

    const last = outcome.position > finished ? steps[outcome.position - 1] : undefined;
    if (last) toast.warning(partly(last), { duration: Number.POSITIVE_INFINITY });
  }

  async function sendSignature(wallet: Wallet, signWith: (wallet: Wallet) => Promise<void>) {
    await checkWallet(hall, wallet, plan.account);
    setPhase("signing");
    await signWith(wallet);
    onDone(undefined);
  }

  async function send() {
    if (running.current) return;
    running.current = true;
    setError(undefined);
    setPhase("checking");
    try {
      await client.fetchQuery(setupQuery(hall));
      const wallet = await walletOf(plan.account);
      await (sign ? sendSignature(wallet, sign) : sendSteps(wallet));
    } catch (failure) {
      setError(failure);
      setPhase("ready");
      running.current = false;
    }
  }

  return { phase, finished, error, send };
}
