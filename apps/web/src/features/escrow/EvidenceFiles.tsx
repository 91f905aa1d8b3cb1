import { asText } from "@guildhall/sdk";
import type { Fingerprint } from "@guildhall/sdk/escrow";
import { FileText } from "lucide-react";
import { useState } from "react";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { FileDrop } from "./FileDrop";
import { t } from "./story.words";

export function FileName({ file }: { file: Fingerprint }) {
  return (
    <span className="flex min-w-0 items-baseline gap-2 text-sm">
      <FileText aria-hidden className="size-4 shrink-0 self-center text-muted" />
      <bdi translate="no" className="min-w-0 overflow-y-clip font-medium wrap-anywhere">
        {file.name}
      </bdi>
      <span className="shrink-0 text-muted">{t("size", { count: file.size })}</span>
    </span>
  );
}

/** The files that a piece of evidence names, and a place to check a copy against them. */
export function EvidenceFiles({ files }: { files: Fingerprint[] }) {
  const [copy, setCopy] = useState<Fingerprint>();
  const match = files.find(({ sha256 }) => sha256 === copy?.sha256);
  return (
    <>
      {files
        .map((file, position) => ({ file, position }))
        .map(({ file, position }) => (
          <div key={position}>
            <FileName file={file} />
            <details className="text-xs text-muted print:hidden">
              <summary className="min-h-6 content-center">{t("fingerprint")}</summary>
              <span translate="no" className="break-all">
                SHA-256 {file.sha256}
              </span>
            </details>
            <p translate="no" className="hidden text-xs break-all print:block">
              SHA-256 {file.sha256}
            </p>
          </div>
        ))}
      <FileDrop label={t("checkCopy")} onHashed={([file]) => setCopy(file)} />
      {copy && match && (
        <Notice tone="accent" title={t("matches")}>
          <Words of={t.message("same", { copy: asText(copy.name), original: asText(match.name) })} />
        </Notice>
      )}
      {copy && !match && (
        <Notice tone="danger" title={t("differs")}>
          <Words of={t.message("unknownFile", { copy: asText(copy.name) })} />
        </Notice>
      )}
    </>
  );
}
