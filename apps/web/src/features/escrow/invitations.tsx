import { asText, type Hall } from "@guildhall/sdk";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { browserStore, deploymentKey, useStore } from "@/storage/browserStore";
import { Button } from "@/ui/Button";
import { t } from "./rows.words";

/** The ids of the invitations that an account has put out of sight, in this browser only. */
export const hiddenStore = (hall: Hall, account: Address | undefined) =>
  browserStore<bigint[]>(deploymentKey(hall, `hidden:${account}`), {
    what: t.message("hiddenStore"),
    version: 1,
    empty: [],
    isValid: (value) => Array.isArray(value) && value.every((id) => typeof id === "bigint"),
  });

export function useHiddenInvitations(account: Address | undefined) {
  const store = hiddenStore(useHall(), account);
  const ids = useStore(store);
  return {
    has: (id: bigint) => ids.includes(id),
    toggle: (id: bigint) => store.set(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]),
  };
}

export function HideInvitation({ account, id }: { account: Address; id: bigint }) {
  const hidden = useHiddenInvitations(account);
  const isHidden = hidden.has(id);
  return (
    <Button
      variant="quiet"
      small
      aria-label={t(isHidden ? "showLabel" : "hideLabel", { id: asText(`${id}`) })}
      onClick={() => hidden.toggle(id)}
    >
      {t(isHidden ? "show" : "hide")}
    </Button>
  );
}
