import type { Plan } from "@guildhall/sdk";
import { mayBeFree } from "@guildhall/sdk/escrow";
import { useEffect, useId, useState } from "react";
import { useHall } from "@/chain/hall";
import { useChainQuery } from "@/chain/queries";

/** How long the review's button waits for a relay's answer. After that it sends directly. */
const PATIENCE_MS = 4_000;

/**
 * Whether the site's relay would pay for a step, asked again on each block.
 * @param step Nothing is asked without one.
 */
export function useFreeOffer(plan: Plan, step: number | undefined) {
  const { config } = useHall();
  const isAsked = step !== undefined && mayBeFree(config, plan);
  const { data: offer, isPending } = useChainQuery(
    ["free offer", useId(), step],
    isAsked && (async (hall) => (await import("./relayed")).getFreeOffer(hall, { plan, step })),
  );
  const [isImpatient, setImpatient] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setImpatient(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  return { offer, isAwaited: isAsked && isPending && !isImpatient };
}
