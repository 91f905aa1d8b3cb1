import { type ReactNode, useMemo } from "react";
import { useHead } from "@/chain/head";
import { useContacts } from "@/chain/useContacts";
import { NowContext, ReaderContext } from "@/ui/reader";
import { useViewer } from "@/wallet/viewer";

/** Tells `ui` who is reading, what they call people, and what time it is on the chain. */
export function ReaderProvider({ children }: { children: ReactNode }) {
  const account = useViewer();
  const contacts = useContacts();
  const reader = useMemo(() => ({ account, contacts }), [account, contacts]);
  return (
    <ReaderContext value={reader}>
      <NowContext value={useHead().data?.time}>{children}</NowContext>
    </ReaderContext>
  );
}
