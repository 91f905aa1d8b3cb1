"use client";

import { asAccount } from "@guildhall/sdk";
import { listJuries } from "@guildhall/sdk/jury";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Button, ButtonLink } from "@/ui/Button";
import { Link } from "@/ui/Link";
import { Paged, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { JurySummary } from "./JurySummary";
import { NEW_JURY_PATH, SECTION_PATH } from "./paths";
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
  return (
    <Loaded query={useChainQuery(["juries"], listJuries)} what={t("loading")} rows={4}>
      {(juries) =>
        juries.length === 0 ? (
          <Empty title={t("none")} />
        ) : (
          <Paged items={juries.toReversed()} size={10}>
            {(page) => (
              <Rows label={t("juries")}>
                {page.map((jury) => (
                  <li key={jury.address} className="flex items-center justify-between gap-4 p-4 sm:px-6">
                    <JurySummary jury={jury} />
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
