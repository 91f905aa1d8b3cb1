import type { Value } from "@guildhall/sdk";
import type { ComponentProps } from "react";
import { Words } from "@/ui/Words";

interface Props extends ComponentProps<"input"> {
  type: "radio" | "checkbox";
  label: Value | undefined;
  hint?: Value | undefined;
  /** For short answers that stand side by side. */
  narrow?: boolean;
}

/** One box on a paper. */
export function Mark({ label, hint, narrow, ...input }: Props) {
  return (
    <label
      className={`flex cursor-pointer rounded-md border border-rule hover:border-edge has-checked:border-accent has-checked:bg-accent-soft has-disabled:cursor-not-allowed has-disabled:text-muted ${narrow ? "flex-auto gap-1.5 px-2 py-3" : "gap-2.5 p-3"}`}
    >
      {/* A browser would otherwise write the marks to disk, to restore them with the tab. */}
      <input autoComplete="off" className="mt-0.5 size-5 shrink-0" {...input} />
      <span className="min-w-0 overflow-y-clip wrap-anywhere">
        <span className="font-medium">{label && <Words of={label} />}</span>
        {hint && (
          <span className="block text-sm text-muted">
            <Words of={hint} />
          </span>
        )}
      </span>
    </label>
  );
}
