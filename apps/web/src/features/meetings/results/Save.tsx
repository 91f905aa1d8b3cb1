import { Download } from "lucide-react";
import { useState } from "react";
import { download } from "@/storage/download";
import { Button } from "@/ui/Button";
import { toast } from "@/ui/toast";
import { plainError } from "@/words/plain";

interface Props {
  type: string;
  make(): Promise<{ name: string; content: BlobPart }>;
  children: string;
}

/** Saves a file that is made only when it is asked for. */
export function Save({ type, make, children }: Props) {
  const [busy, setBusy] = useState(false);
  async function save() {
    setBusy(true);
    try {
      const { name, content } = await make();
      download(name, type, content);
    } catch (error) {
      toast.error(plainError(error), { duration: 15_000 });
    } finally {
      setBusy(false);
    }
  }
  return (
    <Button variant="secondary" small busy={busy} onClick={save}>
      {!busy && <Download aria-hidden className="size-4" />}
      {children}
    </Button>
  );
}
