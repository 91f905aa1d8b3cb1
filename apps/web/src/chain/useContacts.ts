import { isLocal, sameAddress } from "@guildhall/sdk";
import { useMemo } from "react";
import { addressBook, type Contact } from "@/storage/addressBook";
import { useStore } from "@/storage/browserStore";
import { plain } from "@/words/plain";
import { DEMO_PEOPLE } from "./demoAccounts";
import { useHall } from "./hall";

/** The reader's own names, then the demo roles on a local chain. */
export function useContacts(): Contact[] {
  const saved = useStore(addressBook());
  const local = isLocal(useHall().config);
  return useMemo(() => {
    const unnamed = DEMO_PEOPLE.filter((demo) => !saved.some(({ address }) => sameAddress(address, demo.address)));
    return local ? [...saved, ...unnamed.map(({ name, address }) => ({ name: plain(name), address }))] : saved;
  }, [saved, local]);
}
