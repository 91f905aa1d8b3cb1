import { asText } from "@guildhall/sdk";
import { Copy, Link2 } from "lucide-react";
import { Button } from "./Button";
import { toast } from "./toast";
import { t } from "./words";

export async function copy(text: string, done: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast.message(done);
  } catch {
    toast.message(t("copy.refused"), { description: text, duration: 30_000 });
  }
}

export function CopyAddress({ address }: { address: string }) {
  return (
    <button
      type="button"
      aria-label={t("copy.address", { address: asText(address) })}
      onClick={() => copy(address, t("copy.addressDone"))}
      className="inline-grid size-6 shrink-0 place-items-center rounded text-muted hover:bg-sunken print:hidden"
    >
      <Copy aria-hidden className="size-3.5" />
    </button>
  );
}

/** Copies the link to the page that is open. */
export function CopyLink() {
  return (
    <Button variant="secondary" small onClick={() => copy(location.href, t("copy.linkDone"))}>
      <Link2 aria-hidden className="size-4" />
      {t("copy.link")}
    </Button>
  );
}
