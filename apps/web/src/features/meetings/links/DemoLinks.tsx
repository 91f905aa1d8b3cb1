"use client";

import { asText, isLocal } from "@guildhall/sdk";
import { getDemoLinks } from "@guildhall/sdk/meetings";
import { Loaded } from "@/chain/Loaded";
import { useFixedQuery } from "@/chain/queries";
import { ButtonLink } from "@/ui/Button";
import { Card, Empty, PageHeader } from "@/ui/Page";
import { meetingPath } from "../paths";
import { t } from "./demo.words";
import { linkFor } from "./files";

/** Lets a visitor to the demo vote as a member who has no wallet. */
export function DemoLinks() {
  const found = useFixedQuery(
    ["demo links"],
    async (hall) => (isLocal(hall.config) && (await getDemoLinks(hall))) || null,
  );
  return (
    <div className="max-w-2xl">
      <PageHeader title={t("title")} lead={t("lead")} />
      <Loaded query={found} what={t("what")}>
        {(demo) =>
          demo ? (
            <Card>
              <ul className="space-y-3">
                {demo.invitees.map((invitee) => (
                  <li key={invitee.address}>
                    <a href={linkFor(demo.meeting, invitee)} target="_blank" rel="noreferrer" className="link">
                      {t("open", { name: asText(invitee.name) })}
                    </a>
                  </li>
                ))}
              </ul>
              <p className="text-sm text-muted">{t("asChair")}</p>
              <ButtonLink variant="secondary" href={meetingPath(demo.meeting)}>
                {t("meeting")}
              </ButtonLink>
            </Card>
          ) : (
            <Empty title={t("none")} />
          )
        }
      </Loaded>
    </div>
  );
}
