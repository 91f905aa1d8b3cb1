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
import { keccak256, type TransactionReceipt } from "viem";
import { useConfig } from "wagmi";
import { getAccount } from "wagmi/actions";
import { useHall } from "@/chain/hall";
import { setupQuery } from "@/chain/setup";
import { toast } from "@/ui/toast";
import { Sentences, Words } from "@/ui/Words";
import { connectedWallet } from "@/wallet/connectedWallet";
import { forgetPending, leavesDoubt, type Pending, stepsUnderWay } from "./pending";
import { t } from "./review.words";
import { useTracker } from "./useTracker";

export type Phase = "ready" | SendingPhase;

type Write = Pick<Pending, "id" | "page" | "sent" | "opening" | "handed" | "form" | "reviewed">;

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

  const partly = (step: Step) => t.message("partly", { step: labelOf(step), title: messages.title });

  function watchStep(write: Write, step: Step, position: number, isSafe: boolean) {
    const { title, sentences, warnings, steps } = plan;
    const label = labelOf(step);
    if (position < steps.length - 1) return watch(write, { label, done: partly(step) }, isSafe);
    const reviewed = plan.secret ? undefined : { title, sentences, warnings, messages, confirmPhrase };
    return watch({ ...write, form, reviewed }, { label, done: messages.done }, isSafe);
  }

  /** @param position The first step that was not sent. */
  function stopAt(position: number) {
    const last = position > finished ? plan.steps[position - 1] : undefined;
    if (last) toast.warning(<Words of={partly(last)} />, { duration: Number.POSITIVE_INFINITY });
  }

  const isStopped = () => !shown.current;

  async function sendSteps(wallet: Wallet, page: string) {
    const outcome = await sendPlan(hall, wallet, plan, {
      finished,
      underWay: () => stepsUnderWay(hall),
      isStopped,
      onPhase(phase, position) {
        setPhase(phase);
        setFinished(position);
      },
      follow: (sent, position) => watchStep({ id: sent.hash, page, sent }, sent.step, position, sent.isSafe),
      followBatch: (id, isSafe, opening) =>
        watch({ id, page, form, opening }, { label: messages.title, done: messages.done }, isSafe),
    });
    return outcome.state === "done" ? finish(outcome.receipt) : stopAt(outcome.position);
  }

  async function sendThroughRelay(wallet: Wallet, page: string) {
    const { sendForFree } = await import("./relayed");
    const onSigning = () => setPhase("signing");
    let receipt: TransactionReceipt | undefined;
    for (let step = finished; step < plan.steps.length; step++) {
      setFinished(step);
      setPhase("checking");
      const handed = await sendForFree(hall, { wallet, plan, step, isStopped, onSigning }).catch((failure: unknown) => {
        if (!isStopped()) throw failure;
        if (explainError(failure).code !== "Cancelled")
          toast.error(<Sentences of={explainError(failure).messages} />, { duration: Number.POSITIVE_INFINITY });
      });
      if (!handed) return stopAt(step);
      setPhase("pending");
      const id = `${plan.account} ${handed.since} ${keccak256(handed.step.data)}`;
      receipt = await watchStep({ id, page, handed }, handed.step, step, false);
    }
    finish(receipt);
  }

  async function sendSignature(wallet: Wallet, signWith: (wallet: Wallet) => Promise<void>) {
    await checkWallet(hall, wallet, plan.account);
    setPhase("signing");
    await signWith(wallet);
    finish(undefined);
  }

  /** @returns Why it failed, if it did. */
  async function send(forFree: boolean): Promise<unknown> {
    if (running.current) return undefined;
    running.current = true;
    setError(undefined);
    setPhase("checking");
    try {
      await client.fetchQuery(setupQuery(hall));
      const wallet = await connectedWallet(wagmi, plan.account);
      const page = location.pathname + location.search;
      if (sign) await sendSignature(wallet, sign);
      else await (forFree ? sendThroughRelay : sendSteps)(wallet, page);
      return undefined;
    } catch (failure) {
      setError(failure);
      setPhase("ready");
      running.current = false;
      return failure;
    }
  }

  return { phase, finished, error, watchedId, send };
}
