import { explainError, GuildhallError, type Hall, type Wallet } from "@guildhall/sdk";
import { getTellerOffer, serveAsTeller, type TellerStep } from "@guildhall/sdk/meetings";
import { useEffect, useEffectEvent, useState } from "react";
import { type Address, hexToBytes } from "viem";
import { useHall } from "@/chain/hall";
import { setupQuery } from "@/chain/setup";
import { queryClient } from "@/start/start";
import { type Checker, openChecker } from "../secret/checker";
import { type Checks, withProgress } from "../secret/queries";
import type { Duty } from "./duty";
import { t } from "./words";

/** Who is at the teller's page. */
export interface Teller {
  meeting: bigint;
  account: Address;
  /** They came by a link, whose key signs unasked and can pay for nothing. */
  isLink: boolean;
  getWallet(): Promise<Wallet>;
}

/** Where a teller's work stands. */
export interface Serving {
  step?: TellerStep;
  checks?: Checks;
  /** With `retries`, the page tries again by itself. */
  failure?: { error: unknown; retries: boolean };
}

const RETRY_MS = 10_000;
const PASSING = ["RpcUnavailable"];
/** A wallet would ask its owner at each attempt, so only a link tries the relay again unasked. */
const PASSING_FOR_LINK = [...PASSING, "RelayUnavailable", "RelayBusy"];

async function checkSomeonePays(hall: Hall, meeting: bigint): Promise<void> {
  const offer = await getTellerOffer(hall, { meeting });
  if (offer.sponsored) return;
  const isPassing = PASSING_FOR_LINK.includes(offer.code);
  throw new GuildhallError(offer.code, t.message(isPassing ? "relayAway" : "nobodyPays"), { details: offer.reason });
}

interface Shift {
  checker: Checker;
  signal: AbortSignal;
  show(change: (before: Serving) => Serving): void;
}

async function serve(hall: Hall, teller: Teller, duty: Duty, { checker, signal, show }: Shift): Promise<TellerStep> {
  const { meeting, account } = teller;
  const file = hexToBytes(duty.file);
  await queryClient.fetchQuery(setupQuery(hall));

  async function getStep(): Promise<TellerStep> {
    const step = await checker.call("tellerStep", { config: hall.config, meeting, account, file }, (progress) => {
      if (progress.check === "papers") show((now) => ({ ...now, checks: withProgress(now.checks, progress) }));
    });
    // A page that slept from the key to the close must not open the count unasked.
    if (step.stage !== duty.stage) return { stage: duty.stage, kind: "done", said: [] };
    // The chair can still replace whoever is at fault, and the key then starts again with this file.
    if (step.stage === "key" && step.kind === "stuck") return { ...step, kind: "wait" };
    if (step.kind === "send" && teller.isLink) await checkSomeonePays(hall, meeting);
    return step;
  }
  const wallet = await teller.getWallet();
  return serveAsTeller(hall, { meeting, wallet, file, getStep, signal, onStep: (step) => show(() => ({ step })) });
}

/** A phone that locks its screen stops the page, and the other tellers would wait for it. */
function stayAwake(signal: AbortSignal): void {
  const hold = () =>
    navigator.wakeLock?.request("screen").then(
      (lock) => (signal.aborted ? lock.release() : signal.addEventListener("abort", () => lock.release())),
      () => {},
    );
  void hold();
  document.addEventListener("visibilitychange", hold, { signal });
}

/** Takes a teller's steps for as long as their duty is started. `onEnd` is told the last. */
export function useServing(teller: Teller, duty: Duty | undefined, onEnd: (step: TellerStep) => void) {
  const hall = useHall();
  const [serving, show] = useState<Serving>({});
  const [attempt, setAttempt] = useState(0);
  const retry = () => setAttempt((count) => count + 1);
  const end = useEffectEvent(onEnd);

  const begin = useEffectEvent((started: Duty, checker: Checker, signal: AbortSignal) => {
    show({});
    serve(hall, teller, started, { checker, signal, show }).then(
      (step) => signal.aborted || end(step),
      (error: unknown) => {
        if (signal.aborted) return;
        const retries = (teller.isLink ? PASSING_FOR_LINK : PASSING).includes(explainError(error).code);
        show(() => ({ failure: { error, retries } }));
        if (retries) setTimeout(() => signal.aborted || retry(), RETRY_MS);
      },
    );
  });

  // One worker serves every attempt, so that trying again checks no paper twice. It ends with the secret that it held.
  const [checker, setChecker] = useState<Checker>();
  useEffect(() => {
    if (!duty?.isStarted) return;
    const opened = openChecker();
    setChecker(opened);
    return () => {
      opened.close();
      setChecker(undefined);
    };
  }, [duty]);

  // Each attempt starts the work again.
  useEffect(() => {
    if (!duty?.isStarted || !checker) return;
    const stop = new AbortController();
    stayAwake(stop.signal);
    begin(duty, checker, stop.signal);
    return () => stop.abort();
  }, [duty, checker, attempt]);

  return { ...serving, retry };
}
