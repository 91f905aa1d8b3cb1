import { type Agreement, cautionMessages } from "@guildhall/sdk/escrow";
import { ChevronDown, TriangleAlert } from "lucide-react";
import { HelpLink } from "@/ui/HelpLink";
import { Paragraphs } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { t } from "./page.words";

/** @param unread Shows them in full. To someone who has already taken part they are one line. */
export function Cautions({ agreement, unread }: { agreement: Agreement; unread: boolean }) {
  const cautions = cautionMessages(agreement, useViewer());
  if (cautions.length === 0) return null;
  return (
    <details open={unread} className="group mb-4 rounded-md bg-warn-soft text-sm print:hidden">
      <summary className="flex min-h-11 list-none items-center gap-2.5 rounded-md px-4 py-2 font-semibold [&::-webkit-details-marker]:hidden">
        <TriangleAlert aria-hidden className="size-4 shrink-0 text-warn" />
        <span className="flex-1">{t("cautions")}</span>
        <ChevronDown aria-hidden className="size-4 shrink-0 text-warn group-open:rotate-180" />
      </summary>
      <div className="space-y-2 px-4 pb-3">
        <Paragraphs of={cautions} />
        <HelpLink topic="escrow">{t("cautionsHelp")}</HelpLink>
      </div>
    </details>
  );
}
