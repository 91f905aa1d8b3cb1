import type { Invitee } from "@guildhall/sdk/meetings";
import { type Address, getAddress } from "viem";
import { Account } from "@/ui/Account";
import { UserWords } from "@/ui/UserText";

/** A voter in a chair's list. The address behind a link is never shown, so that nobody copies it and pays it. */
export function MemberName({ address, invitee }: { address: Address; invitee: Invitee | undefined }) {
  if (!invitee?.code) return <Account address={getAddress(address)} />;
  return (
    <span className="flex min-w-0 flex-wrap gap-x-2 wrap-anywhere">
      <span className="font-medium empty:hidden">{invitee.name && <UserWords text={invitee.name} />}</span>
      <span className="text-muted">{invitee.email && <UserWords text={invitee.email} />}</span>
    </span>
  );
}
