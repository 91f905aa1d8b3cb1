import { asText } from "@guildhall/sdk";
import { trackingNumber } from "@guildhall/sdk/meetings";
import { useState } from "react";
import type { Hex } from "viem";
import { BASE_PATH } from "@/chain/site";
import { download } from "@/storage/download";
import { Button } from "@/ui/Button";
import { meetingPath } from "../paths";
import { t } from "./paper.words";

/** What a member keeps of a secret paper. A voting link's page shows it too, and has no toasts. */
export function TrackingNumber({ meeting, title, paper }: { meeting: bigint; title: string; paper: Hex }) {
  const number = trackingNumber(paper);
  const [copied, setCopied] = useState<string>();

  function save() {
    const link = asText(location.origin + BASE_PATH + meetingPath(meeting));
    const values = { number: asText(number) };
    const lines = [title, t("fileNumber", values), t("fileAbout", { link })];
    download(t("fileName", values), "text/plain", `${lines.join("\n\n")}\n`);
  }
  // Where the browser refuses, one tap on the number selects it.
  const copy = () =>
    navigator.clipboard?.writeText(number).then(
      () => setCopied(number),
      () => {},
    );
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-end justify-between gap-3">
        <dl>
          <dt className="text-sm text-muted">{t("number")}</dt>
          <dd data-testid="tracking-number" translate="no" className="text-lg font-semibold select-all sm:text-xl">
            {number}
          </dd>
        </dl>
        <div className="flex gap-2">
          <Button variant="secondary" small onClick={copy}>
            {t(copied === number ? "copied" : "copy")}
          </Button>
          <Button variant="secondary" small onClick={save}>
            {t("save")}
          </Button>
        </div>
      </div>
      <p className="text-sm text-muted">{t("sealed")}</p>
    </div>
  );
}
