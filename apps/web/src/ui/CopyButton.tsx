import { Copy, Link2 } from "lucide-react";
import { toast } from "sonner";
import { Button } from "./Button";

async function copy(text: string, what: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied`);
  } catch {
    toast("This browser does not allow copying. Copy it from here:", { description: text, duration: 30_000 });
  }
}

export function CopyAddress({ address }: { address: string }) {
  return (
    <button
      type="button"
      aria-label={`Copy address ${address}`}
      onClick={() => copy(address, "Address")}
      className="inline-grid size-6 shrink-0 place-items-center rounded text-muted hover:bg-sunken print:hidden"
    >
      <Copy aria-hidden className="size-3.5" />
    </button>
  );
}

/** Copies the link to the page that is open. */
export function CopyLink() {
  return (
    <Button variant="secondary" small onClick={() => copy(location.href, "Link")}>
      <Link2 aria-hidden className="size-4" />
      Copy link
    </Button>
  );
}
