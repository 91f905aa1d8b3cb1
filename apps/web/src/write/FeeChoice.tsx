import { asTime, DAY, type ErrorCode } from "@guildhall/sdk";
import type { FreeOffer, FreeTerms } from "@guildhall/sdk/escrow";
import { type ReactNode, useId } from "react";
import { useHead } from "@/chain/head";
import { Notice } from "@/ui/Notice";
import { Sentences, Words } from "@/ui/Words";
import { t } from "./review.words";

interface Props {
  terms: FreeTerms;
  isFree: boolean;
  onChange(isFree: boolean): void;
  /** What sending it directly would cost. */
  fee: ReactNode;
}

/** The two ways to send a write that the relay would pay for. */
export function FeeChoice({ terms: { needsSignature, deadline }, isFree, onChange, fee }: Props) {
  const name = useId();
  const now = useHead().data?.time ?? 0;
  const option = (free: boolean, label: string, hint: ReactNode) => (
    <label className="flex cursor-pointer gap-2.5 rounded-md border border-rule p-3 hover:border-edge has-checked:border-accent has-checked:bg-accent-soft">
      <input
        type="radio"
        name={name}
        className="mt-1 size-4 shrink-0"
        checked={isFree === free}
        onChange={() => onChange(free)}
      />
      <span className="min-w-0">
        <span className="block font-medium">{label}</span>
        <span className="block text-sm text-muted">{hint}</span>
      </span>
    </label>
  );
  return (
    <div className="mt-1.5 space-y-2">
      <div role="radiogroup" aria-label={t("fee")} className="grid gap-2 sm:grid-cols-2">
        {option(true, t("way.free"), t(needsSignature ? "way.free.signed" : "way.free.unsigned"))}
        {option(false, t("way.direct"), fee)}
      </div>
      {isFree && deadline !== undefined && deadline - now < DAY && (
        <Notice tone="warn">
          <Words of={t.message("way.nearDeadline", { time: asTime(deadline) })} />
        </Notice>
      )}
    </div>
  );
}

/** Refusals that someone who is used to the free way would wonder at. */
const WORTH_SAYING: ErrorCode[] = [
  "TooLateForRelay",
  "AllowanceSpent",
  "ActionWaiting",
  "RelayBusy",
  "RelayUnavailable",
];

/** @param cannotPay Someone who can pay is not told that nobody offered to. */
export function WhyNotFree({ offer, cannotPay }: { offer: FreeOffer | undefined; cannotPay: boolean }) {
  if (!offer || offer.sponsored) return null;
  if (!WORTH_SAYING.includes(offer.code) && !(cannotPay && offer.code === "NotSponsored")) return null;
  return (
    <p className="mt-1 text-sm text-muted">
      <Sentences of={offer.messages.reason} />
    </p>
  );
}
