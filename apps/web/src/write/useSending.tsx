import {
  checkWallet,
  explainError,
  inEnglish,
  labelOf,
  type Message,
  messagesOf,
  type Plan,
  type SendingPhase,
  type Step,
  sameAddress,
  sendPlan,
  type Wallet,
} from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import type { TransactionReceipt } from "viem";
import { useConfig } from "wagmi";
import { getAccount } from "wagmi/actions";
import { useHall } from "@/chain/hall";
import { setupQuery } from "@/chain/setup";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import { connectedWallet } from "@/wallet/connectedWallet";
import { forgetPending, leavesDoubt, type Pending, stepsUnderWay } from "./pending";
import { t } from "./review.words";
import { useTracker } from "./useTracker";

export type Phase = "ready" | SendingPhase;

type Write = Pick<Pending, "id" | "page" | "sent" | "form" | "reviewed">;

export interface Sending {
  plan: Plan;
  confirmPhrase?: string | undefined;
  form?: string | undefined;
  sign?: ((wallet: Wallet) => Promise<void>) | undefined;
  /**
   * Runs even if the dialog was hidden meanwhile.
   * @param isConnected Whether the plan's account is still the one at the screen.
   */
  onDone(receipt: TransactionReceipt | undefined, isConnected: boolean): void;
}

/** Takes a plan through simulating, signing and confirming. After a failure, `send` goes on from the failed step. */
export function useSending({ plan, confirmPhrase, form, sign, onDone }: Sending) {
  const hall = useHall();
  const client = useQueryClient();
  const wagmi = useConfig();
  const tracker = useTracker();
  const messages = messagesOf(plan);
  const [watchedId, setWatchedId] = useState<string>();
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

  function finish(receipt: TransactionReceipt | undefined) {
    const isConnected = sameAddress(getAccount(wagmi).address, plan.account);
    if (isConnected) toast.success(<Words of={messages.done} />);
    onDone(receipt, isConnected);
  }

  async function watch(write: Write, said: { label: Message; done: Message }, isSafe: boolean) {
    const english = { label: inEnglish(said.label), done: inEnglish(said.done) };
    const state = isSafe ? "proposed" : "pending";
    setWatchedId(write.id);
    try {
      return await tracker.watch({ ...write, ...english, messages: said, account: plan.account, state });
    } catch (failure) {
      // The dialog reports it if it is there. One that may yet be mined is kept.
      if (shown.current && !leavesDoubt(explainError(failure).code)) forgetPending(hall, write.id);
      throw failure;
    }
  }

  async function sendSteps(wallet: Wallet) {
    const { title, sentences, warnings, steps } = plan;
    const { done } = messages;
    const page = location.pathname + location.search;
    const partly = (step: Step) => t.message("partly", { step: labelOf(step), title: messages.title });
    const outcome = await sendPlan(hall, wallet, plan, {
      finished,
      underWay: () => stepsUnderWay(hall),
      isStopped: () => !shown.current,
      onPhase(phase, position) {
        setPhase(phase);
        setFinished(position);
      },
      follow(sent, position) {
        const write = { id: sent.hash, page, sent };
        const label = labelOf(sent.step);
        if (position < steps.length - 1) return watch(write, { label, done: partly(sent.step) }, sent.isSafe);
        const reviewed = { title, sentences, warnings, messages, confirmPhrase };
        return watch({ ...write, form, reviewed }, { label, done }, sent.isSafe);
      },
      followBatch: (id, isSafe) => watch({ id, page, form }, { label: messages.title, done }, isSafe),
    });
    if (outcome.state === "done") return finish(outcome.receipt);

    const last = outcome.position > finished ? steps[outcome.position - 1] : undefined;
    if (last) toast.warning(<Words of={partly(last)} />, { duration: Number.POSITIVE_INFINITY });
  }

  async function sendSignature(wallet: Wallet, signWith: (wallet: Wallet) => Promise<void>) {
    await checkWallet(hall, wallet, plan.account);
    setPhase("signing");
    await signWith(wallet);
    finish(undefined);
  }

  async function send() {
    if (running.current) return;
    running.current = true;
    setError(undefined);
    setPhase("checking");
    try {
      await client.fetchQuery(setupQuery(hall));
      const wallet = await connectedWallet(wagmi, plan.account);
      await (sign ? sendSignature(wallet, sign) : sendSteps(wallet));
    } catch (failure) {
      setError(failure);
      setPhase("ready");
      running.current = false;
    }
  }

  return { phase, finished, error, watchedId, send };
}
