import { asText, GuildhallError } from "@guildhall/sdk";
import type { Fingerprint } from "@guildhall/sdk/escrow";
import { useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { FileName } from "../EvidenceFiles";
import { FileDrop } from "../FileDrop";
import { t } from "./forms.words";

/**
 * A form of words and files.
 * @param milestone The first value of the field of that name, for a form that has one.
 */
export function useNoteForm(milestone = "") {
  const form = useForm({ defaultValues: { milestone, text: "", inPublic: false, files: [] as Fingerprint[] } });
  const files = useWatch({ control: form.control, name: "files" });
  const [hashing, setHashing] = useState(false);
  const setFiles = (next: Fingerprint[]) => form.setValue("files", next);
  const add = (added: Fingerprint[]) =>
    setFiles([...new Map([...form.getValues("files"), ...added].map((file) => [file.sha256, file])).values()]);

  return {
    form,
    /** The note, as a plan takes it. */
    readNote() {
      if (hashing) throw new GuildhallError("InvalidInput", t.message("stillReading"));
      const { text, inPublic } = form.getValues();
      return { text, files, inPublic };
    },
    filesField: (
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
    ),
  };
}
