import { shortAddress } from "@guildhall/sdk";
import { type Bank, getBankName } from "@guildhall/sdk/bank";
import { useFixedQuery } from "@/chain/queries";
import { Badge } from "@/ui/Notice";
import { Missing } from "@/ui/UserText";

/** Until the name is in, or if it cannot be read, the address stands for it. */
export function BankName({ bank }: { bank: Pick<Bank, "address" | "openedBlock"> }) {
  const { data: name } = useFixedQuery(
    ["bankName", bank.address, bank.openedBlock],
    async (hall) => (await getBankName(hall, bank)) ?? null,
  );
  if (name === null) return <Missing what="Name" />;
  return <bdi>{name ?? `Bank ${shortAddress(bank.address)}`}</bdi>;
}

export function BankBadges({ bank }: { bank: Bank }) {
  if (bank.status === "Swept") return <Badge>Destroyed and emptied</Badge>;
  if (bank.status === "Destroyed") return <Badge tone="danger">Destroyed</Badge>;
  return (
    <>
      {bank.claimDays === 0 && <Badge tone="warn">No claim period</Badge>}
      <Badge tone="accent">Open</Badge>
    </>
  );
}
