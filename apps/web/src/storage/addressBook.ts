import { type Address, isAddress } from "viem";
import { browserStore } from "./browserStore";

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
