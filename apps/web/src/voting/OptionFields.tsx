import { type Message, parseLine } from "@guildhall/sdk";
import { Plus, X } from "lucide-react";
import type { ClipboardEvent, KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import { set, useFormContext, useWatch } from "react-hook-form";
import { useField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import { t } from "./form.words";

/** An option that had better be left out, and the words of the button that does so. */
interface Warn {
  of(text: string): Message | undefined;
  remedy: string;
}

interface ListProps {
  /** Where the form holds the list. */
  name: string;
  label: string;
  hint?: string;
  least: number;
  most: number;
  warn?: Warn;
}

/** The options of a ballot, or of one question in a meeting. */
export function OptionFields({ name, label, hint, least, most, warn }: ListProps) {
  const form = useFormContext();
  const proposals: string[] = useWatch({ name }) ?? [];
  const focus = (place: number) => document.getElementsByName(`${name}.${place}`)[0]?.focus();

  // Fields are named by their place, so the form starts over when places shift.
  const replace = (next: string[], focusOn: number) => {
    const values = structuredClone(form.getValues());
    set(values, name, next);
    flushSync(() => form.reset(values));
    focus(focusOn);
  };
  const add = () => proposals.length < most && replace([...proposals, ""], proposals.length);
  const leaveOut = (place: number) => {
    const rest = proposals.toSpliced(place, 1);
    replace(rest.length < least ? [...rest, ""] : rest, Math.max(0, Math.min(place, rest.length - 1)));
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
    const next = proposals.toSpliced(place + 1, 0, ...lines.slice(0, most + 1)).filter((text) => text.trim());
    if (next.length > most) toast.error(t("proposals.tooMany", { most }));
    else replace(next, next.length - 1);
  };

  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">{label}</legend>
      {hint && <p className="text-sm text-muted">{hint}</p>}
      {[...proposals.keys()].map((place) => (
        <ProposalField
          key={place}
          name={`${name}.${place}`}
          place={place}
          warn={warn}
          text={proposals[place] ?? ""}
          onLeaveOut={() => leaveOut(place)}
          onKeyDown={(event) => onKeyDown(event, place)}
          onPaste={(event) => onPaste(event, place)}
          onRemove={proposals.length > least && (() => replace(proposals.toSpliced(place, 1), Math.max(0, place - 1)))}
        />
      ))}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 pl-7">
        <Button variant="secondary" small disabled={proposals.length >= most} onClick={add}>
          <Plus aria-hidden className="size-4" />
          {t("proposal.add")}
        </Button>
        <span className="text-sm text-muted">{t("proposals.paste", { most })}</span>
      </div>
    </fieldset>
  );
}

interface Props {
  name: string;
  warn: Warn | undefined;
  place: number;
  text: string;
  onLeaveOut(): void;
  onKeyDown(event: KeyboardEvent): void;
  onPaste(event: ClipboardEvent): void;
  onRemove: (() => void) | false;
}

function ProposalField({ name, warn, place, text, onLeaveOut, onRemove, ...handlers }: Props) {
  const label = t("proposal.label", { position: place + 1 });
  const { control, note } = useField({ name, label, check: parseLine });
  const warning = warn?.of(text);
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
              <Button variant="secondary" small onClick={onLeaveOut}>
                {warn?.remedy}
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
