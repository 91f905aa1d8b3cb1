import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { browserStore, deploymentKey, useStore } from "@/storage/browserStore";
import { Button } from "@/ui/Button";

/** The ids of the invitations that an account has put out of sight, in this browser only. */
export function useHiddenInvitations(account: Address | undefined) {
  const store = browserStore<bigint[]>(deploymentKey(useHall(), `hidden:${account}`), {
    what: "The list of hidden invitations",
    version: 1,
    empty: [],
    isValid: (value) => Array.isArray(value) && value.every((id) => typeof id === "bigint"),
  });
  const ids = useStore(store);
  return {
    has: (id: bigint) => ids.includes(id),
    toggle: (id: bigint) => store.set(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]),
  };
}

export function HideInvitation({ account, id }: { account: Address; id: bigint }) {
  const hidden = useHiddenInvitations(account);
  const verb = hidden.has(id) ? "Show" : "Hide";
  return (
    <Button
      variant="quiet"
      small
      aria-label={`${verb} the invitation to agreement ${id}`}
      onClick={() => hidden.toggle(id)}
    >
      {verb}
    </Button>
  );
}
