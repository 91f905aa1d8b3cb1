import { useEffect, useState } from "react";
import { useHall } from "@/chain/hall";
import { Notice } from "@/ui/Notice";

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
    <Notice tone="warn" title={`This site may not connect to ${blocked}`}>
      Its settings name that address, but its pages do not allow it. Ask whoever set up this site to run{" "}
      <code>guildhall site</code> and upload it again.
    </Notice>
  );
}
