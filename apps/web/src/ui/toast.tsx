import { type ReactNode, useEffect, useState } from "react";

type Sonner = typeof import("./Toaster");
type Options = { id?: string; duration?: number; description?: string; action?: { label: string; onClick(): void } };

let mounted: (sonner: Sonner) => void;
const ready = new Promise<Sonner>((resolve) => {
  mounted = resolve;
});
const wanted = new EventTarget();
let isWanted = false;

const show = (kind: "message" | "success" | "info" | "warning" | "error") => (words: ReactNode, options?: Options) => {
  isWanted = true;
  wanted.dispatchEvent(new Event("toast"));
  void ready.then(({ toast }) => toast[kind](words, options));
};

/** A short notice that goes away by itself. */
export const toast = {
  message: show("message"),
  success: show("success"),
  info: show("info"),
  warning: show("warning"),
  error: show("error"),
};

/** Where notices appear. Its code is fetched at the first touch or key, since most visits that only read show none. */
export function Toasts() {
  const [sonner, setSonner] = useState<Sonner>();
  useEffect(() => {
    if (sonner) return mounted(sonner);
    const listening = new AbortController();
    // After a failed fetch, the next touch tries again.
    const load = () => void import("./Toaster").then(setSonner, () => {});
    if (isWanted) load();
    wanted.addEventListener("toast", load, { signal: listening.signal });
    for (const event of ["pointerdown", "keydown"]) addEventListener(event, load, { signal: listening.signal });
    return () => listening.abort();
  }, [sonner]);
  return sonner && <sonner.Toaster />;
}
