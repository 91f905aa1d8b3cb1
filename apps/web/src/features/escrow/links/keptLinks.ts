import type { Hall } from "@guildhall/sdk";
import { getInvoice, type PayLink, payLinkFragment } from "@guildhall/sdk/escrow";
import type { Address } from "viem";
import { useChainQuery } from "@/chain/queries";
import { browserStore, deploymentKey } from "@/storage/browserStore";
import { t } from "./list.words";

interface KeptLink {
  seller: Address;
  fragment: string;
}

/** The links that were signed in this browser, newest first. An unpaid link is nowhere on the chain. */
export const linkStore = (hall: Hall) =>
  browserStore<KeptLink[]>(deploymentKey(hall, "pay-links"), {
    what: t.message("title"),
    version: 1,
    empty: [],
    isValid: (value) =>
      Array.isArray(value) && value.every((kept) => [kept?.seller, kept?.fragment].every((f) => typeof f === "string")),
  });

/** @returns Its fragment. */
export function keepLink(hall: Hall, link: PayLink): string {
  const fragment = payLinkFragment(link);
  const store = linkStore(hall);
  store.set([{ seller: link.message.seller, fragment }, ...store.get()]);
  return fragment;
}

export function forgetLink(hall: Hall, fragment: string): void {
  const store = linkStore(hall);
  store.set(store.get().filter((kept) => kept.fragment !== fragment));
}

export const useInvoice = (fragment: string) =>
  useChainQuery(["invoice", fragment], (hall) => getInvoice(hall, { link: fragment }));
