import { type Address, isAddress } from "viem";
import { browserStore } from "./browserStore";
import { t } from "./words";

export interface Contact {
  address: Address;
  name: string;
}

export const addressBook = () =>
  browserStore<Contact[]>("names", {
    what: t.message("addressBook"),
    version: 1,
    empty: [],
    isValid: (value) =>
      Array.isArray(value) && value.every((item) => isAddress(item?.address) && typeof item.name === "string"),
  });
