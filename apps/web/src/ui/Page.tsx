import { ArrowLeft } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "./Link";
import { t } from "./words";

interface HeaderProps {
  title: ReactNode;
  lead?: ReactNode;
  /** A line above the title, such as the record's number and status. */
  eyebrow?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  /** On a phone, leaves the first screen to what follows: the title is smaller, and the page places the actions. */
  tight?: boolean;
}

export function PageHeader({ title, lead, eyebrow, back, actions, tight }: HeaderProps) {
  return (
    <div className={tight ? "mb-4 sm:mb-8" : "mb-5 sm:mb-8"}>
      {back && (
        <Link
          href={back.href}
          className="mb-3 inline-flex min-h-6 items-center gap-1 text-sm text-muted hover:text-ink print:hidden"
        >
          <ArrowLeft aria-hidden className="size-4" />
          {back.label}
        </Link>
      )}
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-4">
        <div className="min-w-0 flex-1 basis-80">
          {eyebrow && <div className="mb-2 flex flex-wrap items-center gap-3 text-sm text-muted">{eyebrow}</div>}
          <h1
            className={`overflow-y-clip leading-snug font-semibold tracking-tight wrap-anywhere sm:text-3xl ${tight ? "text-xl" : "text-2xl"}`}
          >
            {title}
          </h1>
          {lead && <p className="mt-2 max-w-2xl text-pretty text-muted">{lead}</p>}
        </div>
        {actions && (
          <div className={`flex flex-wrap gap-2 print:hidden ${tight ? "max-sm:hidden" : ""}`}>{actions}</div>
        )}
      </div>
    </div>
  );
}

export const CARD = "min-w-0 rounded-lg border border-rule bg-card";

type CardProps = Omit<ComponentProps<"section">, "title"> & { title?: string; action?: ReactNode };

/** A titled part of a page. Tests find it as the `region` of that name. */
export function Card({ title, action, className = "", children, ...rest }: CardProps) {
  return (
    <section aria-label={title} className={`${CARD} space-y-4 p-4 sm:p-6 ${className}`} {...rest}>
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-2">
          <h2 className="text-lg font-semibold">{title}</h2>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}

/** A record's main column and its side column, which follows it on a narrow screen. */
export function Columns({ side, children }: { side: ReactNode; children: ReactNode }) {
  return (
    <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_21rem] print:grid-cols-1">
      <div className="min-w-0 space-y-6">{children}</div>
      <div className="min-w-0 space-y-6">{side}</div>
    </div>
  );
}

/** The three questions that every record answers first. */
export function Standing({ stands, canDo, ifNobodyActs }: Record<"stands" | "canDo" | "ifNobodyActs", ReactNode>) {
  const part = (title: string, body: ReactNode, className = "") => (
    <section aria-label={title} className={`min-w-0 space-y-2 p-4 sm:p-6 ${className}`}>
      <h2 className="eyebrow">{title}</h2>
      <div className="space-y-3">{body}</div>
    </section>
  );
  return (
    <div className={`${CARD} mb-6 grid overflow-hidden border-t-[3px] border-t-accent md:grid-cols-2`}>
      {part(t("standing.stands"), stands)}
      {part(t("standing.ifNobodyActs"), ifNobodyActs, "border-t border-rule md:border-t-0 md:border-l")}
      {part(t("standing.canDo"), canDo, "border-t border-rule md:col-span-2 print:hidden")}
    </div>
  );
}

/** Labelled values, ruled like a statement. Rows that are `false` are left out. */
export function Facts({ rows }: { rows: ([label: string, value: ReactNode] | false | undefined)[] }) {
  return (
    <dl className="divide-y divide-rule text-sm">
      {rows.map(
        (row) =>
          row && (
            <div key={row[0]} className="flex justify-between gap-4 py-2.5 first:pt-0 last:pb-0">
              <dt className="shrink-0 text-muted">{row[0]}</dt>
              <dd className="min-w-0 text-right">{row[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="space-y-2 rounded-lg border border-dashed border-edge px-6 py-10 text-center">
      <p className="font-medium">{title}</p>
      {children && <div className="mx-auto max-w-md space-y-4 text-muted">{children}</div>}
    </div>
  );
}
