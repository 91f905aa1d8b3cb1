import { asText, sameAddress } from "@guildhall/sdk";
import { type ReactNode, use } from "react";
import { ReaderContext } from "@/ui/reader";
import { useNames } from "../members/names";
import type { Held } from "../WithMeeting";
import { t } from "./names.words";

/** Within it, each teller goes by the name that this browser has for them, or else by their place in the list. */
export function WithTellers({ meeting, agenda, children }: Held & { children: ReactNode }) {
  const { account, contacts } = use(ReaderContext);
  const names = useNames(meeting.id);
  const tellers = (agenda.secret?.tellers ?? []).map((address, seat) => {
    const known = names?.[address.toLowerCase()] ?? contacts.find((one) => sameAddress(one.address, address))?.name;
    const name = known ?? t("numbered", { number: seat + 1 });
    return { address, name: sameAddress(address, account) ? t("you", { name: asText(name) }) : name };
  });
  // Tellers are named in lists, where a bare "you" would need a sentence of its own.
  return <ReaderContext value={{ account: undefined, contacts: [...tellers, ...contacts] }}>{children}</ReaderContext>;
}
