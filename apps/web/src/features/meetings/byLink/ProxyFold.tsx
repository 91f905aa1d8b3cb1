import { getPrincipals, type LinkKey, type Member } from "@guildhall/sdk/meetings";
import { useQuery } from "@tanstack/react-query";
import { useChainQuery } from "@/chain/queries";
import { CARD } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import type { Held } from "../WithMeeting";
import { Trouble } from "./Trouble";
import { t } from "./words";

export interface ProxyProps extends Held {
  link: LinkKey;
  member: Member;
  onVoteFor(principal: Member): void;
}

interface Props extends ProxyProps {
  /** Whether it was last open or shut. It outlasts the change from a paper to a cast vote. */
  chosen: boolean | undefined;
  onChoose(isOpen: boolean): void;
}

/** Few members use a proxy, so this is folded away, with its code, unless they have one or are one. */
export function ProxyFold({ chosen, onChoose, ...props }: Props) {
  const { meeting, member } = props;
  const isAllowed = meeting.rules.proxyCap > 0;
  const { data: principals = [] } = useChainQuery(
    ["link's principals", meeting.id, member.address],
    isAllowed && ((hall) => getPrincipals(hall, { meeting, account: member.address })),
  );
  const isOpen = chosen ?? (principals.length > 0 || member.proxy !== undefined);
  const code = useQuery({
    queryKey: ["proxies' code"],
    queryFn: () => import("./LinkProxies"),
    enabled: isOpen,
    structuralSharing: false,
  });
  if (!isAllowed) return null;
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => onChoose(currentTarget.open)} className={CARD}>
      <summary className="p-4 font-medium sm:px-6">{t("proxies")}</summary>
      <div className="space-y-5 px-4 pb-4 sm:px-6 sm:pb-6">
        {code.data && <code.data.LinkProxies {...props} principals={principals} />}
        {code.error && <Trouble error={code.error} onRetry={code.refetch} />}
        {code.isLoading && <Skeleton what={t("whatProxies")} />}
      </div>
    </details>
  );
}
