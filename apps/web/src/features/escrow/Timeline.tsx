import { asAmount, sameAddress, type Unit } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementRecord,
  type AgreementTimeline,
  type Milestone,
  type Remark,
  type StoryEntry,
  storyOf,
} from "@guildhall/sdk/escrow";
import { useState } from "react";
import { Amount } from "@/ui/Amount";
import { Button } from "@/ui/Button";
import { Time } from "@/ui/Time";
import { Missing, UserText, UserWords } from "@/ui/UserText";
import { Sentences } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { EventMark } from "./EventMark";
import { EvidenceFiles, FileName } from "./EvidenceFiles";
import { PrivacyNote } from "./privacy/PrivacyNote";
import { t } from "./story.words";

function Written({ body }: { body: Remark["body"] }) {
  return (
    <>
      {body.newerVersion && <p className="text-sm text-muted">{t("newerVersion")}</p>}
      {body.text && <UserText text={body.text} />}
    </>
  );
}

export function Terms({ record: { original } }: { record: AgreementRecord }) {
  if (!original) return <Missing what={t("terms")} />;
  return original.terms.text || original.terms.privacy ? (
    <>
      <PrivacyNote of={original.terms} />
      <Written body={original.terms} />
    </>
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

/** A conversation, oldest first. The start of a long one is folded away on screen, and always printed. */
export function Timeline({ agreement, events, complete }: Props) {
  const [unfolded, setUnfolded] = useState(false);
  const story = storyOf(agreement, events).map((entry, position) => ({ entry, position }));
  const folded = unfolded ? 0 : Math.max(0, story.length - SHOWN_AT_FIRST);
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
      <ol className="[print-color-adjust:exact]">
        {story.map(({ entry, position }) => (
          <li
            key={position}
            className={`group break-inside-avoid gap-3 ${position < folded ? "hidden print:flex" : "flex"}`}
          >
            <Entry agreement={agreement} {...entry} />
          </li>
        ))}
      </ol>
    </>
  );
}

function Entry({ agreement, event, messages, remark }: { agreement: Agreement } & StoryEntry<Props["events"][number]>) {
  const isMine = sameAddress(event.by, useViewer());
  return (
    <>
      <div aria-hidden className="flex flex-col items-center">
        <EventMark kind={event.kind} />
        <span className="my-1 w-px flex-1 bg-rule group-last:hidden" />
      </div>
      <div className="min-w-0 flex-1 space-y-1 pt-0.5 pb-5 group-last:pb-0">
        <p>
          <Sentences of={messages} />
        </p>
        {remark && (
          <div className={`flex py-1 ${isMine ? "justify-end" : ""}`}>
            <Bubble remark={remark} unit={agreement.asset} mine={isMine} />
          </div>
        )}
        <p className={`text-xs text-muted ${remark && isMine ? "text-right" : ""}`}>
          <Time time={event.time} />
        </p>
      </div>
    </>
  );
}

interface BubbleProps {
  remark: Remark;
  unit: Unit;
  /** Whether the reader wrote it. */
  mine?: boolean;
  /** For a quotation: it only names the files, which are checked on the timeline. */
  brief?: boolean;
}

/** What someone wrote, as a message in a conversation. */
export function Bubble({ remark: { body, files, milestones }, unit, mine, brief }: BubbleProps) {
  return (
    <div
      className={`w-fit max-w-full min-w-0 space-y-2 rounded-2xl px-4 py-3 ${mine ? "rounded-tr-sm bg-accent-soft" : "rounded-tl-sm bg-sunken"}`}
    >
      {/* The terms say once that everything is private, so only the exceptions are marked here. */}
      {body.privacy !== "private" && <PrivacyNote of={body} />}
      <Written body={body} />
      <AddedMilestones milestones={milestones} unit={unit} />
      {brief
        ? files.map((file) => <FileName key={file.sha256 + file.name} file={file} />)
        : files.length > 0 && <EvidenceFiles files={files} />}
    </div>
  );
}

function AddedMilestones({ milestones, unit }: { milestones: Milestone[]; unit: Unit }) {
  return [...milestones.entries()].map(([position, { name, amount }]) => (
    <p key={position} className="flex flex-wrap justify-between gap-x-6 text-sm font-medium">
      <span className="min-w-0 overflow-y-clip wrap-anywhere">
        <UserWords text={name} />
      </span>{" "}
      <Amount value={asAmount(amount, unit)} />
    </p>
  ));
}
