"use client";

import { asAccount } from "@guildhall/sdk";
import { type Jury, listJuries, sitsOn } from "@guildhall/sdk/jury";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Button, ButtonLink } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Link } from "@/ui/Link";
import { Paged, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { asNode } from "@/words/defineWords";
import { JurySummary } from "./JurySummary";
import { NEW_JURY_PATH, SECTION_PATH } from "./paths";
import { YourSeat } from "./SeatActions";
import { t } from "./words";

export function JuryList() {
  return (
    <>
      <PageHeader
        back={{ href: SECTION_PATH, label: t("back") }}
        title={t("juries")}
        lead={t("lead")}
        actions={<ButtonLink href={NEW_JURY_PATH}>{t("form")}</ButtonLink>}
      />
      <Juries />
      <p className="mt-4">
        <HelpLink topic="jury">{t("help")}</HelpLink>
      </p>
    </>
  );
}

export function JuryChooser({ onChoose }: { onChoose(jury: Address): void }) {
  const link = (
    <Link href={NEW_JURY_PATH} className="link">
      {t("chooserLink")}
    </Link>
  );
  return (
    <>
      <p className="text-muted">
        <Words of={t.message("chooserLead", { link: asNode(link) })} />
      </p>
      <Juries onChoose={onChoose} />
    </>
  );
}

function Juries({ onChoose }: { onChoose?(jury: Address): void }) {
  const viewer = useViewer();
  const ownFirst = (a: Jury, b: Jury) => Number(sitsOn(b, viewer)) - Number(sitsOn(a, viewer));
  return (
    <Loaded query={useChainQuery(["juries"], listJuries)} what={t("loading")} rows={4}>
      {(juries) =>
        juries.length === 0 ? (
          <Empty title={t("none")}>{t("noneLead")}</Empty>
        ) : (
          <Paged items={juries.toReversed().sort(ownFirst)} size={10}>
            {(page) => (
              <Rows label={t("juries")}>
                {page.map((jury) => (
                  <li
                    key={jury.address}
                    className={`grid gap-3 p-4 sm:px-6 ${onChoose ? "sm:grid-cols-[minmax(0,1fr)_auto] sm:items-center" : ""}`}
                  >
                    <JurySummary jury={jury} />
                    {!onChoose && <YourSeat jury={jury} />}
                    {onChoose && (
                      <Button
                        variant="secondary"
                        small
                        aria-label={t("chooseLabel", { jury: asAccount(jury.address) })}
                        onClick={() => onChoose(jury.address)}
                      >
                        {t("choose")}
                      </Button>
                    )}
                  </li>
                ))}
              </Rows>
            )}
          </Paged>
        )
      }
    </Loaded>
  );
}
