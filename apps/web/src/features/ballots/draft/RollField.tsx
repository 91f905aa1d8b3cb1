import { GuildhallError, plural } from "@guildhall/sdk";
import { type Ballot, isRollComplete } from "@guildhall/sdk/ballots";
import { useQuery } from "@tanstack/react-query";
import { FileSpreadsheet, Upload } from "lucide-react";
import { type ClipboardEvent, type DragEvent, useEffect, useRef, useState } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { TextAreaField } from "@/forms/fields";
import { Button, Spinner } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { Notice } from "@/ui/Notice";
import { type Draft, hasRoll, NO_ROLL, type RollSource } from "./drafts";
import { RollPreview } from "./RollPreview";
import { prepareReading, readingQuery } from "./readingQuery";
import { LONGEST_TYPED, sourceOfBallot, sourceOfFile } from "./rollSources";

function useSource(): RollSource {
  const [roll, rollFile, answers, leaveOut] = useWatch<Draft, ["roll", "rollFile", "answers", "leaveOut"]>({
    name: ["roll", "rollFile", "answers", "leaveOut"],
  });
  return { roll, rollFile, answers, leaveOut };
}

/** The reading of the form's list of voters. */
export function useReading() {
  const source = useSource();
  return useQuery({ ...readingQuery(source), enabled: hasRoll(source) });
}

export function RollField({ published }: { published: Ballot | undefined }) {
  const hall = useHall();
  const form = useFormContext<Draft>();
  const source = useSource();
  const reading = useReading();
  const picker = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<unknown>();
  const [busy, setBusy] = useState(false);
  const [dragging, setDragging] = useState(false);
  useEffect(prepareReading, []);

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
    load(sourceOfFile(new File([text], "Pasted list")));
  };
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover");
    const [file, ...more] = event.type === "drop" ? event.dataTransfer.files : [];
    if (more.length > 0) setFailure(new GuildhallError("InvalidRoll", "A roll is one file. Drop one at a time."));
    else if (file) load(sourceOfFile(file));
  };

  return (
    <fieldset
      aria-label="Roll"
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
      className={`min-w-0 space-y-3 rounded-md ${dragging ? "outline-2 outline-offset-8 outline-accent outline-dashed" : ""}`}
    >
      {published && isRollComplete(published) && (
        <Notice
          action={
            !hasRoll(source) && (
              <Button variant="secondary" small busy={busy} onClick={() => load(sourceOfBallot(hall, published))}>
                Edit the published roll
              </Button>
            )
          }
        >
          The published roll of {plural(published.roll.size, "voter")}{" "}
          {hasRoll(source) ? "will be replaced by this list." : "stays, unless you add another list."}
        </Notice>
      )}
      {source.rollFile ? (
        <div className="flex items-center gap-3 rounded-md border border-rule py-2 pr-2 pl-3">
          <FileSpreadsheet aria-hidden className="size-5 shrink-0 text-accent" />
          <bdi className="min-w-0 flex-1 font-medium wrap-anywhere">{source.rollFile.name}</bdi>
          <Button variant="quiet" small onClick={() => change(NO_ROLL)}>
            Remove
          </Button>
        </div>
      ) : (
        <TextAreaField
          name="roll"
          label="Addresses, one to a line, each with a weight if votes differ"
          rows={5}
          wrap="off"
          dir="ltr"
          spellCheck={false}
          placeholder="Type them, or paste from a spreadsheet"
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
          {source.rollFile ? "Choose another file" : "Choose a file"}
        </Button>
        <span className="min-w-0 flex-1 basis-64 text-sm text-muted">
          Or drop one here: CSV, TSV, text, JSON or .xlsx. Only addresses and weights ever leave this browser.
        </span>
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
      {failure ? <Failure title="The list was not added" error={failure} /> : null}
      {(busy || reading.isLoading) && (
        <p role="status" className="flex items-center gap-2 text-sm text-muted">
          <Spinner /> Reading the list…
        </p>
      )}
      {reading.error && <Failure title="This list cannot be read" error={reading.error} />}
      {reading.data && !busy && (
        <RollPreview
          reading={reading.data}
          onAnswer={(answer) => change({ answers: { ...source.answers, ...answer } })}
        />
      )}
      {Object.keys(source.answers).length > 0 && (
        <Button variant="quiet" small className="-ml-3" onClick={() => change({ answers: {} })}>
          Change how the list is read
        </Button>
      )}
    </fieldset>
  );
}
