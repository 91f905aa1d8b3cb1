import { type ReactNode, useState } from "react";

interface Props {
  title: string;
  /** Whether something in it differs from its default, which then must not be out of sight. */
  isSet: boolean;
  children: ReactNode;
}

/** Choices that most people can leave alone. */
export function Fold({ title, isSet, children }: Props) {
  const [wasSet, setWasSet] = useState(isSet);
  if (isSet && !wasSet) setWasSet(true);
  return (
    <details open={wasSet} className="border-t border-rule">
      <summary className="py-3 font-medium text-accent">{title}</summary>
      <div className="space-y-5 pt-2 pb-4">{children}</div>
    </details>
  );
}
