import { asText } from "@guildhall/sdk";
import type { Invitee } from "@guildhall/sdk/meetings";
import { Button } from "@/ui/Button";
import { copy } from "@/ui/CopyButton";
import { linkFor } from "./files";
import { t } from "./words";

export const nameOf = ({ name, email }: Invitee): string => name || (email ?? "");

export function CopyTheirLink({ id, invitee }: { id: bigint; invitee: Invitee }) {
  const name = asText(nameOf(invitee));
  return (
    <Button
      variant="quiet"
      small
      aria-label={t("copyOf", { name })}
      onClick={() => copy(linkFor(id, invitee), t("copied", { name }))}
    >
      {t("copy")}
    </Button>
  );
}
