import { DEMO_ACCOUNTS, isLocal, sameAddress } from "@guildhall/sdk";
import { useMemo } from "react";
import { addressBook, type Contact } from "@/storage/addressBook";
import { useStore } from "@/storage/browserStore";
import { useHall } from "./hall";

const DEMO_CONTACTS = Object.entries(DEMO_ACCOUNTS).map(([name, address]) => ({ name, address }));

/** The reader's own names, then the demo roles on a local chain. */
export function useContacts(): Contact[] {
  const saved = useStore(addressBook());
  const local = isLocal(useHall().config);
  return useMemo(() => {
    const unnamed = DEMO_CONTACTS.filter((demo) => !saved.some(({ address }) => sameAddress(address, demo.address)));
    return local ? [...saved, ...unnamed] : saved;
  }, [saved, local]);
}
