import { type Plan, sameAddress, type Wallet } from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { createContext, lazy, type ReactNode, Suspense, use, useEffect, useState } from "react";
import type { Address, TransactionReceipt } from "viem";
import { useConfig } from "wagmi";
import { getAccount } from "wagmi/actions";
import { useHall } from "@/chain/hall";
import { refresh, useHead } from "@/chain/head";
import { toast } from "@/ui/toast";
import { connectedWallet, useFollowWallet } from "@/wallet/connectedWallet";
import { useViewer } from "@/wallet/viewer";
import { isUnderWay, type Pending, pendingStore } from "./pending";
import { createTracker } from "./tracker";

const ReviewDialog = lazy(() => import("./ReviewDialog").then((module) => ({ default: module.ReviewDialog })));

export interface ReviewOptions {
  /** What must be typed before confirming, for a write that cannot be undone. */
  confirmPhrase?: string | undefined;
  /** Stored with the write. See `useKeptForm`. */
  form?: string | undefined;
  /** Runs in place of the plan's steps, for a signature that someone else submits. */
  sign?: ((wallet: Wallet) => Promise<void>) | undefined;
  /** Runs once every step is mined and the page is refreshed. There is no receipt after `sign`, or some batches. */
  onDone?: ((receipt: TransactionReceipt | undefined) => void) | undefined;
  /** Runs if the review is closed while the write is under way. */
  onHidden?: (() => void) | undefined;
}

const REPEATED = "An earlier request like this one is still pending. Confirming sends a second one.";

type Review = ReviewOptions & { plan: Plan; page: string };

const ReviewingContext = createContext(false);

export const useIsReviewing = () => use(ReviewingContext);

const ReviewContext = createContext<(plan: Plan, options?: ReviewOptions) => void>(() => {});

/** The one way to write: shows a plan in words, then simulates, signs, follows and refreshes. */
export const useReview = () => use(ReviewContext);

export function WriteProvider({ children }: { children: ReactNode }) {
  const hall = useHall();
  const wagmi = useConfig();
  const client = useQueryClient();
  const viewer = useViewer();
  const [review, setReview] = useState<Review>();
  const isConnected = (account: Address) => sameAddress(getAccount(wagmi).address, account);

  const [{ tracker, wallet }] = useState(() => {
    const wallet = (account: Address) => connectedWallet(wagmi, account);
    const onMined = ({ account, done }: Pending) => isConnected(account) && toast.success(done);
    return { wallet, tracker: createTracker({ hall, wallet, onMined, refresh: () => refresh(hall, client) }) };
  });
  useFollowWallet();
  useEffect(() => tracker.start(), [tracker]);
  const head = useHead().data;
  // If the node does not answer, the next block asks again.
  useEffect(() => void (head && tracker.recheckMined(head).catch(() => {})), [tracker, head]);

  useEffect(() => {
    const leave = () => setReview(undefined);
    addEventListener("popstate", leave);
    return () => removeEventListener("popstate", leave);
  }, []);

  // What one account was about to do is never left open for the next.
  if (review && !sameAddress(review.plan.account, viewer)) setReview(undefined);

  const start = (plan: Plan, options?: ReviewOptions) => {
    const labels = [plan.title, ...plan.steps.map((step) => step.label)];
    const isRepeated = (entry: Pending) =>
      isUnderWay(entry) && sameAddress(entry.account, plan.account) && labels.includes(entry.label);
    // A guarded step is refused outright, so confirming it sends nothing.
    const mayRepeat = !plan.steps.some((step) => step.unchanged) && pendingStore(hall).get().some(isRepeated);
    const warnings = [...(mayRepeat ? [REPEATED] : []), ...plan.warnings];
    setReview(
      (open) => open ?? { ...options, page: location.href, plan: { ...plan, warnings: [...new Set(warnings)] } },
    );
  };

  const finish = (finished: Review, receipt: TransactionReceipt | undefined) => {
    setReview((open) => (open === finished ? undefined : open));
    if (!isConnected(finished.plan.account)) return;
    toast.success(finished.plan.done);
    // Someone who has gone on to another page is not pulled back.
    if (location.href === finished.page) finished.onDone?.(receipt);
  };

  return (
    <ReviewContext value={start}>
      <ReviewingContext value={review !== undefined}>{children}</ReviewingContext>
      <Suspense>
        {review && (
          <ReviewDialog
            {...review}
            tracker={tracker}
            wallet={wallet}
            onClose={(underWay) => {
              setReview(undefined);
              if (underWay) review.onHidden?.();
            }}
            onDone={(receipt) => finish(review, receipt)}
          />
        )}
      </Suspense>
    </ReviewContext>
  );
}
