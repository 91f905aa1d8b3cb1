import { DEMO_ACCOUNTS, isLocal, sameAddress } from "@guildhall/sdk";
import { type Address, isAddress } from "viem";
import { useHall } from "@/chain/hall";
import { browserStore, useStore } from "./browserStore";

export interface Contact {
  address: Address;
  name: string;
}

export const addressBook = () =>
  browserStore<Contact[]>("names", {
    what: "Your address book",
    version: 1,
    empty: [],
    isValid: (value) =>
      Array.isArray(value) && value.every((item) => isAddress(item?.address) && typeof item.name === "string"),
  });

const DEMO_CONTACTS = Object.entries(DEMO_ACCOUNTS).map(([name, address]) => ({ name, address }));

/** The reader's own names, then the demo roles on a local chain. */
export function useContacts(): Contact[] {
  const [saved, hall] = [useStore(addressBook()), useHall()];
  if (!isLocal(hall.config)) return saved;
  return [
    ...saved,
    ...DEMO_CONTACTS.filter((demo) => !saved.some(({ address }) => sameAddress(address, demo.address))),
  ];
}
