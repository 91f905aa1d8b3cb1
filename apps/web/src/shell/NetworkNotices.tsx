import { asText, explainError } from "@guildhall/sdk";
import type { ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { useFollowHead } from "@/chain/head";
import { lastError } from "@/chain/Loaded";
import { useOutage } from "@/chain/outage";
import { useForgetOldChain, useSetupCheck } from "@/chain/setup";
import { Notice } from "@/ui/Notice";
import { SwitchChain, useOnWrongChain } from "@/wallet/SwitchChain";
import { currentLanguage } from "@/words/language";
import { PendingNotices } from "@/write/PendingNotices";
import { BlockedNotice } from "./BlockedNotice";
import { BrokenSetup } from "./BrokenSetup";
import { t } from "./words";

export function NetworkNotices() {
  useFollowHead();
  useForgetOldChain();
  const chain = asText(useHall().config.chain.name);
  const outage = useOutage();
  const onWrongChain = useOnWrongChain();
  return (
    <div className="mb-6 space-y-3 empty:hidden print:hidden">
      <BlockedNotice />
      {outage && (
        <Notice tone="warn" title={t("outage.title", { chain })}>
          {outage.lastUpdated > 0 &&
            `${t("outage.stale", { time: asText(new Date(outage.lastUpdated).toLocaleTimeString(currentLanguage()?.tag)) })} `}
          {t("outage.trying")}
        </Notice>
      )}
      {onWrongChain && (
        <Notice tone="warn" title={t("wrongChain.title")} action={<SwitchChain />}>
          {t("wrongChain.text", { chain })}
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
