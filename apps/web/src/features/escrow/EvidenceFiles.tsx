import { plural } from "@guildhall/sdk";
import type { Fingerprint } from "@guildhall/sdk/escrow";
import { FileText } from "lucide-react";
import { useState } from "react";
import { Notice } from "@/ui/Notice";
import { FileDrop } from "./FileDrop";

export function FileName({ file }: { file: Fingerprint }) {
  return (
    <span className="flex min-w-0 items-baseline gap-2 text-sm">
      <FileText aria-hidden className="size-4 shrink-0 self-center text-muted" />
      <bdi className="min-w-0 overflow-y-clip font-medium wrap-anywhere">{file.name}</bdi>
      <span className="shrink-0 text-muted">{plural(file.size, "byte")}</span>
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
              <summary className="min-h-6 content-center">Fingerprint</summary>
              <span className="break-all">SHA-256 {file.sha256}</span>
            </details>
            <p className="hidden text-xs break-all print:block">SHA-256 {file.sha256}</p>
          </div>
        ))}
      <FileDrop label="Drop or choose a copy to check it" onHashed={([file]) => setCopy(file)} />
      {copy && match && (
        <Notice tone="accent" title="It matches">
          <bdi>{copy.name}</bdi> is the same as <bdi>{match.name}</bdi>, byte for byte.
        </Notice>
      )}
      {copy && !match && (
        <Notice tone="danger" title="It does not match">
          <bdi>{copy.name}</bdi> is not a file named here, or it has been changed.
        </Notice>
      )}
    </>
  );
}
