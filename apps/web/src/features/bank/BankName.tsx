import { asAccount } from "@guildhall/sdk";
import { type Bank, getBankName } from "@guildhall/sdk/bank";
import { useFixedQuery } from "@/chain/queries";
import { Missing, UserWords } from "@/ui/UserText";
import { t } from "./name.words";

/** Until the name is in, or if it cannot be read, the address stands for it. */
export function BankName({ bank }: { bank: Pick<Bank, "address" | "openedBlock"> }) {
  const { data: name } = useFixedQuery(
    ["bankName", bank.address, bank.openedBlock],
    async (hall) => (await getBankName(hall, { bank })) ?? null,
  );
  if (name === undefined) return t("byAddress", { address: asAccount(bank.address) });
  return name === null ? <Missing what={t("name")} /> : <UserWords text={name} />;
}
