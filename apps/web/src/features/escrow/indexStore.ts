import type { Hall } from "@guildhall/sdk";
import type { AgreementIndex } from "@guildhall/sdk/escrow";
import type { Address } from "viem";
import { browserStore, deploymentKey } from "@/storage/browserStore";
import { t } from "./rows.words";

/** How far this browser has searched for an account's agreements. */
export const indexStore = (hall: Hall, account: Address) =>
  browserStore<AgreementIndex | null>(deploymentKey(hall, `agreements:${account}`), {
    what: t.message("indexStore"),
    version: 1,
    empty: null,
    isValid(value) {
      const { accounts, ids, searched, block } = (value ?? {}) as Partial<AgreementIndex>;
      const hasIds = Array.isArray(ids) && ids.every((id) => typeof id === "bigint");
      return hasIds && Array.isArray(accounts) && Number.isInteger(searched) && Number.isInteger(block?.number);
    },
  });
