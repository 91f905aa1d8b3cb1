import { CircleHelp } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./Link";

/** Leads from where a question arises to its answer. It opens a new tab, so that a form or a review stays as it is. */
export function HelpLink({ topic, children }: { topic: string; children: ReactNode }) {
  return (
    <Link
      href={`/help/#${topic}`}
      target="_blank"
      className="link inline-flex min-h-6 items-center gap-1 text-sm print:hidden"
    >
      <CircleHelp aria-hidden className="size-4 shrink-0" />
      {children}
    </Link>
  );
}
