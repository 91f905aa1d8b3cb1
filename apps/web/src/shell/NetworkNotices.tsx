import { explainError } from "@guildhall/sdk";
import type { ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { useFollowHead } from "@/chain/head";
import { useOutage } from "@/chain/outage";
import { useForgetOldChain, useSetupCheck } from "@/chain/setup";
import { lastError } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { SwitchChain, useOnWrongChain } from "@/wallet/SwitchChain";
import { PendingNotices } from "@/write/PendingNotices";
import { BlockedNotice } from "./BlockedNotice";
import { BrokenSetup } from "./BrokenSetup";

export function NetworkNotices() {
  useFollowHead();
  useForgetOldChain();
  const [{ chain }, outage, onWrongChain] = [useHall().config, useOutage(), useOnWrongChain()];
  return (
    <div className="mb-6 space-y-3 empty:hidden print:hidden">
      <BlockedNotice />
      {outage && (
        <Notice tone="warn" title={`${chain.name} is not answering`}>
          {outage.lastUpdated > 0 &&
            `Last updated at ${new Date(outage.lastUpdated).toLocaleTimeString()}. What you see may be out of date. `}
          Guildhall keeps trying, and will catch up by itself.
        </Notice>
      )}
      {onWrongChain && (
        <Notice tone="warn" title="Your wallet is on another network" action={<SwitchChain />}>
          You can read everything, but nothing can be sent until it is on {chain.name}.
        </Notice>
      )}
      <PendingNotices />
    </div>
  );
}

/** Takes the page away if the configuration turns out not to fit the node. The page does not wait for the answer. */
export function NetworkGate({ children }: { children: ReactNode }) {
  const check = useSetupCheck();
  const error = check.isSuccess ? undefined : lastError(check);
  if (!error || !["InvalidConfig", "NotDeployed"].includes(explainError(error).code)) return children;
  return <BrokenSetup error={error} />;
}
