import { asText, looksLike, type Message, sameAddress, shortAddress } from "@guildhall/sdk";
import { blo } from "blo";
import { use, useState } from "react";
import type { Address } from "viem";
import { currentLanguage } from "@/words/language";
import { plain } from "@/words/plain";
import { CopyAddress } from "./CopyButton";
import { ReaderContext, WithinControl } from "./reader";
import { t } from "./words";

function useNameOf(address: Address): string | undefined {
  return use(ReaderContext).contacts.find((contact) => sameAddress(contact.address, address))?.name;
}

/** An identicon and the reader's name for an address, or else the address in short. */
export function AccountLabel({ address }: { address: Address }) {
  const name = useNameOf(address);
  return (
    <span title={address} className="inline-flex max-w-full min-w-0 items-baseline gap-1.5">
      <img alt="" src={blo(address)} className="inline-block size-[1.1em] shrink-0 self-center rounded-full" />
      <bdi translate="no" className="truncate">
        {name ?? shortAddress(address)}
      </bdi>
    </span>
  );
}

function LookAlike({ address }: { address: Address }) {
  const { contacts } = use(ReaderContext);
  const twin = contacts.find((contact) => looksLike(contact.address, address));
  if (!twin || contacts.some((contact) => sameAddress(contact.address, address))) return null;
  return (
    <span className="ml-1 rounded bg-danger-soft px-1.5 py-0.5 text-sm font-medium text-danger">
      {t("account.lookAlike", { name: asText(twin.name) })}
    </span>
  );
}

const capitalised = (words: string) => words.replace(/^./u, (first) => first.toLocaleUpperCase(currentLanguage()?.tag));

interface Props {
  address: Address;
  /** What to call them if they are not the reader and have no name, such as "the seller". */
  role?: Message | undefined;
  /** Spells the address out, as where money is pointed at it. */
  full?: boolean | undefined;
  midSentence?: boolean | undefined;
}

/** A person as "you", a name or a role. Their address is a tap away. */
export function Account({ address, role, full, midSentence }: Props) {
  const [open, setOpen] = useState(false);
  const name = useNameOf(address);
  const withinControl = use(WithinControl);
  const isReader = sameAddress(use(ReaderContext).account, address);

  const words = isReader ? t("account.you") : name === undefined && role && plain(role);
  const label = words ? midSentence ? words : capitalised(words) : <AccountLabel address={address} />;
  // A sentence says "you" often, and a button for each would only lengthen the way by keyboard.
  const opens = !full && !withinControl && !isReader;
  return (
    <span data-address={address}>
      {opens ? (
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="max-w-full text-left font-medium underline decoration-edge decoration-dotted underline-offset-4"
        >
          {label}
        </button>
      ) : (
        <span className={isReader && !full ? undefined : "font-medium"}>{label}</span>
      )}
      <LookAlike address={address} />
      {(full || open) && (
        <span translate="no" className="block text-sm font-normal break-all text-muted">
          {address} <CopyAddress address={address} />
        </span>
      )}
    </span>
  );
}
