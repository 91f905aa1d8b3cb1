import { asAmount } from "@guildhall/sdk";
import { type Agreement, type AgreementRecord, describeAgreement, headlineOf } from "@guildhall/sdk/escrow";
import { Hourglass } from "lucide-react";
import { useNow } from "@/chain/head";
import { Amount } from "@/ui/Amount";
import { HelpLink } from "@/ui/HelpLink";
import { CARD } from "@/ui/Page";
import { Paragraphs, Words } from "@/ui/Words";
import { t as ui } from "@/ui/words";
import { useViewer } from "@/wallet/viewer";
import { asNode } from "@/words/defineWords";
import { ArbitratorAnswer } from "./ArbitratorAnswer";
import { Actions } from "./actions/Actions";
import { MilestoneStrip } from "./Milestones";
import { t } from "./page.words";

interface Props {
  agreement: Agreement;
  record: AgreementRecord | undefined;
}

/** The three questions: where this stands, what the reader can do, and what happens if nobody acts. */
export function Overview({ agreement, record }: Props) {
  const viewer = useViewer();
  const { stands, ifNobodyActs } = describeAgreement(agreement, useNow(), record).messages;
  return (
    <div className={`${CARD} mb-6 grid overflow-hidden md:grid-cols-2 md:grid-rows-[auto_1fr] print:grid-cols-1`}>
      <section aria-label={ui("standing.stands")} className="min-w-0 space-y-3 p-4 sm:p-6">
        <h2 className="sr-only">{ui("standing.stands")}</h2>
        <Headline agreement={agreement} record={record} />
        {record && <MilestoneStrip agreement={agreement} record={record} />}
        <Paragraphs of={stands} />
        {/* A refusal is among the sentences above, for as long as the agreement lasts. */}
        {agreement.status === "Open" && agreement.details?.answer !== "declined" && (
          <ArbitratorAnswer agreement={agreement} />
        )}
      </section>
      <section
        aria-label={ui("standing.canDo")}
        className="min-w-0 space-y-3 border-t border-rule p-4 sm:p-6 md:row-span-2 md:border-t-0 md:border-l print:hidden"
      >
        <h2 className="eyebrow">{ui("standing.canDo")}</h2>
        <Actions key={viewer} agreement={agreement} record={record} />
      </section>
      <section
        aria-label={ui("standing.ifNobodyActs")}
        className="min-w-0 space-y-2 border-t border-rule bg-sunken/50 p-4 text-sm sm:px-6"
      >
        <h2 className="eyebrow flex items-center gap-1.5">
          <Hourglass aria-hidden className="size-3.5" />
          {ui("standing.ifNobodyActs")}
        </h2>
        <Paragraphs of={ifNobodyActs} />
        {agreement.status !== "Closed" && <HelpLink topic="deadline">{t("deadlineHelp")}</HelpLink>}
      </section>
    </div>
  );
}

function Headline({ agreement, record }: Props) {
  const headline = headlineOf(agreement, record);
  if (!headline) return null;
  const { is, amount, outOf } = headline;
  return (
    <p className="wrap-anywhere">
      <span className="eyebrow mb-1 block">{t(`headline.${is}`)}</span>{" "}
      <span className="mr-1 text-3xl font-semibold tracking-tight sm:text-4xl">
        <Amount rounded value={asAmount(amount, agreement.asset)} />
      </span>{" "}
      {outOf !== undefined && (
        <span className="inline-block text-muted">
          <Words
            of={t.message("outOf", { total: asNode(<Amount rounded value={asAmount(outOf, agreement.asset)} />) })}
          />
        </span>
      )}
    </p>
  );
}
