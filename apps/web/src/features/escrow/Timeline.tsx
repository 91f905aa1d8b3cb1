import type { Body } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementRecord,
  type AgreementTimeline,
  describeAgreementEvent,
} from "@guildhall/sdk/escrow";
import { useState } from "react";
import { Button } from "@/ui/Button";
import { Sentence } from "@/ui/Sentence";
import { Time } from "@/ui/Time";
import { Missing, UserText } from "@/ui/UserText";
import { EvidenceFiles } from "./EvidenceFiles";

function Words({ body }: { body: Body }) {
  return (
    <>
      {body.newerVersion && (
        <p className="text-sm text-muted">A newer Guildhall wrote this, so it is shown as it is stored.</p>
      )}
      {body.text && <UserText text={body.text} />}
    </>
  );
}

export function Terms({ record: { original } }: { record: AgreementRecord }) {
  if (!original) return <Missing what="Terms" />;
  return original.terms.text ? <Words body={original.terms} /> : <p className="text-muted">No terms were written.</p>;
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
          <Missing what="Earlier history" />
        </p>
      )}
      {folded > 0 && (
        <Button variant="secondary" small onClick={() => setUnfolded(true)}>
          Show {folded} earlier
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
                <Sentence text={describeAgreementEvent(agreement, event)} />
              </p>
              {event.kind === "EvidenceSubmitted" && (
                <div className="space-y-3 rounded-md bg-sunken p-3">
                  <Words body={event.evidence} />
                  {event.evidence.files.length > 0 && <EvidenceFiles files={event.evidence.files} />}
                </div>
              )}
            </li>
          ))}
      </ol>
    </>
  );
}
