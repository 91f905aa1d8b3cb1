import { sameAddress } from "@guildhall/sdk";
import { lazy, Suspense } from "react";
import { useHall } from "@/chain/hall";
import { useStore } from "@/storage/browserStore";
import { useViewer } from "@/wallet/viewer";
import { pendingStore } from "./pending";
import { useIsReviewing } from "./WriteProvider";

const PendingNotice = lazy(() => import("./PendingNotice"));

/** The connected account's writes that are under way or went wrong. An open review reports on its own. */
export function PendingNotices() {
  const entries = useStore(pendingStore(useHall()));
  const viewer = useViewer();
  const reviewing = useIsReviewing();
  if (reviewing) return null;
  const open = entries.filter(({ account, state }) => state !== "done" && sameAddress(account, viewer));
  return (
    <Suspense>
      {open.map((entry) => (
        <PendingNotice key={entry.id} entry={entry} />
      ))}
    </Suspense>
  );
}
