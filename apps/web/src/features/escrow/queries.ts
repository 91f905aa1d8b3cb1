import { type Hall, parseId } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementTimeline,
  getAgreement,
  getAgreementRecord,
  getAgreementsOf,
  getAgreementTimeline,
} from "@guildhall/sdk/escrow";
import { useQuery } from "@tanstack/react-query";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { reorgsSeen } from "@/chain/head";
import { chainQuery, fixedQuery } from "@/chain/queries";
import { queryClient } from "@/start/start";
import { indexStore } from "./indexStore";

/** @param id As a link gives it. */
export const agreementQuery = (hall: Hall, id: string | null) =>
  chainQuery(hall, ["agreement", id], async () => getAgreement(hall, { id: parseId(id) }));

export const timelineQuery = (hall: Hall, id: string | null) =>
  chainQuery(hall, ["timeline", id], async () => {
    const earlier = queryClient.getQueryData<AgreementTimeline & { reorgs: number }>(["state", "timeline", id]);
    const reorgs = reorgsSeen();
    const timeline = await getAgreementTimeline(hall, {
      agreement: parseId(id),
      earlier: earlier?.reorgs === reorgs ? earlier : undefined,
    });
    return { ...timeline, reorgs };
  });

export const useAgreement = (id: string | null) => useQuery(agreementQuery(useHall(), id));

export const useTimeline = (id: string | null) => useQuery(timelineQuery(useHall(), id));

const recordQuery = (hall: Hall, agreement: Agreement) =>
  fixedQuery(hall, ["record", agreement.id, agreement.lastBlock], () => getAgreementRecord(hall, { agreement }));

export const useRecord = (agreement: Agreement) => useQuery(recordQuery(useHall(), agreement));

/** A page of a list. */
const TITLES_AHEAD = 20;

/** The browser remembers how far it has searched, so that a return visit reads only what is new. */
const myAgreementsQuery = (hall: Hall, account: Address | undefined) =>
  chainQuery(
    hall,
    ["agreementsOf", account],
    account &&
      (async () => {
        const store = indexStore(hall, account);
        const onProgress = (some: Agreement[]) => {
          const live = some.filter(({ status }) => status !== "Closed").slice(0, TITLES_AHEAD);
          return Promise.all(live.map((agreement) => queryClient.prefetchQuery(recordQuery(hall, agreement))));
        };
        const { agreements, index } = await getAgreementsOf(hall, {
          account,
          earlier: store.get() ?? undefined,
          onProgress,
        });
        store.set(index);
        return agreements;
      }),
  );

export const useMyAgreements = (account: Address | undefined) => useQuery(myAgreementsQuery(useHall(), account));
