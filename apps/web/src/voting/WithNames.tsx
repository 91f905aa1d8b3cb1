import { type ReactNode, use } from "react";
import type { Address } from "viem";
import { ReaderContext } from "@/ui/reader";

/** What a chair's list calls its members, by their address in lower case. */
export type Names = Readonly<Record<string, string>>;

/** Within it, these people go by the names on the list. Only they are added, since a list can hold 100,000. */
export function WithNames({
  names,
  of,
  children,
}: {
  names: Names | undefined;
  of: readonly Address[];
  children: ReactNode;
}) {
  const reader = use(ReaderContext);
  const named = of.flatMap((address) => {
    const name = names?.[address.toLowerCase()];
    return name ? { address, name } : [];
  });
  return <ReaderContext value={{ ...reader, contacts: [...named, ...reader.contacts] }}>{children}</ReaderContext>;
}
