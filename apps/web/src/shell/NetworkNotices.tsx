import { checkChain, explainError } from "@guildhall/sdk";
import type { ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { useFollowHead, useHead } from "@/chain/head";
import { useFixedQuery } from "@/chain/queries";
import { Failure } from "@/ui/Failure";
import { Notice } from "@/ui/Notice";
import { SwitchChain, useOnWrongChain } from "@/wallet/SwitchChain";

export function NetworkNotices() {
  useFollowHead();
  const [{ chain }, head, onWrongChain] = [useHall().config, useHead(), useOnWrongChain()];
  return (
    <div className="mb-6 space-y-3 empty:hidden print:hidden">
      {head.isError && head.data && (
        <Notice tone="warn" title={`${chain.name} is not answering`}>
          Last updated at {new Date(head.dataUpdatedAt).toLocaleTimeString()}. What you see may be out of date.
          Guildhall keeps trying, and will catch up by itself.
        </Notice>
      )}
      {onWrongChain && (
        <Notice tone="warn" title="Your wallet is on another network" action={<SwitchChain />}>
          You can read everything, but nothing can be sent until it is on {chain.name}.
        </Notice>
      )}
    </div>
  );
}

/** Takes the page away if the node turns out to serve another chain. The page does not wait for the answer. */
export function NetworkGate({ children }: { children: ReactNode }) {
  const { error, refetch } = useFixedQuery(["chain"], (hall) => checkChain(hall).then(() => true));
  if (!error || explainError(error).code !== "InvalidConfig") return children;
  return <Failure title="This site is not set up correctly" error={error} onRetry={refetch} />;
}
