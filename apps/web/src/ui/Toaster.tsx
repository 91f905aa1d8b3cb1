import { Toaster as Sonner } from "sonner";
import { t } from "./words";

export { toast } from "sonner";

/** Clear of the bar at the foot of a phone's screen. */
const ABOVE_THE_BAR = { bottom: "5.5rem" };

export function Toaster() {
  return (
    <Sonner
      theme="system"
      closeButton
      className="print:hidden"
      mobileOffset={ABOVE_THE_BAR}
      customAriaLabel={t("toasts")}
      toastOptions={{
        className: "font-sans",
        classNames: { closeButton: "size-6!" },
        closeButtonAriaLabel: t("close"),
      }}
    />
  );
}
