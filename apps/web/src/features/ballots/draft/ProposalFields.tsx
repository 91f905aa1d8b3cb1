import { parseLine } from "@guildhall/sdk";
import { abstentionWarnings, MAX_PROPOSALS, MIN_PROPOSALS } from "@guildhall/sdk/ballots";
import { Plus, X } from "lucide-react";
import type { ClipboardEvent, KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import { useFormContext, useWatch } from "react-hook-form";
import { useField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import type { Draft } from "./drafts";
import { t } from "./form.words";

export function ProposalFields() {
  const form = useFormContext<Draft>();
  const proposals = useWatch<Draft, "proposals">({ name: "proposals" });
  const focus = (place: number) => document.getElementsByName(`proposals.${place}`)[0]?.focus();

  // Fields are named by their place, so the form starts over when places shift.
  const replace = (next: string[], focusOn: number) => {
    flushSync(() => form.reset({ ...form.getValues(), proposals: next }));
    focus(focusOn);
  };
  const add = () => proposals.length < MAX_PROPOSALS && replace([...proposals, ""], proposals.length);
  const dropAbstention = (place: number) => {
    const rest = proposals.toSpliced(place, 1);
    replace(rest.length < MIN_PROPOSALS ? [...rest, ""] : rest, Math.max(0, Math.min(place, rest.length - 1)));
  };

  const onKeyDown = (event: KeyboardEvent, place: number) => {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (place + 1 < proposals.length) focus(place + 1);
    else if (proposals[place]?.trim()) add();
  };
  const onPaste = (event: ClipboardEvent, place: number) => {
    const lines = event.clipboardData
      .getData("text")
      .split(/[\r\n]+/)
      .filter((line) => line.trim());
    if (lines.length < 2) return;
    event.preventDefault();
    const next = proposals.toSpliced(place + 1, 0, ...lines.slice(0, MAX_PROPOSALS + 1)).filter((text) => text.trim());
    if (next.length > MAX_PROPOSALS) toast.error(t("proposals.tooMany", { most: MAX_PROPOSALS }));
    else replace(next, next.length - 1);
  };

  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">{t("proposals")}</legend>
      <p className="text-sm text-muted">{t("proposals.hint")}</p>
      {[...proposals.keys()].map((place) => (
        <ProposalField
          key={place}
          place={place}
          text={proposals[place] ?? ""}
          onDropAbstention={() => dropAbstention(place)}
          onKeyDown={(event) => onKeyDown(event, place)}
          onPaste={(event) => onPaste(event, place)}
          onRemove={
            proposals.length > MIN_PROPOSALS && (() => replace(proposals.toSpliced(place, 1), Math.max(0, place - 1)))
          }
        />
      ))}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 pl-7">
        <Button variant="secondary" small disabled={proposals.length >= MAX_PROPOSALS} onClick={add}>
          <Plus aria-hidden className="size-4" />
          {t("proposal.add")}
        </Button>
        <span className="text-sm text-muted">{t("proposals.paste", { most: MAX_PROPOSALS })}</span>
      </div>
    </fieldset>
  );
}

interface Props {
  place: number;
  text: string;
  onDropAbstention(): void;
  onKeyDown(event: KeyboardEvent): void;
  onPaste(event: ClipboardEvent): void;
  onRemove: (() => void) | false;
}

function ProposalField({ place, text, onDropAbstention, onRemove, ...handlers }: Props) {
  const label = t("proposal.label", { position: place + 1 });
  const { control, note } = useField({ name: `proposals.${place}`, label, check: parseLine });
  const [warning] = abstentionWarnings([text]);
  return (
    <div className="space-y-1">
      <div className="flex items-center gap-2">
        <span aria-hidden className="w-5 shrink-0 text-right text-sm text-muted">
          {place + 1}
        </span>
        <input
          aria-label={label}
          autoComplete="off"
          enterKeyHint="next"
          dir="auto"
          className="control"
          {...handlers}
          {...control}
        />
        {onRemove && (
          <button
            type="button"
            aria-label={t("proposal.remove", { position: place + 1 })}
            onClick={onRemove}
            className="grid size-11 shrink-0 place-items-center rounded-md text-muted hover:bg-sunken"
          >
            <X aria-hidden className="size-4" />
          </button>
        )}
      </div>
      <div className="pl-7">
        {note}
        {warning && (
          <Notice
            tone="warn"
            action={
              <Button variant="secondary" small onClick={onDropAbstention}>
                {t("proposal.useAbstain")}
              </Button>
            }
          >
            <Words of={warning} />
          </Notice>
        )}
      </div>
    </div>
  );
}
