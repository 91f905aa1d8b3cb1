import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useRef } from "react";
import { t } from "./words";

interface Props {
  open: boolean;
  onClose(): void;
  title: ReactNode;
  testId?: string;
  /** Starts at the top and not in the first field, for words that must be read first. */
  readFirst?: boolean;
  children: ReactNode;
}

/** Its content is mounted only while it is open. A click outside does not close it, so nothing typed is lost. */
export function Dialog({ open, onClose, title, testId, readFirst, children }: Props) {
  // Radix returns focus only to a trigger of its own, and these dialogs are opened from anywhere.
  const opener = useRef<Element | null>(null);
  const takeFocus = (event: Event) => {
    opener.current = document.activeElement;
    event.preventDefault();
    const content = event.target as HTMLElement;
    const field = readFirst ? null : content.querySelector<HTMLElement>("input, textarea, select");
    (field ?? content).focus();
  };
  const returnFocus = () => {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    // A write often removes the button that started it.
    if (document.activeElement === document.body) document.getElementById("page")?.focus({ preventScroll: true });
  };
  return (
    <Radix.Root open={open} onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid items-end justify-items-center scroll-pb-24 overflow-y-auto bg-black/50 sm:items-center sm:p-6">
          <Radix.Content
            data-testid={testId}
            aria-describedby={undefined}
            onInteractOutside={(event) => event.preventDefault()}
            onOpenAutoFocus={takeFocus}
            onCloseAutoFocus={returnFocus}
            className="w-full max-w-xl min-w-0 space-y-5 rounded-t-xl border border-rule bg-card p-5 shadow-xl outline-none sm:rounded-xl sm:p-7"
          >
            <div className="flex items-start justify-between gap-4">
              <Radix.Title className="min-w-0 text-xl font-semibold">{title}</Radix.Title>
              <Radix.Close aria-label={t("close")} className="-m-1.5 rounded-md p-2 text-muted hover:bg-sunken">
                <X aria-hidden className="size-5" />
              </Radix.Close>
            </div>
            {children}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
