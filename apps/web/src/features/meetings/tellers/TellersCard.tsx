import { sameAddress } from "@guildhall/sdk";
import { lazy, Suspense } from "react";
import { ButtonLink } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { useViewer } from "@/wallet/viewer";
import { tellerPath } from "../paths";
import { useDraftsKey, useKnownOpening } from "../secret/queries";
import type { Held } from "../WithMeeting";
import { t } from "./list.words";
import { TellerList } from "./TellerList";
import { WithTellers } from "./WithTellers";

const ChairsTellers = lazy(async () => ({ default: (await import("./ChairsTellers")).ChairsTellers }));

/** The tellers on the meeting's page, with what its reader can do about them. */
export function TellersCard(held: Held) {
  const { meeting, agenda } = held;
  const viewer = useViewer();
  const making = useDraftsKey(held).data;
  const opening = useKnownOpening(held);
  const isTeller = agenda.secret?.tellers.some((teller) => sameAddress(teller, viewer));
  const isNeeded = making?.ready === false || (opening?.needed ?? 0) > 0;
  const toPage = isTeller && (
    <Notice
      tone={isNeeded ? "accent" : "neutral"}
      title={t("youAre")}
      action={
        <ButtonLink variant={isNeeded ? "primary" : "secondary"} small href={tellerPath(meeting.id)}>
          {t("toPage")}
        </ButtonLink>
      }
    />
  );
  const plain = <TellerList {...held}>{toPage}</TellerList>;
  return (
    <WithTellers {...held}>
      <Suspense fallback={plain}>
        {viewer === meeting.chair ? <ChairsTellers {...held}>{toPage}</ChairsTellers> : plain}
      </Suspense>
    </WithTellers>
  );
}
