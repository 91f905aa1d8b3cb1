import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "./Button";
import { Link } from "./Link";
import { CARD } from "./Page";
import { WithinControl } from "./reader";
import { t } from "./words";

export function Rows({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul aria-label={label} className={`${CARD} divide-y divide-rule`}>
      {children}
    </ul>
  );
}

interface RowProps {
  href: string;
  title: ReactNode;
  detail: ReactNode;
  /** At the right: an amount, a badge. */
  aside?: ReactNode;
  /** A control beside the link. */
  action?: ReactNode;
}

/** One record in a list. The whole row is the link, so its parts hold no links or buttons of their own. */
export function Row({ href, title, detail, aside, action }: RowProps) {
  return (
    <li className="flex items-center hover:bg-sunken/50">
      <Link href={href} className="flex min-w-0 flex-1 items-center gap-3 px-4 py-4 -outline-offset-2 sm:px-6">
        <WithinControl value={true}>
          <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-6 gap-y-2">
            <div className="min-w-0 flex-1 basis-64">
              <div className="overflow-y-clip font-medium wrap-anywhere">{title}</div>
              <div className="mt-0.5 text-sm text-muted">{detail}</div>
            </div>
            {aside && <div className="flex min-w-0 flex-wrap items-center gap-3 wrap-anywhere">{aside}</div>}
          </div>
        </WithinControl>
        {!action && <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />}
      </Link>
      {action && <div className="pr-3">{action}</div>}
    </li>
  );
}

/** Shows a long list a page at a time. Give it a `key` that changes with the list's filter. */
export function Paged<T>({
  items,
  size = 20,
  children,
}: {
  items: readonly T[];
  size?: number;
  children: (page: T[]) => ReactNode;
}) {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  const range = { from: page * size + 1, to: Math.min(items.length, (page + 1) * size), all: items.length };
  return (
    <>
      {children(items.slice(page * size, (page + 1) * size))}
      {last > 0 && (
        <div className="mt-4 flex items-center justify-between gap-3 text-sm text-muted">
          <Button variant="secondary" small disabled={page === 0} onClick={() => setPage(page - 1)}>
            {t("list.previous")}
          </Button>
          <span aria-live="polite">{t("list.range", range)}</span>
          <Button variant="secondary" small disabled={page === last} onClick={() => setPage(page + 1)}>
            {t("list.next")}
          </Button>
        </div>
      )}
    </>
  );
}

interface FilterProps<Value> {
  label: string;
  options: readonly (readonly [value: Value, label: string])[];
  value: Value;
  onChange(value: Value): void;
}

export function Filter<Value>({ label, options, value, onChange }: FilterProps<Value>) {
  return (
    <fieldset aria-label={label} className="flex min-w-0 flex-wrap gap-1 rounded-lg bg-sunken p-1 text-sm">
      {options.map(([option, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
          className="min-h-8 rounded-md border border-transparent px-2.5 font-medium text-muted hover:text-ink aria-pressed:border-edge aria-pressed:bg-card aria-pressed:text-ink"
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
