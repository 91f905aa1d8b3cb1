import { GuildhallError } from "@guildhall/sdk";
import { useQuery } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import { type ClipboardEvent, type DragEvent, useEffect, useRef, useState } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { TextAreaField } from "@/forms/fields";
import { Button, Spinner } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { ChosenFile } from "./ChosenFile";
import { RollPreview } from "./RollPreview";
import { prepareReading, readingQuery } from "./readingQuery";
import { t } from "./roll.words";
import { hasRoll, LONGEST_TYPED, NO_ROLL, type RollSource, sourceOfFile } from "./source";

function useSource(): RollSource {
  const [roll, rollFile, answers, leaveOut] = useWatch<RollSource, ["roll", "rollFile", "answers", "leaveOut"]>({
    name: ["roll", "rollFile", "answers", "leaveOut"],
  });
  return { roll, rollFile, answers, leaveOut, seed: useWatch<RollSource, "seed">({ name: "seed" }) };
}

/** The reading of the form's list of voters. */
export function useReading(names = false) {
  const source = useSource();
  return useQuery({ ...readingQuery(source, names), enabled: hasRoll(source) });
}

interface Props {
  /** The roll that is already on the chain, and stays unless the form has another. */
  published: { size: number; load(): Promise<RollSource> } | undefined;
  /** Whether the voters' names are read, and shown in the preview. */
  names?: boolean;
}

export function RollField({ published, names = false }: Props) {
  const form = useFormContext<RollSource>();
  const source = useSource();
  const reading = useReading(names);
  const picker = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<unknown>();
  const [busy, setBusy] = useState(false);
  const [dragging, setDragging] = useState(false);
  useEffect(prepareReading, []);
  const { clearErrors } = form;
  useEffect(() => {
    if (source.leaveOut) clearErrors("roll");
  }, [source.leaveOut, clearErrors]);

  const change = (changes: Partial<RollSource>) => {
    // Agreeing to leave rows out holds only for the rows that were shown.
    const next = { ...source, leaveOut: false, ...changes };
    for (const name of Object.keys(NO_ROLL) as (keyof RollSource)[]) form.setValue(name, next[name]);
    form.clearErrors("roll");
    setFailure(undefined);
  };
  const load = (loading: Promise<RollSource>) => {
    setBusy(true);
    void loading.then(change, setFailure).finally(() => setBusy(false));
  };
  const onPaste = (event: ClipboardEvent<HTMLTextAreaElement>) => {
    const pasted = event.clipboardData.getData("text");
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    const text = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    // Answers about one list must not be applied to the next.
    if (pasted.includes("\n") || selectionEnd - selectionStart === value.length) form.setValue("answers", {});
    if (text.length <= LONGEST_TYPED) return;
    event.preventDefault();
    load(sourceOfFile(new File([text], t("pasted"))));
  };
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover");
    const [file, ...more] = event.type === "drop" ? event.dataTransfer.files : [];
    if (more.length > 0) setFailure(new GuildhallError("InvalidRoll", t.message("file.onlyOne")));
    else if (file) load(sourceOfFile(file));
  };

  return (
    <fieldset
      aria-label={t("group")}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
      className={`min-w-0 space-y-3 rounded-md ${dragging ? "outline-2 outline-offset-8 outline-accent outline-dashed" : ""}`}
    >
      {published && (
        <Notice
          action={
            !hasRoll(source) && (
              <Button variant="secondary" small busy={busy} onClick={() => load(published.load())}>
                {t("published.edit")}
              </Button>
            )
          }
        >
          {t(hasRoll(source) ? "published.replaced" : "published.stays", { count: published.size })}
        </Notice>
      )}
      {source.rollFile ? (
        <ChosenFile name={source.rollFile.name} isUnreadable={reading.isError} onRemove={() => change(NO_ROLL)} />
      ) : (
        <TextAreaField
          name="roll"
          label={t(source.seed ? "people.label" : "label")}
          hint={t(source.seed ? "people.hint" : "hint")}
          rows={5}
          wrap="off"
          dir="ltr"
          spellCheck={false}
          placeholder={t("placeholder")}
          autoCapitalize="off"
          onPaste={onPaste}
          onInput={({ currentTarget }) => {
            form.setValue("leaveOut", false);
            if (currentTarget.value.trim() === "") form.setValue("answers", {});
          }}
        />
      )}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Button variant="secondary" small onClick={() => picker.current?.click()}>
          <Upload aria-hidden className="size-4" />
          {t(source.rollFile ? "file.another" : "file.choose")}
        </Button>
        <span className="text-sm text-muted">{t("file.kinds")}</span>
        <input
          ref={picker}
          type="file"
          hidden
          accept=".csv,.tsv,.txt,.json,.jsonl,.xlsx,text/*"
          onChange={({ target }) => {
            if (target.files?.[0]) load(sourceOfFile(target.files[0]));
            target.value = "";
          }}
        />
      </div>
      {failure ? <Failure title={t("notAdded")} error={failure} /> : null}
      {(busy || reading.isLoading) && (
        <p role="status" className="flex items-center gap-2 text-sm text-muted">
          <Spinner /> {t("reading")}
        </p>
      )}
      {reading.error && <Failure title={t("unreadable")} error={reading.error} />}
      {reading.data && !busy && (
        <RollPreview
          reading={reading.data}
          onAnswer={(answer) => change({ answers: { ...source.answers, ...answer } })}
        />
      )}
      {Object.keys(source.answers).length > 0 && (
        <Button variant="quiet" small className="-ml-3" onClick={() => change({ answers: {} })}>
          {t("reread")}
        </Button>
      )}
      <div>
        <p className="text-sm text-muted">{t(source.seed ? "people.public" : "public")}</p>
        <HelpLink topic="voter-list">{t("help")}</HelpLink>
      </div>
    </fieldset>
  );
}
