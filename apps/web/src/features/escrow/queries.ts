import {
  type Agreement,
  type AgreementIndex,
  type AgreementTimeline,
  getAgreement,
  getAgreementRecord,
  getAgreementsOf,
  getAgreementTimeline,
  type Hall,
  parseId,
} from "@guildhall/sdk";
import { useQueries, useQueryClient } from "@tanstack/react-query";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { reorgsSeen } from "@/chain/head";
import { useChainQuery, useFixedQuery } from "@/chain/queries";
import { browserStore, deploymentKey } from "@/storage/browserStore";

/** @param id As a link gives it. */
export const useAgreement = (id: string | null) =>
  useChainQuery(["agreement", id], async (hall) => getAgreement(hall, parseId(id)));

export function useTimeline(id: string | null) {
  const client = useQueryClient();
  return useChainQuery(["timeline", id], async (hall) => {
    const [earlier, reorgs] = [
      client.getQueryData<AgreementTimeline & { reorgs: number }>(["state", "timeline", id]),
      reorgsSeen(),
    ];
    const timeline = await getAgreementTimeline(hall, parseId(id), earlier?.reorgs === reorgs ? earlier : undefined);
    return { ...timeline, reorgs };
  });
}

const recordKey = ({ id, lastBlock }: Agreement) => ["record", id, lastBlock];

export const useRecord = (agreement: Agreement) =>
  useFixedQuery(recordKey(agreement), (hall) => getAgreementRecord(hall, agreement));

/** `useRecord` for several agreements, by id. */
export function useRecords(agreements: Agreement[]) {
  const hall = useHall();
  const queries = agreements.map((agreement) => ({
    queryKey: ["fixed", ...recordKey(agreement)],
    queryFn: () => getAgreementRecord(hall, agreement),
  }));
  const results = useQueries({ queries });
  return new Map(agreements.map(({ id }, position) => [id, results[position]?.data]));
}

const indexStore = (hall: Hall, account: Address) =>
  browserStore<AgreementIndex | null>(deploymentKey(hall, `agreements:${account}`), {
    what: "The list of your agreements",
    version: 1,
    empty: null,
    isValid(value) {
      const { accounts, ids, searched, block } = (value ?? {}) as Partial<AgreementIndex>;
      const hasIds = Array.isArray(ids) && ids.every((id) => typeof id === "bigint");
      return hasIds && Array.isArray(accounts) && Number.isInteger(searched) && Number.isInteger(block?.number);
    },
  });

/** The browser remembers how far it has searched, so that a return visit reads only what is new. */
export const useMyAgreements = (account: Address | undefined) =>
  useChainQuery(
    ["agreementsOf", account],
    account &&
      (async (hall) => {
        const store = indexStore(hall, account);
        const { agreements, index } = await getAgreementsOf(hall, account, store.get() ?? undefined);
        store.set(index);
        return agreements;
      }),
  );
