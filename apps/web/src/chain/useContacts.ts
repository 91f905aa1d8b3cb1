import { DEMO_ACCOUNTS, isLocal, sameAddress } from "@guildhall/sdk";
import { addressBook, type Contact } from "@/storage/addressBook";
import { useStore } from "@/storage/browserStore";
import { useHall } from "./hall";

const DEMO_CONTACTS = Object.entries(DEMO_ACCOUNTS).map(([name, address]) => ({ name, address }));

/** The reader's own names, then the demo roles on a local chain. */
export function useContacts(): Contact[] {
  const saved = useStore(addressBook());
  const hall = useHall();
  if (!isLocal(hall.config)) return saved;
  return [
    ...saved,
    ...DEMO_CONTACTS.filter((demo) => !saved.some(({ address }) => sameAddress(address, demo.address))),
  ];
}
