import { checkAddresses, checkChain, getBlockHash, type Hall, isLocal } from "@guildhall/sdk";
import { queryOptions, useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { browserStore, deploymentKey, forgetDeployment } from "@/storage/browserStore";
import { useHall } from "./hall";
import { fixedQuery } from "./queries";
import { t } from "./words";

/** Whether guildhall.json fits the node. Nothing is sent until it has passed. */
export const setupQuery = (hall: Hall) =>
  queryOptions({
    queryKey: ["fixed", "setup"],
    async queryFn() {
      await checkChain(hall);
      await checkAddresses(hall);
      return true;
    },
  });

export const useSetupCheck = () => useQuery(setupQuery(useHall()));

/** A restarted local chain has the same id and addresses. Only its blocks' hashes tell it from the old one. */
export const originQuery = (hall: Hall) =>
  fixedQuery(
    hall,
    ["origin"],
    isLocal(hall.config) &&
      (async () =>
        (await getBlockHash(hall, { number: hall.config.deployBlock })) ??
        Promise.reject(new Error("Not deployed yet"))),
  );

export function useForgetOldChain(): void {
  const hall = useHall();
  const { data: origin } = useQuery(originQuery(hall));
  useEffect(() => {
    if (!origin) return;
    const known = browserStore<string>(deploymentKey(hall, "origin"), {
      what: t.message("identity"),
      version: 1,
      empty: "",
      isValid: (value) => typeof value === "string",
    });
    if (known.get() === origin) return;
    if (known.get() !== "") forgetDeployment(hall);
    known.set(origin);
  }, [hall, origin]);
}
