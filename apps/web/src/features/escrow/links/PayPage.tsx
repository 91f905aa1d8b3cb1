"use client";

import { explainError, sameAddress } from "@guildhall/sdk";
import type { Invoice } from "@guildhall/sdk/escrow";
import { useEffect } from "react";
import { useHall } from "@/chain/hall";
import { Loaded, lastError } from "@/chain/Loaded";
import { useStore } from "@/storage/browserStore";
import { useViewer } from "@/wallet/viewer";
import { keepKey } from "../privacy/keys";
import { EndedLink, isRefusal, NoLink, RefusedLink } from "./DeadEnds";
import { InvoiceSheet } from "./InvoiceSheet";
import { linkStore, useInvoice } from "./keptLinks";
import { ShareLink } from "./ShareLink";
import { useFragment } from "./useFragment";
import { t } from "./words";

export function PayPage() {
  const fragment = useFragment();
  return (
    <div className="mx-auto max-w-xl">
      {fragment === "" && <NoLink />}
      {fragment && <Link key={fragment} fragment={fragment} />}
    </div>
  );
}

function Link({ fragment }: { fragment: string }) {
  const query = useInvoice(fragment);
  const error = query.data ? query.error : lastError(query);
  const refused = error && explainError(error);
  if (refused && isRefusal(refused)) return <RefusedLink error={refused} />;
  return (
    <Loaded query={query} what={t("loading")} rows={8}>
      {(invoice) => <Checked invoice={invoice} fragment={fragment} />}
    </Loaded>
  );
}

function Checked({ invoice, fragment }: { invoice: Invoice; fragment: string }) {
  const viewer = useViewer();
  const kept = useStore(linkStore(useHall()));
  const { key, message } = invoice.link;
  // Before anyone pays or accepts, so that a tab closed on the way cannot lose it.
  useEffect(() => void (key && keepKey(key)), [key]);

  const isSeller = viewer ? sameAddress(viewer, message.seller) : kept.some((own) => own.fragment === fragment);
  const { state } = invoice;
  if (state === "open") return isSeller ? <ShareLink invoice={invoice} /> : <InvoiceSheet invoice={invoice} />;
  return <EndedLink invoice={invoice} state={state} isSeller={isSeller} />;
}
