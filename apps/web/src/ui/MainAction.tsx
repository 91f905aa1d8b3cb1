import type { ReactNode } from "react";

/**
 * Holds the one thing that a page or a dialog is for, and keeps it in view: on a phone it takes the place of the
 * navigation at the foot of the screen. A "Back" may stand before it. The rules are in globals.css.
 */
export function MainAction({ children }: { children: ReactNode }) {
  return <div className="main-action">{children}</div>;
}
