import { type AgreementRecord, parseAgreementKey } from "@guildhall/sdk/escrow";
import { LockKeyhole } from "lucide-react";
import { type FormEvent, useId, useState } from "react";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { plainError } from "@/words/plain";
import { keepKey, useKeyFromLink } from "./keys";
import { t } from "./words";

/** Takes the key from the page's link. While the agreement is locked it asks for one, and otherwise shows nothing. */
export function Unlock({ record }: { record: Pick<AgreementRecord, "privacy"> | undefined }) {
  const fromLink = useKeyFromLink();
  if (!record?.privacy?.locked) return null;
  const { commitment } = record.privacy;
  const fault = fromLink && faultOf(() => parseAgreementKey(fromLink, commitment));
  // A sound key in the link is about to open it.
  if (fromLink && !fault) return null;
  return <KeyForm key={fromLink} commitment={commitment} linkFault={fault} />;
}

function faultOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return plainError(error);
  }
}

function KeyForm({ commitment, linkFault }: { commitment: string; linkFault: string | undefined }) {
  const id = useId();
  const [text, setText] = useState("");
  const [fault, setFault] = useState(linkFault);
  const submit = (event: FormEvent) => {
    event.preventDefault();
    setFault(faultOf(() => keepKey(text, commitment)));
  };
  return (
    <form onSubmit={submit} className="mb-6 space-y-3 rounded-md bg-sunken p-4 print:hidden">
      <h2 className="flex items-center gap-2 font-semibold">
        <LockKeyhole aria-hidden className="size-5 shrink-0 text-muted" />
        {t("locked")}
      </h2>
      <div className="text-sm">
        <p>{t("lockedHow")}</p>
        <HelpLink topic="private">{t("help")}</HelpLink>
      </div>
      <label htmlFor={id} className="block text-sm font-medium">
        {t("paste")}
      </label>
      <div className="flex gap-2">
        {/* With no name, even a form that the browser submitted by itself would not put the key in a query. */}
        <input
          id={id}
          value={text}
          onChange={(event) => setText(event.target.value)}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-invalid={fault !== undefined}
          aria-describedby={`${id}-fault`}
          className="control min-w-0"
        />
        <Button type="submit" variant="secondary">
          {t("unlock")}
        </Button>
      </div>
      {fault && (
        <p id={`${id}-fault`} role="alert" className="text-sm font-medium text-danger">
          {fault}
        </p>
      )}
    </form>
  );
}
