import { looksLike, sameAddress, shortAddress } from "@guildhall/sdk";
import { blo } from "blo";
import type { Address } from "viem";
import { useContacts } from "@/chain/useContacts";
import { useViewer } from "@/wallet/viewer";
import { CopyAddress } from "./CopyButton";

function useNameOf(address: Address): string | undefined {
  return useContacts().find((contact) => sameAddress(contact.address, address))?.name;
}

function Identicon({ address, className = "size-[1.1em]" }: { address: Address; className?: string }) {
  return <img alt="" src={blo(address)} className={`inline-block shrink-0 rounded-full ${className}`} />;
}

/** An identicon and a name, for use inside a button or a link. */
export function AccountLabel({ address }: { address: Address }) {
  const name = useNameOf(address);
  return (
    <span title={address} className="inline-flex max-w-full min-w-0 items-baseline gap-1.5">
      <Identicon address={address} className="size-[1.1em] self-center" />
      <bdi className="truncate">{name ?? shortAddress(address)}</bdi>
    </span>
  );
}

function LookAlike({ address }: { address: Address }) {
  const contacts = useContacts();
  const twin = contacts.find((contact) => looksLike(contact.address, address));
  if (!twin || contacts.some((contact) => sameAddress(contact.address, address))) return null;
  return (
    <span className="ml-1 rounded bg-danger-soft px-1.5 py-0.5 text-sm font-medium text-danger">
      Looks like <bdi>{twin.name}</bdi>, but is another address
    </span>
  );
}

interface Props {
  address: Address;
  /** Spells the address out, as where someone is about to sign. */
  full?: boolean;
  /** Leaves out the copy button, within a sentence. */
  inline?: boolean;
}

export function Account({ address, full, inline }: Props) {
  const viewer = useViewer();
  return (
    <span>
      <span className="inline-flex max-w-full items-baseline gap-1 font-medium">
        <AccountLabel address={address} />
        {sameAddress(viewer, address) && <span className="font-normal text-muted">(you)</span>}
        {!inline && (
          <span className="-my-1 flex self-center">
            <CopyAddress address={address} />
          </span>
        )}
      </span>
      <LookAlike address={address} />
      {(full || !inline) && (
        <span className={`text-xs break-all text-muted ${full ? "block" : "hidden print:block"}`}>{address}</span>
      )}
    </span>
  );
}
