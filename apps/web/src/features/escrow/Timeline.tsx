import {
  type Agreement,
  type AgreementRecord,
  type AgreementTerms,
  type AgreementTimeline,
  type Evidence,
  eventMessages,
} from "@guildhall/sdk/escrow";
import { useState } from "react";
import { Button } from "@/ui/Button";
import { Time } from "@/ui/Time";
import { Missing, UserText } from "@/ui/UserText";
import { Sentences } from "@/ui/Words";
import { EvidenceFiles } from "./EvidenceFiles";
import { PrivacyNote } from "./privacy/PrivacyNote";
import { t } from "./story.words";

function Written({ body }: { body: AgreementTerms | Evidence }) {
  return (
    <>
      <PrivacyNote of={body} />
      {body.newerVersion && <p className="text-sm text-muted">{t("newerVersion")}</p>}
      {body.text && <UserText text={body.text} />}
    </>
  );
}

export function Terms({ record: { original } }: { record: AgreementRecord }) {
  if (!original) return <Missing what={t("terms")} />;
  return original.terms.text || original.terms.privacy ? (
    <Written body={original.terms} />
  ) : (
    <p className="text-muted">{t("noTerms")}</p>
  );
}

const SHOWN_AT_FIRST = 40;

interface Props {
  agreement: Agreement;
  events: AgreementTimeline["events"];
  complete: boolean;
}

/** Oldest first. The start of a long one is folded away on screen, and always printed. */
export function Timeline({ agreement, events, complete }: Props) {
  const [unfolded, setUnfolded] = useState(false);
  const folded = unfolded ? 0 : Math.max(0, events.length - SHOWN_AT_FIRST);
  return (
    <>
      {!complete && (
        <p>
          <Missing what={t("earlier")} />
        </p>
      )}
      {folded > 0 && (
        <Button variant="secondary" small onClick={() => setUnfolded(true)}>
          {t("showEarlier", { count: folded })}
        </Button>
      )}
      <ol>
        {events
          .map((event, position) => ({ event, position }))
          .map(({ event, position }) => (
            <li
              key={position}
              className={`relative ml-1 break-inside-avoid space-y-1.5 border-l border-rule pb-5 pl-5 last:border-transparent last:pb-0 ${position < folded ? "hidden print:block" : ""}`}
            >
              <span
                aria-hidden
                className="absolute top-1.5 -left-[5px] size-[9px] rounded-full border-2 border-accent bg-card"
              />
              <p className="text-sm text-muted">
                <Time time={event.time} />
              </p>
              <p>
                <Sentences of={eventMessages(agreement, event)} />
              </p>
              {event.kind === "EvidenceSubmitted" && (
                <div className="space-y-3 rounded-md bg-sunken p-3">
                  <Written body={event.evidence} />
                  {event.evidence.files.length > 0 && <EvidenceFiles files={event.evidence.files} />}
                </div>
              )}
            </li>
          ))}
      </ol>
    </>
  );
}
