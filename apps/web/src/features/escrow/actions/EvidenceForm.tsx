import { asText, GuildhallError } from "@guildhall/sdk";
import { type Fingerprint, planSubmitEvidence } from "@guildhall/sdk/escrow";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { WriteForm } from "@/write/WriteForm";
import { FileName } from "../EvidenceFiles";
import { FileDrop } from "../FileDrop";
import { NoteField } from "../privacy/NoteField";
import { t } from "./forms.words";
import type { FormProps } from "./PaymentForms";

export function EvidenceForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { text: "", inPublic: false, files: [] as Fingerprint[] } });
  const files = form.watch("files");
  const setFiles = (next: Fingerprint[]) => form.setValue("files", next);
  const [hashing, setHashing] = useState(false);
  const add = (added: Fingerprint[]) =>
    setFiles([...new Map([...form.getValues("files"), ...added].map((file) => [file.sha256, file])).values()]);

  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ text, inPublic }, account) => {
        if (hashing) throw new GuildhallError("InvalidInput", t.message("stillReading"));
        return planSubmitEvidence(hall, { account, agreement, text, files, inPublic });
      }}
    >
      <NoteField agreement={agreement} name="text" label={t("statement")} rows={5} hint={t("statementHint")} />
      <div className="space-y-2">
        {files.map((file) => (
          <div key={file.sha256} className="flex items-center justify-between gap-2">
            <FileName file={file} />
            <Button
              variant="quiet"
              small
              aria-label={t("removeFile", { name: asText(file.name) })}
              onClick={() => setFiles(files.filter((other) => other !== file))}
            >
              {t("remove")}
            </Button>
          </div>
        ))}
        <FileDrop label={t("addFiles")} multiple onBusy={setHashing} onHashed={add} />
        <p className="text-sm text-muted">
          {t("neverUploaded")} <HelpLink topic="evidence">{t("filesHelp")}</HelpLink>
        </p>
      </div>
    </WriteForm>
  );
}
