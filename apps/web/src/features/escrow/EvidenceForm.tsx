import { GuildhallError } from "@guildhall/sdk";
import { type Fingerprint, planSubmitEvidence } from "@guildhall/sdk/escrow";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { TextAreaField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { WriteForm } from "@/write/WriteForm";
import { FileName } from "./EvidenceFiles";
import { FileDrop } from "./FileDrop";
import type { FormProps } from "./PaymentForms";

export function EvidenceForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { text: "", files: [] as Fingerprint[] } });
  const files = form.watch("files");
  const setFiles = (next: Fingerprint[]) => form.setValue("files", next);
  const [hashing, setHashing] = useState(false);
  const add = (added: Fingerprint[]) =>
    setFiles([...new Map([...form.getValues("files"), ...added].map((file) => [file.sha256, file])).values()]);

  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ text }, account) => {
        if (hashing) throw new GuildhallError("InvalidInput", "A file is still being read. Try again in a moment.");
        return planSubmitEvidence(hall, account, agreement, { text, files });
      }}
    >
      <Notice tone="warn">Evidence is public and permanent. Leave out anything private.</Notice>
      <TextAreaField name="text" label="Statement" holds="body" rows={5} hint="Web and IPFS links can be followed." />
      <div className="space-y-2">
        {files.map((file) => (
          <div key={file.sha256} className="flex items-center justify-between gap-2">
            <FileName file={file} />
            <Button
              variant="quiet"
              small
              aria-label={`Remove ${file.name}`}
              onClick={() => setFiles(files.filter((other) => other !== file))}
            >
              Remove
            </Button>
          </div>
        ))}
        <FileDrop label="Drop or choose files" multiple onBusy={setHashing} onHashed={add} />
        <p className="text-sm text-muted">
          Files are never uploaded. Only a name, a size and a fingerprint are published, so that anyone can check a
          copy.
        </p>
      </div>
    </WriteForm>
  );
}
