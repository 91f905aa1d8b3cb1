import type { TextPrivacy } from "@guildhall/sdk/escrow";
import { Globe, LockKeyhole } from "lucide-react";
import { t } from "./words";

/** Says why a text is not shown, or who can read one in a private agreement. */
export function PrivacyNote({ of: { privacy } }: { of: { privacy?: TextPrivacy } }) {
  if (!privacy) return null;
  const Icon = privacy === "public" ? Globe : LockKeyhole;
  return (
    <p className="flex gap-1.5 text-sm text-muted">
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      {t(`text.${privacy}`)}
    </p>
  );
}
