import { asText } from "@guildhall/sdk";
import { useEffect, useState } from "react";
import { useHall } from "@/chain/hall";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { t } from "./words";

const COMMAND = "guildhall site";

/** After guildhall.json is edited, the pages' policy blocks its new URLs. That would look like an outage. */
export function BlockedNotice() {
  const { rpcUrls, relayUrl, ens } = useHall().config;
  const [blocked, setBlocked] = useState<string>();
  useEffect(() => {
    const origins = [...rpcUrls, relayUrl, ens?.rpcUrl].flatMap((url) => (url ? [new URL(url).origin] : []));
    const onViolation = ({ blockedURI, disposition }: SecurityPolicyViolationEvent) => {
      const origin = origins.find((each) => `${blockedURI}/`.startsWith(`${each}/`));
      if (origin && disposition === "enforce") setBlocked(origin);
    };
    document.addEventListener("securitypolicyviolation", onViolation);
    return () => document.removeEventListener("securitypolicyviolation", onViolation);
  }, [rpcUrls, relayUrl, ens]);

  if (!blocked) return null;
  return (
    <Notice tone="warn" title={t("blocked.title", { origin: asText(blocked) })}>
      <Words of={t.message("blocked.text", { command: asNode(<code translate="no">{COMMAND}</code>) })} />
    </Notice>
  );
}
