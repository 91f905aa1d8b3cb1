import { type Message, type Plan, sameAddress, type Wallet } from "@guildhall/sdk";
import { createContext, lazy, type ReactNode, Suspense, use, useEffect, useState } from "react";
import type { TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { useStore } from "@/storage/browserStore";
import { useFollowWallet } from "@/wallet/followWallet";
import { useViewer } from "@/wallet/viewer";
import { pendingStore } from "./pending";

// A visit that only reads needs none of the code that sends and follows.
const ReviewDialog = lazy(() => import("./ReviewDialog"));
const Tracking = lazy(() => import("./Tracking"));

export interface ReviewOptions {
  /** What must be typed before confirming, for a write that cannot be undone. */
  confirmPhrase?: string | undefined;
  /** Shown before the plan's own warnings. */
  caution?: Message | undefined;
  /** Stored with the write. See `useKeptForm`. */
  form?: string | undefined;
  /** Runs in place of the plan's steps, for a signature that someone else submits. */
  sign?: ((wallet: Wallet) => Promise<void>) | undefined;
  /** Another write, which is offered in place of this one if it would mend the failure. */
  remedy?: ((failure: unknown) => Promise<Plan> | undefined) | undefined;
  /** Leaves out the relay, which would otherwise be offered wherever it pays. */
  direct?: boolean | undefined;
  /** Runs once every step is mined and the page is refreshed. There is no receipt after `sign`, or some batches. */
  onDone?: ((receipt: TransactionReceipt | undefined) => void) | undefined;
  /** Runs if the review is closed while the write is under way. */
  onHidden?: (() => void) | undefined;
}

type Review = ReviewOptions & { plan: Plan; page: string; serial: number };

/** One review can give way to another in the same moment, and must not pass its state on. */
let reviews = 0;

const ReviewingContext = createContext(false);

export const useIsReviewing = () => use(ReviewingContext);

const ReviewContext = createContext<(plan: Plan, options?: ReviewOptions) => void>(() => {});

/** The one way to write: shows a plan in words, then simulates, signs, follows and refreshes. */
export const useReview = () => use(ReviewContext);

export function WriteProvider({ children }: { children: ReactNode }) {
  const viewer = useViewer();
  const writes = useStore(pendingStore(useHall()));
  const [review, setReview] = useState<Review>();
  // It stays on once it has begun, to end the wait for a write that is no longer stored.
  const [isTracking, setTracking] = useState(false);
  if (!isTracking && (review || writes.length > 0)) setTracking(true);
  useFollowWallet();

  useEffect(() => {
    const leave = () => setReview(undefined);
    addEventListener("popstate", leave);
    return () => removeEventListener("popstate", leave);
  }, []);

  // What one account was about to do is never left open for the next.
  if (review && !sameAddress(review.plan.account, viewer)) setReview(undefined);

  const start = (plan: Plan, options?: ReviewOptions) => {
    const serial = ++reviews;
    setReview((open) => open ?? { ...options, page: location.href, plan, serial });
  };

  const finish = (finished: Review, receipt: TransactionReceipt | undefined, isConnected: boolean) => {
    setReview((open) => (open === finished ? undefined : open));
    // Someone who has gone on to another page is not pulled back.
    if (isConnected && location.href === finished.page) finished.onDone?.(receipt);
  };

  return (
    <ReviewContext value={start}>
      <ReviewingContext value={review !== undefined}>{children}</ReviewingContext>
      <Suspense>{isTracking && <Tracking />}</Suspense>
      <Suspense>
        {review && (
          <ReviewDialog
            key={review.serial}
            {...review}
            onClose={(underWay) => {
              setReview(undefined);
              if (underWay) review.onHidden?.();
            }}
            onSendInstead={(plan) => {
              setReview(undefined);
              review.onHidden?.();
              start(plan, { direct: true });
            }}
            onDone={(receipt, isConnected) => finish(review, receipt, isConnected)}
          />
        )}
      </Suspense>
    </ReviewContext>
  );
}
