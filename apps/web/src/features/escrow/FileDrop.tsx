import { type Fingerprint, fingerprintFile } from "@guildhall/sdk/escrow";
import { FileUp } from "lucide-react";
import { useState } from "react";
import { Spinner } from "@/ui/Button";
import { Failure } from "@/ui/Failure";

interface Props {
  label: string;
  multiple?: boolean;
  onBusy?(busy: boolean): void;
  onHashed(files: Fingerprint[]): void;
}

/** Takes files by click, keyboard or drop, and gives their fingerprints. The files never leave the browser. */
export function FileDrop({ label, multiple, onBusy, onHashed }: Props) {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>();

  const hash = async (files: File[]) => {
    if (files.length === 0 || busy) return;
    const working = (now: boolean) => {
      setBusy(now);
      onBusy?.(now);
    };
    working(true);
    setError(undefined);
    await Promise.all(files.slice(0, multiple ? undefined : 1).map(fingerprintFile)).then(onHashed, setError);
    working(false);
  };
  return (
    <div className="space-y-2 print:hidden">
      <label
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          void hash([...event.dataTransfer.files]);
        }}
        className="relative flex min-h-11 cursor-pointer items-center justify-center gap-2 rounded-md border border-dashed border-edge px-3 py-2 text-sm text-accent outline-offset-2 outline-accent hover:bg-accent-soft has-focus-visible:outline-2"
      >
        {busy ? <Spinner /> : <FileUp aria-hidden className="size-4 shrink-0" />}
        {label}
        <input
          type="file"
          multiple={multiple}
          className="sr-only"
          onChange={({ target }) => {
            void hash([...(target.files ?? [])]);
            target.value = "";
          }}
        />
      </label>
      {error ? <Failure error={error} /> : null}
    </div>
  );
}
