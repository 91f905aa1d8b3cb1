import { type Hall, sameAddress } from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import { useConfig } from "wagmi";
import { getAccount } from "wagmi/actions";
import { useHall } from "@/chain/hall";
import { refresh } from "@/chain/head";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import { connectedWallet } from "@/wallet/connectedWallet";
import { messagesOfPending } from "./pending";
import { createTracker, type Tracker } from "./tracker";

const trackers = new WeakMap<Hall, Tracker>();

/** The page's one tracker. */
export function useTracker(): Tracker {
  const hall = useHall();
  const wagmi = useConfig();
  const client = useQueryClient();
  const tracker =
    trackers.get(hall) ??
    createTracker({
      hall,
      wallet: (account) => connectedWallet(wagmi, account),
      refresh: () => refresh(hall, client),
      onMined(entry) {
        if (!sameAddress(getAccount(wagmi).address, entry.account)) return;
        toast.success(<Words of={messagesOfPending(entry).done} />);
      },
    });
  trackers.set(hall, tracker);
  return tracker;
}
