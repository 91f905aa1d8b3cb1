import { GuildhallError, type Plan, sameAddress, type Wallet } from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { createContext, lazy, type ReactNode, Suspense, use, useEffect, useState } from "react";
import { toast } from "sonner";
import { type Address, createClient, custom, type EIP1193Provider, type TransactionReceipt } from "viem";
import { useConfig } from "wagmi";
import { getAccount } from "wagmi/actions";
import { useHall } from "@/chain/hall";
import { refresh, useHead } from "@/chain/head";
import { BASE_PATH } from "@/chain/loadConfig";
import { useViewer } from "@/wallet/viewer";
import { pendingStore } from "./pending";
import { createTracker } from "./tracker";

const ReviewDialog = lazy(() => import("./ReviewDialog").then((module) => ({ default: module.ReviewDialog })));

export interface ReviewOptions {
  /** What must be typed before confirming, for a write that cannot be undone. */
  confirmPhrase?: string | undefined;
  /** Runs in place of the plan's steps, for a signature that someone else submits. */
  sign?: ((wallet: Wallet) => Promise<void>) | undefined;
  /** Runs once every step is mined and the page is refreshed. There is no receipt after `sign`. */
  onDone?: ((receipt: TransactionReceipt | undefined) => void) | undefined;
}

const ReviewContext = createContext<(plan: Plan, options?: ReviewOptions) => void>(() => {});

/** The one way to write: shows a plan in words, then simulates, signs, follows and refreshes. */
export const useReview = () => use(ReviewContext);

export function WriteProvider({ children }: { children: ReactNode }) {
  const [hall, wagmi, client, router, viewer] = [useHall(), useConfig(), useQueryClient(), useRouter(), useViewer()];
  const [review, setReview] = useState<ReviewOptions & { plan: Plan }>();

  const [{ tracker, wallet }] = useState(() => {
    const wallet = async (account: Address): Promise<Wallet> => {
      const { address, connector } = getAccount(wagmi);
      if (!connector?.getProvider || !sameAddress(address, account)) {
        throw new GuildhallError("WrongAccount", "The account that this was prepared for is not connected.");
      }
      // Never retried: a repeated request would be a second prompt, and perhaps a second payment.
      const provider = (await connector.getProvider()) as EIP1193Provider;
      return createClient({ account, transport: custom(provider, { retryCount: 0 }) });
    };
    const visit = (page: string) => router.push(page.slice(BASE_PATH.length));
    return { wallet, tracker: createTracker({ hall, wallet, visit, refresh: () => refresh(hall, client) }) };
  });
  useEffect(() => tracker.resume(), [tracker]);
  const head = useHead().data;
  useEffect(() => void (head && tracker.recheckMined(head.number)), [tracker, head]);

  // What one account was about to do is never left open for the next.
  if (review && !sameAddress(review.plan.account, viewer)) setReview(undefined);

  const start = (plan: Plan, options?: ReviewOptions) => {
    const repeat = pendingStore(hall)
      .get()
      .some(({ account, label, state }) => {
        const underWay = state === "pending" || state === "proposed";
        return (
          underWay && account === plan.account && [plan.title, ...plan.steps.map((step) => step.label)].includes(label)
        );
      });
    const warnings = repeat
      ? ["An earlier request like this one is still pending. Confirming sends a second one."]
      : [];
    setReview((open) => open ?? { ...options, plan: { ...plan, warnings: [...warnings, ...plan.warnings] } });
  };

  return (
    <ReviewContext value={start}>
      {children}
      <Suspense>
        {review && (
          <ReviewDialog
            {...review}
            tracker={tracker}
            wallet={wallet}
            onClose={() => setReview(undefined)}
            onDone={(receipt) => {
              setReview(undefined);
              toast.success(review.plan.done);
              review.onDone?.(receipt);
            }}
          />
        )}
      </Suspense>
    </ReviewContext>
  );
}
