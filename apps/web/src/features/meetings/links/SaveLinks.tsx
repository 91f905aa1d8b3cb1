import type { Invitee } from "@guildhall/sdk/meetings";
import { Download } from "lucide-react";
import { useHall } from "@/chain/hall";
import { Button, type Look } from "@/ui/Button";
import { toast } from "@/ui/toast";
import { plainError } from "@/words/plain";
import { saveLinks } from "./files";
import { t } from "./words";

export function SaveLinks({ id, invitees, ...look }: Look & { id: bigint; invitees: readonly Invitee[] }) {
  const hall = useHall();
  const save = () => saveLinks(hall, id, invitees).catch((error: unknown) => toast.error(plainError(error)));
  return (
    <Button {...look} onClick={save}>
      <Download aria-hidden className="size-4" />
      {t("save")}
    </Button>
  );
}
